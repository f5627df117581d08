import type { IsCustomers } from '../owner.ts';
import type { Connection } from '../service.ts';

/** An order as the model sees it, on any shop. It has no address, email or payment details. */
export interface Order {
  number: string;
  /** Another name for it, which the buyer saw at the checkout. */
  confirmationNumber?: string;
  placed: string;
  status: string;
  payment?: string;
  /** In the currency in which the buyer paid. */
  total: string;
  currency: string;
  items: { name: string; quantity: number }[];
  tracking: { carrier?: string; number?: string; url?: string; status?: string }[];
  /** What the shop has written to the customer about it. */
  notes?: string[];
}

/** A shop as one customer may use it. Another customer's order is undefined, just as one that does not exist is. */
export interface Shop {
  recentOrders(): Promise<Order[]>;
  findOrder(number: string): Promise<Order | undefined>;
  /** Says what was done, or throws `NotCalled` with the reason. It checks the order again, as it may have been sent. */
  cancelOrder(number: string): Promise<string | undefined>;
}

export interface ShopVisit extends Connection {
  url: string;
  phone: string;
  isCustomers: IsCustomers;
  signal: AbortSignal;
}

export const MOST_ORDERS = 5;

export const bareNumber = (number: string): string => number.replace(/^#/, '').toUpperCase();
