import { describe, expect, test } from 'vitest';
import { readyMadeTools, type ShopName, shopUrlOf } from '../../../src/settings/shops.ts';
import { httpToolsSchema } from '../../../src/settings/tools.ts';
import { NOT_FOUND } from '../../../src/tools/call-log.ts';
import { tryTool } from '../../../src/tools/try-tool.ts';
import { SHOPIFY_KEYS, shopifyOrder, startShopify } from '../../support/fake-shopify.ts';
import { startWooCommerce, WOO_KEYS, wooOrder } from '../../support/fake-woocommerce.ts';
import { PHONE, useTool } from '../../support/tools.ts';

function toolsOf(shop: ShopName, url: string, secrets: object, phone = PHONE) {
  const [recent, find, cancel] = httpToolsSchema.parse(readyMadeTools(shop, url));
  const using = (tool: object) => (orderNumber?: string) => useTool(tool, { orderNumber }, { phone, secrets });
  return { recent: using(recent), find: using(find), cancel: using(cancel) };
}

const numbersIn = ({ result }: { result: string }) => JSON.parse(result).map(({ number }) => number);

test.for([
  ['woocommerce', ' shop.example.com/ ', 'https://shop.example.com'],
  ['woocommerce', 'http://example.com/loja/wp-admin/admin.php?page=wc-settings', 'https://example.com/loja'],
  ['woocommerce', 'my shop', undefined],
  ['shopify', 'Fernhill', 'https://fernhill.myshopify.com'],
  ['shopify', 'https://fernhill.myshopify.com/admin', 'https://fernhill.myshopify.com'],
  ['shopify', 'admin.shopify.com/store/fern-hill/orders', 'https://fern-hill.myshopify.com'],
  ['shopify', 'www.fernhill.com', undefined],
] as const)('the %s address "%s" is %s', ([shop, typed, url]) => {
  expect(shopUrlOf(shop, typed)).toBe(url);
});

