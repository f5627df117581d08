import { z } from 'zod';
import { allSpellings } from '../../platform/input/phone-spellings.ts';
import { NotCalled } from '../service.ts';
import { bareNumber, MOST_ORDERS, type Order, type Shop, type ShopVisit } from './shop.ts';
import { askShopify } from './shopify-api.ts';

const ORDER = `id name confirmationNumber createdAt cancelledAt displayFinancialStatus displayFulfillmentStatus phone
  customer { defaultPhoneNumber { phoneNumber } }
  billingAddress { phone countryCodeV2 } shippingAddress { phone countryCodeV2 }
  totalPriceSet { presentmentMoney { amount currencyCode } }
  lineItems(first: 20) { nodes { name currentQuantity } }
  fulfillments(first: 5) { status displayStatus trackingInfo(first: 3) { company number url } }`;

const FIND = `query ($search: String!) { orders(first: 5, query: $search) { nodes { ${ORDER} } } }`;

/** Orders cannot be searched by phone, but customers can. */
const RECENT = `query ($search: String!) { customers(first: 2, query: $search) { nodes {
  orders(first: ${MOST_ORDERS}, sortKey: CREATED_AT, reverse: true) { nodes { ${ORDER} } } } } }`;

const CANCEL = `mutation ($id: ID!) {
  orderCancel(orderId: $id, reason: CUSTOMER, restock: true, notifyCustomer: true,
    refundMethod: { originalPaymentMethodsRefund: true }) { orderCancelUserErrors { message } } }`;

const text = z.string().nullable();
const nodes = <Node extends z.ZodType>(node: Node): z.ZodObject<{ nodes: z.ZodArray<Node> }> =>
  z.object({ nodes: z.array(node) });
const address = z.object({ phone: text, countryCodeV2: text }).nullable();

const orderSchema = z.object({
  id: z.string(),
  name: z.string(),
  confirmationNumber: text,
  createdAt: z.string(),
  cancelledAt: text,
  displayFinancialStatus: text,
  displayFulfillmentStatus: z.string(),
  phone: text,
  customer: z.object({ defaultPhoneNumber: z.object({ phoneNumber: z.string() }).nullable() }).nullable(),
  billingAddress: address,
  shippingAddress: address,
  totalPriceSet: z.object({ presentmentMoney: z.object({ amount: z.string(), currencyCode: z.string() }) }),
  lineItems: nodes(z.object({ name: z.string(), currentQuantity: z.number() })),
  fulfillments: z.array(
    z.object({
      status: z.string(),
      displayStatus: text,
      trackingInfo: z.array(z.object({ company: text, number: text, url: text })),
    }),
  ),
});
type ShopifyOrder = z.infer<typeof orderSchema>;

const ordersSchema = z.object({ orders: nodes(orderSchema) });
const customersSchema = z.object({ customers: nodes(ordersSchema) });
const cancelSchema = z.object({
  orderCancel: z.object({ orderCancelUserErrors: z.array(z.object({ message: z.string() })) }),
});

const NOT_SENT = ['unfulfilled', 'on_hold', 'scheduled'];

const statusOf = (order: ShopifyOrder): string =>
  order.cancelledAt ? 'cancelled' : order.displayFulfillmentStatus.toLowerCase();

/** A local delivery has a status, and no number. */
function trackingOf({ displayStatus, trackingInfo }: ShopifyOrder['fulfillments'][number]): Order['tracking'] {
  const status = displayStatus?.toLowerCase();
  if (trackingInfo.length === 0) return status ? [{ status }] : [];
  return trackingInfo.map(({ company, number, url }) => ({
    carrier: company ?? undefined,
    number: number ?? undefined,
    url: url ?? undefined,
    status,
  }));
}

function toOrder(order: ShopifyOrder): Order {
  const { amount, currencyCode } = order.totalPriceSet.presentmentMoney;
  const shipments = order.fulfillments.filter(({ status }) => status !== 'CANCELLED');
  return {
    number: order.name,
    confirmationNumber: order.confirmationNumber ?? undefined,
    placed: order.createdAt,
    status: statusOf(order),
    payment: order.displayFinancialStatus?.toLowerCase(),
    total: amount,
    currency: currencyCode,
    items: order.lineItems.nodes
      .filter(({ currentQuantity }) => currentQuantity > 0)
      .map(({ name, currentQuantity }) => ({ name, quantity: currentQuantity })),
    tracking: shipments.flatMap(trackingOf),
  };
}

export function shopify(visit: ShopVisit): Shop {
  /** The delivery address may be that of a gift, so its number counts only when the buyer gave none. */
  function isOwn({ phone, customer, billingAddress, shippingAddress }: ShopifyOrder): boolean {
    const buyers = [phone, customer?.defaultPhoneNumber?.phoneNumber, billingAddress?.phone].filter(Boolean);
    if (buyers.length === 0) return visit.isCustomers(shippingAddress?.phone, shippingAddress?.countryCodeV2);
    return buyers.some((number) => visit.isCustomers(number, billingAddress?.countryCodeV2));
  }

  /** By its name or its confirmation number. The search also finds names that are only alike. */
  async function ownOrder(number: string): Promise<ShopifyOrder | undefined> {
    const bare = bareNumber(number);
    const quoted = JSON.stringify(bare);
    const search = `name:${quoted} OR name:${JSON.stringify(`#${bare}`)} OR confirmation_number:${quoted}`;
    const { orders } = await askShopify(visit, ordersSchema, FIND, { search });
    const isSought = ({ name, confirmationNumber }: ShopifyOrder): boolean =>
      [name, confirmationNumber].some((known) => known && bareNumber(known) === bare);
    return orders.nodes.find((order) => isSought(order) && isOwn(order));
  }

  return {
    async recentOrders(): Promise<Order[]> {
      const spellings = allSpellings(visit.phone.slice(1)).map((digits) => `phone:+${digits}`);
      const { customers } = await askShopify(visit, customersSchema, RECENT, { search: spellings.join(' OR ') });
      return customers.nodes.flatMap(({ orders }) => orders.nodes.filter(isOwn).map(toOrder));
    },
    async findOrder(number): Promise<Order | undefined> {
      const order = await ownOrder(number);
      return order && toOrder(order);
    },
    async cancelOrder(number): Promise<string | undefined> {
      const order = await ownOrder(number);
      if (!order) return undefined;
      const status = statusOf(order);
      if (!NOT_SENT.includes(status)) throw new NotCalled(`It cannot be cancelled, as it is ${status}.`);
      const { orderCancel } = await askShopify(visit, cancelSchema, CANCEL, { id: order.id });
      const [refusal] = orderCancel.orderCancelUserErrors;
      if (refusal) throw new NotCalled(`It cannot be cancelled: ${refusal.message}`);
      // Shopify does the work in a job, after it has answered.
      return `The shop is cancelling order ${order.name}, and refunds any payment to where it came from.`;
    },
  };
}
