import { expect, test } from 'vitest';
import { freePort } from '../../../src/platform/embedded/cluster.ts';
import { checkShop } from '../../../src/tools/shops/checks.ts';
import { SHOPIFY_KEYS, startShopify } from '../../support/fake-shopify.ts';

test('a refusal with a cure of its own is not also blamed on the address and the keys', async () => {
  const shop = await startShopify([]);
  shop.lacks = 'customerData';
  const { verdict, detail, mend } = await checkShop('shopify', shop.url, SHOPIFY_KEYS);
  expect([verdict, String(detail), mend]).toEqual([
    'failed',
    expect.stringMatching(/protected customer data/),
    undefined,
  ]);

  const unanswered = await checkShop('shopify', `http://127.0.0.1:${await freePort()}`, SHOPIFY_KEYS);
  expect(String(unanswered.mend)).toMatch(/address/);
});