describe('WooCommerce', () => {
  test('lists the customer’s own orders, newest first, however their number was typed', async () => {
    const { url } = await startWooCommerce([
      wooOrder(1, '06 12 34 56 78', { country: 'FR' }),
      wooOrder(2, '0699345678', { country: 'FR' }),
      wooOrder(3, '+33612345678'),
      wooOrder(4, '0612345678', { country: 'NL' }),
      wooOrder(5, '+33612345678', { status: 'checkout-draft' }),
    ]);
    expect(numbersIn(await toolsOf('woocommerce', url, WOO_KEYS, '+33612345678').recent())).toEqual(['3', '1']);
  });

  test.for([
    [
      '+34612345678',
      'ES',
      [
        '612345678',
        '612 345 678',
        '612-345-678',
        '612.345.678',
        '612 34 56 78',
        '+34 612 345 678',
        '0034 612-34-56-78',
      ],
    ],
    ['+5215512345678', 'MX', ['55 1234 5678', '55 12 34 56 78', '(55) 1234-5678', '+52 1 55 12-34-56-78']],
    ['+33612345678', 'FR', ['06.12.34.56.78', '06-12-34-56-78', '+33 6 12 34 56 78', '0612 345 678']],
    ['+5511987654321', 'BR', ['(11) 98765-4321', '11 987 654 321', '11 9 8765 4321']],
    ['+447700900123', 'GB', ['07700 900123', '07700 900 123', '+44 (0)7700 90 01 23']],
  ] as const)('lists an order of %s in every usual grouping of the digits', async ([phone, country, spellings]) => {
    const orders = [];
    const { recent } = toolsOf('woocommerce', (await startWooCommerce(orders)).url, WOO_KEYS, phone);
    for (const spelling of spellings) {
      orders[0] = wooOrder(1, spelling, { country });
      expect((await recent()).result, spelling).toContain('Tent 1');
    }
  });

  test('does not cancel an order that has a tracking number, in its data or in a note', async () => {
    const noted = (note: string) => ({ notes: [{ note, customer_note: true }] });
    const orders = [
      wooOrder(1, PHONE, { meta_data: [{ key: '_wc_shipment_tracking_items', value: [{ tracking_number: 'JD01' }] }] }),
      wooOrder(2, PHONE, noted('Your parcel is AB123456789BR.')),
      wooOrder(3, PHONE, noted('We will pack it on 2026-01-05.')),
    ];
    const { cancel } = toolsOf('woocommerce', (await startWooCommerce(orders)).url, WOO_KEYS);
    for (const number of ['1', '2']) expect((await cancel(number)).result).toMatch(/has a tracking number/);
    await cancel('3');
    expect(orders.map(({ status }) => status)).toEqual(['processing', 'processing', 'cancelled']);
  });

  test.for([
    {},
    { stripsHeader: true },
    { plainPermalinks: 404 },
    { plainPermalinks: 200, stripsHeader: true },
  ] as const)('works on the host %j, cancels once, and shows no key', async (host) => {
    const orders = [wooOrder(1, PHONE)];
    const { url, requests } = await startWooCommerce(orders, host);
    const [, tool] = httpToolsSchema.parse(readyMadeTools('woocommerce', url));
    const tried = await tryTool({ tool, arguments: { orderNumber: '1' }, phone: PHONE }, WOO_KEYS);
    expect(tried.result).toContain('Tent 1');
    expect(JSON.stringify(tried)).not.toMatch(/ck_|cs_/);

    const { recent, cancel } = toolsOf('woocommerce', url, WOO_KEYS);
    expect(numbersIn(await recent())).toEqual(['1']);
    expect((await cancel('1')).result).toMatch(/is cancelled/);
    expect(requests.filter(({ request }) => request.method === 'PUT')).toHaveLength(1);
    expect(requests.some((each) => each.url.searchParams.has('consumer_secret'))).toBe('stripsHeader' in host);
  });

  test('says when the key may only read', async () => {
    const { url } = await startWooCommerce([wooOrder(1, PHONE)], { readOnlyKey: true });
    expect((await toolsOf('woocommerce', url, WOO_KEYS).cancel('1')).error).toMatch(/Read\/Write/);
  });

  test('finds an order by the number that the customer knows, with its tracking and nothing private', async () => {
    const value = [{ tracking_provider: '', custom_tracking_provider: 'DHL', tracking_number: 'JD01' }];
    const notes = [
      { note: 'It left today.', customer_note: true },
      { note: 'A difficult customer.', customer_note: false },
    ];
    const { url } = await startWooCommerce([
      wooOrder(7, '(555) 010-0123', { number: '900' }),
      wooOrder(8, '555-010-0123', { number: '7', notes, meta_data: [{ key: '_wc_shipment_tracking_items', value }] }),
    ]);
    expect(JSON.parse((await toolsOf('woocommerce', url, WOO_KEYS).find('#7')).result)).toEqual({
      number: '7',
      placed: '2026-01-01T08:00:00',
      status: 'processing',
      total: '29.35',
      currency: 'USD',
      items: [{ name: 'Tent 8', quantity: 2 }],
      tracking: [{ carrier: 'DHL', number: 'JD01' }],
      notes: ['It left today.'],
    });
  });

  test('cancels only an order that is the customer’s and has not been sent', async () => {
    const orders = [wooOrder(1, PHONE), wooOrder(2, PHONE, { status: 'completed' }), wooOrder(3, '+15550100999')];
    const { find, cancel } = toolsOf('woocommerce', (await startWooCommerce(orders)).url, WOO_KEYS);
    expect((await cancel('1')).result).toMatch(/^Order 1 is cancelled/);
    expect(await cancel('2')).toMatchObject({
      status: 'refused',
      result: 'It cannot be cancelled, as it is completed.',
    });
    for (const outcome of [await cancel('3'), await find('3'), await find('4')]) {
      expect(outcome).toEqual({ status: 'ok', result: NOT_FOUND });
    }
    expect(orders.map(({ status }) => status)).toEqual(['cancelled', 'completed', 'processing']);
  });

  test('a wrong key or address is a failure, and never a missing order', async () => {
    const { url } = await startWooCommerce([wooOrder(1, PHONE)]);
    const errorOf = async (at: string, keys: object) => (await toolsOf('woocommerce', at, keys).find('1')).error;
    expect(await errorOf(url, { ...WOO_KEYS, TOOL_WOOCOMMERCE_KEY: 'ck_old' })).toMatch(/401: check the keys/);
    expect(await errorOf(url, {})).toMatch(/TOOL_WOOCOMMERCE_KEY is not set/);
    expect(await errorOf(`${url}/blog`, WOO_KEYS)).toMatch(/answered 404/);
  });
});

