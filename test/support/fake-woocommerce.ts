import { startService } from './tools.ts';

export const WOO_KEYS = { TOOL_WOOCOMMERCE_KEY: 'ck_0a1b2c3d4e', TOOL_WOOCOMMERCE_SECRET: 'cs_5f6a7b8c9d' };

/** An order of the REST API, version 3. */
export const wooOrder = (id: number, phone: string, { country = 'US', ...changes }: Record<string, unknown> = {}) => ({
  id,
  number: String(id),
  order_key: `wc_order_${id}`,
  status: 'processing',
  currency: 'USD',
  date_created: new Date(Date.UTC(2026, 0, 1, id)).toISOString().slice(0, 19),
  total: '29.35',
  customer_ip_address: '203.0.113.9',
  billing: { first_name: 'Ana', address_1: '969 Market', country, email: 'ana@example.com', phone },
  line_items: [{ id: 315, name: `Tent ${id}`, product_id: 93, quantity: 2, total: '6.00', meta_data: [] }],
  meta_data: [{ id: 1, key: '_plugin_state', value: 'x'.repeat(20_000) }],
  notes: [] as { note: string; customer_note: boolean }[],
  ...changes,
});

interface Host {
  stripsHeader?: boolean;
  /** With plain permalinks, /wp-json is the web server's 404, or else the site's front page. */
  plainPermalinks?: 404 | 200;
  readOnlyKey?: boolean;
}

/** Like WooCommerce, it hands any order to whoever holds the key, searches by substring, and sets any status. */
export async function startWooCommerce(orders: ReturnType<typeof wooOrder>[], host: Host = {}) {
  return startService(({ request, url: { pathname, searchParams: query }, body, json, response }) => {
    const fail = (status: number, code: string) => json(status, { code, message: 'Sorry.', data: { status } });
    if (host.plainPermalinks && pathname !== '/') return response.writeHead(host.plainPermalinks).end('<html></html>');
    const asked = pathname === '/' ? `/wp-json${query.get('rest_route')}` : pathname;
    const [route, id, notes] = /^\/wp-json\/wc\/v3\/orders(?:\/(\d+)(\/notes)?)?$/.exec(asked) ?? [];
    if (!route) return fail(404, 'rest_no_route');
    const header = host.stripsHeader ? '' : (request.headers.authorization ?? '');
    const [key, secret] = query.has('consumer_key')
      ? [query.get('consumer_key'), query.get('consumer_secret')]
      : atob(header.replace('Basic ', '')).split(':');
    if (key !== WOO_KEYS.TOOL_WOOCOMMERCE_KEY) return fail(401, 'woocommerce_rest_cannot_view');
    if (secret !== WOO_KEYS.TOOL_WOOCOMMERCE_SECRET || (host.readOnlyKey && request.method !== 'GET')) {
      return fail(401, 'woocommerce_rest_authentication_error');
    }
    const view = ({ notes: _, ...order }: (typeof orders)[number]) =>
      Object.fromEntries(
        Object.entries(order).filter(([key]) => query.get('_fields')?.split(',').includes(key) ?? true),
      );

    if (!id) {
      const [search, most] = [query.get('search') ?? '', Number(query.get('per_page') ?? 10)];
      if (most > 100) return fail(400, 'rest_invalid_param');
      const found = orders.filter(
        (each) => `${each.id}` === search || Object.values(each.billing).join(' ').includes(search),
      );
      return json(200, found.toReversed().slice(0, most).map(view));
    }
    const order = orders.find((each) => each.id === Number(id));
    if (!order) return fail(404, 'woocommerce_rest_shop_order_invalid_id');
    if (notes)
      return json(
        200,
        order.notes.filter((note) => note.customer_note || query.get('type') !== 'customer'),
      );
    if (request.method === 'PUT') Object.assign(order, JSON.parse(String(body)));
    json(200, view(order));
  });
}
