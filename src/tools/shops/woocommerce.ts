import { z } from 'zod';
import { NotCalled } from '../service.ts';
import { bareNumber, MOST_ORDERS, type Order, type Shop, type ShopVisit } from './shop.ts';
import { askWooCommerce } from './woocommerce-api.ts';

const orderSchema = z.object({
  id: z.int(),
  number: z.coerce.string(),
  status: z.string(),
  date_created: z.string(),
  total: z.coerce.string(),
  currency: z.string(),
  billing: z.object({ phone: z.unknown(), country: z.unknown() }).partial(),
  line_items: z.array(z.object({ name: z.string(), quantity: z.number() })),
  meta_data: z.array(z.object({ key: z.string(), value: z.unknown() })).default([]),
});
type WooOrder = z.infer<typeof orderSchema>;

const FIELDS = Object.keys(orderSchema.shape).join(',');

/** WooCommerce has no tracking of its own. The Shipment Tracking extension, and most like it, keep it in this form. */
const TRACKING_KEY = '_wc_shipment_tracking_items';
const optionalText = z.string().optional().catch(undefined);
const trackingSchema = z
  .array(
    z.object({
      tracking_provider: optionalText,
      custom_tracking_provider: optionalText,
      tracking_number: optionalText,
      custom_tracking_link: optionalText,
    }),
  )
  .catch([]);

const notesSchema = z.array(z.object({ note: z.string(), customer_note: z.boolean() }));

/** The API would set any order to cancelled, even one that has been delivered. */
const NOT_SENT = ['pending', 'on-hold', 'processing'];

/** Carriers' numbers have eight digits in a row, or more. A false match only leaves the cancelling to staff. */
const LIKE_A_TRACKING_NUMBER = /\d{8}/;

const SEPARATORS = [' ', '-', '.'];

function toOrder({ number, date_created, status, total, currency, line_items, meta_data }: WooOrder): Order {
  const shipments = trackingSchema.parse(meta_data.find(({ key }) => key === TRACKING_KEY)?.value);
  const tracking = shipments.map((shipment) => ({
    carrier: shipment.tracking_provider || shipment.custom_tracking_provider,
    number: shipment.tracking_number,
    url: shipment.custom_tracking_link || undefined,
  }));
  return { number, placed: date_created, status, total, currency, items: line_items, tracking };
}

/**
 * The search matches text, and a number is stored as it was typed. Its end is the part with the fewest spellings:
 * 5678, 5 678 and 56 78, with any usual separator, and whatever else its country writes.
 */
async function endingsOf(phone: string): Promise<string[]> {
  const { parsePhoneNumberFromString: parse } = await import('libphonenumber-js');
  const digits = phone.slice(-4);
  const grouped = [1, 2].flatMap((at) => SEPARATORS.map((between) => digits.slice(0, at) + between + digits.slice(at)));
  const national = /(\d\D*){4}$/.exec(parse(phone)?.formatNational() ?? '')?.[0] ?? digits;
  return [...new Set([digits, ...grouped, national])];
}

export function wooCommerce(visit: ShopVisit): Shop {
  const askOrder = (id: number | string, change?: object): Promise<WooOrder | undefined> =>
    askWooCommerce(visit, orderSchema, { path: `orders/${id}`, query: { _fields: FIELDS }, change });

  /** A shop with no tracking extension sends the tracking number in a note. */
  async function notesOn({ id }: WooOrder): Promise<string[]> {
    const notes = await askWooCommerce(visit, notesSchema, { path: `orders/${id}/notes`, query: { type: 'customer' } });
    return (notes ?? []).filter((each) => each.customer_note).map(({ note }) => note);
  }

  async function isTracked(order: WooOrder): Promise<boolean> {
    if (toOrder(order).tracking.some(({ number, url }) => number || url)) return true;
    return (await notesOn(order)).some((note) => LIKE_A_TRACKING_NUMBER.test(note));
  }

  const isOwn = ({ billing, status }: WooOrder): boolean =>
    visit.isCustomers(billing.phone, billing.country) && !['checkout-draft', 'trash'].includes(status);

  async function ownOrders(): Promise<WooOrder[]> {
    const search = (ending: string): Promise<WooOrder[] | undefined> =>
      askWooCommerce(visit, z.array(orderSchema), {
        path: 'orders',
        query: { search: ending, per_page: '100', _fields: FIELDS },
      });
    const [first = '', ...others] = await endingsOf(visit.phone);
    // The first goes alone, so that a wrong key or a host's quirk is met once and not by every search.
    const found = [await search(first), ...(await Promise.all(others.map(search)))].flatMap((orders = []) => orders);
    const byId = new Map(found.filter(isOwn).map((order) => [order.id, order]));
    return [...byId.values()].sort((a, b) => b.date_created.localeCompare(a.date_created));
  }

  /** An order's number is its id, unless a plugin does the numbering. */
  async function ownOrder(number: string): Promise<WooOrder | undefined> {
    const bare = bareNumber(number);
    const isSought = (order: WooOrder): boolean => bareNumber(order.number) === bare && isOwn(order);
    const byId = /^\d{1,15}$/.test(bare) && (await askOrder(bare));
    return byId && isSought(byId) ? byId : (await ownOrders()).find(isSought);
  }

  return {
    recentOrders: async () => (await ownOrders()).slice(0, MOST_ORDERS).map(toOrder),
    async findOrder(number): Promise<Order | undefined> {
      const order = await ownOrder(number);
      return order && { ...toOrder(order), notes: await notesOn(order) };
    },
    async cancelOrder(number): Promise<string | undefined> {
      const order = await ownOrder(number);
      if (!order) return undefined;
      if (!NOT_SENT.includes(order.status)) throw new NotCalled(`It cannot be cancelled, as it is ${order.status}.`);
      // Many shops leave an order as processing until it has arrived.
      if (await isTracked(order)) throw new NotCalled('It cannot be cancelled, as it has a tracking number.');
      const changed = await askOrder(order.id, { status: 'cancelled' });
      if (changed?.status !== 'cancelled') throw new Error('WooCommerce did not cancel the order');
      return `Order ${order.number} is cancelled. This refunded nothing: the shop refunds any payment separately.`;
    },
  };
}
