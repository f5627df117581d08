import { randomUUID } from 'node:crypto';
import { startService } from './tools.ts';

export const SHOPIFY_KEYS = { TOOL_SHOPIFY_CLIENT_ID: 'a1b2c3d4e5', TOOL_SHOPIFY_CLIENT_SECRET: 'shpss_f6a7b8c9' };

const PRICE = { amount: '59.9', currencyCode: 'BRL' };

/** What an app may lack, and the error that then comes inside a 200. */
const DENIALS = {
  customerData: 'This app is not approved to access the Order object.',
  phone: 'This app is not approved to use the phoneNumber field.',
  scope: 'Access denied for orders field.',
};

/** Like GraphQL, it gives only the fields that were asked for. */
const onlyAsked = (data: object, query: string) => JSON.parse(JSON.stringify(data, [...new Set(query.match(/\w+/g))]));

/** An order of the GraphQL Admin API, whose id has nothing to do with its name. */
export const shopifyOrder = (name: string, phoneNumber: string | null, changes: object = {}) => ({
  id: `gid://shopify/Order/${randomUUID()}`,
  name,
  confirmationNumber: null as string | null,
  createdAt: '2026-12-01T10:00:00Z',
  cancelledAt: null as string | null,
  displayFinancialStatus: 'PAID',
  displayFulfillmentStatus: 'UNFULFILLED',
  phone: null,
  customer: { defaultPhoneNumber: phoneNumber && { phoneNumber } },
  billingAddress: null,
  shippingAddress: null,
  totalPriceSet: { shopMoney: PRICE, presentmentMoney: PRICE },
  lineItems: { nodes: [{ name: `Boots ${name}`, quantity: 1, currentQuantity: 1 }] },
  fulfillments: [],
  ...changes,
});

/** It tells the operations apart by their root field, and does not check them against Shopify's schema. */
export async function startShopify(orders: ReturnType<typeof shopifyOrder>[]) {
  const shop = {
    tokens: new Set<string>(),
    throttled: false,
    cancelRefusal: '',
    lacks: undefined as keyof typeof DENIALS | undefined,
    tokenRefusal: '',
  };

  function answer(query: string, { search = '', id = '' }) {
    const termsFor = (field: string) =>
      search
        .split(' OR ')
        .filter((term) => term.startsWith(`${field}:`))
        .map((term) => term.replace(/^\w+:|"/g, ''));
    if (query.includes('orderCancel(')) {
      if (!shop.cancelRefusal) orders.find((order) => order.id === id).cancelledAt = '2026-12-02T10:00:00Z';
      return { orderCancel: { orderCancelUserErrors: shop.cancelRefusal ? [{ message: shop.cancelRefusal }] : [] } };
    }
    if (query.includes('customers(')) {
      const own = orders.filter(({ customer }) => termsFor('phone').includes(customer.defaultPhoneNumber?.phoneNumber));
      return { customers: { nodes: own.length > 0 ? [{ orders: { nodes: own.toReversed() } }] : [] } };
    }
    const isFound = ({ name, confirmationNumber }) =>
      termsFor('name').some((term) => name.startsWith(term)) ||
      termsFor('confirmation_number').includes(confirmationNumber);
    return { orders: { nodes: orders.filter(isFound) } };
  }

  const service = await startService(({ request, url, body, json, response }) => {
    if (url.pathname === '/admin/oauth/access_token') {
      const {
        grant_type: grant,
        client_id: id,
        client_secret: secret,
      } = Object.fromEntries(new URLSearchParams(String(body)));
      const isApp = grant === 'client_credentials' && `${id},${secret}` === Object.values(SHOPIFY_KEYS).join();
      if (!isApp) return json(400, { error: 'invalid_request' });
      if (shop.tokenRefusal)
        return response.writeHead(400).end(`<title>400 - Oauth error ${shop.tokenRefusal}</title>`);
      const token = randomUUID();
      shop.tokens.add(token);
      return json(200, { access_token: token, scope: 'write_orders,read_customers', expires_in: 86_399 });
    }
    if (!/^\/admin\/api\/20\d\d-(01|04|07|10)\/graphql\.json$/.test(url.pathname))
      return json(404, { errors: 'Not Found' });
    if (!shop.tokens.has(String(request.headers['x-shopify-access-token'])))
      return json(401, { errors: 'Invalid token' });
    if (shop.throttled) return json(200, { errors: [{ message: 'Throttled', extensions: { code: 'THROTTLED' } }] });
    const { query, variables } = JSON.parse(String(body));
    if (shop.lacks) {
      const data = shop.lacks === 'phone' ? { orders: { nodes: [] }, customers: { nodes: [] } } : null;
      return json(200, { data, errors: [{ message: DENIALS[shop.lacks], extensions: { code: 'ACCESS_DENIED' } }] });
    }
    json(200, { data: onlyAsked(answer(query, variables), query), extensions: { cost: { requestedQueryCost: 12 } } });
  });
  return Object.assign(shop, service);
}