describe('Shopify', () => {
  test('lists the orders of a customer whose number WhatsApp spells in the other way', async () => {
    const { url } = await startShopify([shopifyOrder('#1', '+5491123456789'), shopifyOrder('#2', '+5511987654321')]);
    expect(numbersIn(await toolsOf('shopify', url, SHOPIFY_KEYS, '+541123456789').recent())).toEqual(['#1']);
    expect(numbersIn(await toolsOf('shopify', url, SHOPIFY_KEYS, '+551187654321').recent())).toEqual(['#2']);
    expect((await toolsOf('shopify', url, SHOPIFY_KEYS).recent()).result).toBe(NOT_FOUND);
  });

  test('finds an order by its exact name, for its buyer and not for whoever gets it as a gift', async () => {
    const shippingAddress = { phone: '(555) 010-0123', countryCodeV2: 'US' };
    const trackingInfo = [{ company: 'UPS', number: '1Z9', url: 'https://example.com/1Z9' }];
    const { url } = await startShopify([
      shopifyOrder('#10012', PHONE),
      shopifyOrder('#1001', '+15550100999', { shippingAddress }),
      shopifyOrder('#1002', null, {
        shippingAddress,
        fulfillments: [{ status: 'SUCCESS', displayStatus: 'IN_TRANSIT', trackingInfo }],
      }),
    ]);
    const { find } = toolsOf('shopify', url, SHOPIFY_KEYS);
    expect((await find('1001')).result).toBe(NOT_FOUND);
    expect(JSON.parse((await find('1002')).result)).toMatchObject({
      number: '#1002',
      total: '59.9',
      tracking: [{ carrier: 'UPS', number: '1Z9', url: 'https://example.com/1Z9', status: 'in_transit' }],
    });
  });

  test('finds an order by its confirmation number, with what its buyer paid and without removed items', async () => {
    const { url } = await startShopify([
      shopifyOrder('#1', '+15550100999', { confirmationNumber: 'OTHER1234' }),
      shopifyOrder('#2', PHONE, {
        confirmationNumber: 'XPAV284CT',
        totalPriceSet: {
          shopMoney: { amount: '59.9', currencyCode: 'BRL' },
          presentmentMoney: { amount: '11.0', currencyCode: 'USD' },
        },
        lineItems: {
          nodes: [
            { name: 'Boots', quantity: 3, currentQuantity: 2 },
            { name: 'Hat', quantity: 1, currentQuantity: 0 },
          ],
        },
        fulfillments: [{ status: 'SUCCESS', displayStatus: 'DELIVERED', trackingInfo: [] }],
      }),
    ]);
    const { find } = toolsOf('shopify', url, SHOPIFY_KEYS);
    expect(JSON.parse((await find('#xpav284ct')).result)).toMatchObject({
      number: '#2',
      total: '11.0',
      currency: 'USD',
      items: [{ name: 'Boots', quantity: 2 }],
      tracking: [{ status: 'delivered' }],
    });
    expect((await find('OTHER1234')).result).toBe(NOT_FOUND);
  });

  test.for([
    [{ lacks: 'customerData' }, /Access requests.*Phone and Address\.$/],
    [{ lacks: 'phone' }, /Access requests.*plan may withhold/],
    [{ lacks: 'scope' }, /write_orders and read_customers/],
    [{ tokenRefusal: 'shop_not_permitted' }, /different organisations/],
    [{ tokenRefusal: 'app_not_installed' }, /not installed/],
  ] as const)('the refusal %j names its cure, which then works at once', async ([trouble, cure]) => {
    const shop = Object.assign(await startShopify([shopifyOrder('#1', PHONE)]), trouble);
    const { find } = toolsOf('shopify', shop.url, SHOPIFY_KEYS);
    expect(await find('1')).toMatchObject({ status: 'failed', error: expect.stringMatching(cure) });
    Object.assign(shop, { lacks: undefined, tokenRefusal: '' });
    expect((await find('1')).result).toMatch(/Boots/);
  });

  test('cancels only an order that is the customer’s and has not been sent, and passes on a refusal', async () => {
    const orders = [
      shopifyOrder('#1', PHONE),
      shopifyOrder('#2', PHONE, { displayFulfillmentStatus: 'PARTIALLY_FULFILLED' }),
      shopifyOrder('#3', '+15550100999'),
      shopifyOrder('#4', PHONE),
    ];
    const shop = await startShopify(orders);
    const { cancel } = toolsOf('shopify', shop.url, SHOPIFY_KEYS);
    expect((await cancel('1')).result).toMatch(/is cancelling order #1/);
    expect((await cancel('2')).status).toBe('refused');
    expect((await cancel('3')).result).toBe(NOT_FOUND);
    shop.cancelRefusal = 'The order has an active return';
    expect(await cancel('4')).toMatchObject({ status: 'refused', result: expect.stringMatching(/active return/) });
    expect(orders.map(({ cancelledAt }) => Boolean(cancelledAt))).toEqual([true, false, false, false]);
  });

  test('keeps a token until it is refused, takes a lasting one too, and fails on an error inside a 200', async () => {
    const shop = await startShopify([shopifyOrder('#1', PHONE)]);
    const { find } = toolsOf('shopify', shop.url, SHOPIFY_KEYS);
    for (const revoked of [false, false, true]) {
      if (revoked) shop.tokens.clear();
      expect((await find('1')).result).toMatch(/Boots/);
    }
    expect(shop.requests.filter(({ url }) => url.pathname.includes('oauth'))).toHaveLength(2);
    shop.tokens.add('shpat_old');
    expect((await toolsOf('shopify', shop.url, { TOOL_SHOPIFY_TOKEN: 'shpat_old' }).find('1')).result).toMatch(/Boots/);
    shop.throttled = true;
    expect(await find('1')).toMatchObject({
      status: 'failed',
      error: expect.stringContaining('Shopify said: Throttled'),
    });
  });
});
