import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { type ReadyMadeTool, SHOP_KEYS_ADDRESS, type ShopName, withoutEndSlash } from '../../settings/shops.ts';
import type { Arguments } from '../arguments.ts';
import { NOT_FOUND } from '../call-log.ts';
import { recogniseNumber } from '../owner.ts';
import type { Connection } from '../service.ts';
import type { Tool } from '../tool.ts';
import { shopify } from './shopify.ts';
import { wooCommerce } from './woocommerce.ts';

export const SHOPS = { woocommerce: wooCommerce, shopify };

/** The tools' address is in the database and the keys are in `.env`, so either can change without the other. */
function refuseOtherAddress(shop: ShopName, url: string, secrets: Connection['secrets']): void {
  const address = secrets[SHOP_KEYS_ADDRESS[shop]];
  if (!address || withoutEndSlash(address) === url) return;
  throw new UserError(
    text('The shop’s keys are for {address}: to use {url}, enter them again under Settings → Connections', {
      address,
      url,
    }),
  );
}

/** Code and not a template, because each job takes several requests, and a check on the order between them. */
export function readyMadeTool(settings: ReadyMadeTool, { secrets, send }: Connection): Tool<Arguments> {
  const { shop: name, job } = settings.readyMade;
  const url = withoutEndSlash(settings.url);
  return {
    ...settings,
    async run({ orderNumber }, { customer: { phone }, signal }): Promise<unknown> {
      if (!phone) return NOT_FOUND;
      refuseOtherAddress(name, url, secrets);
      const shop = SHOPS[name]({ url, phone, isCustomers: await recogniseNumber(phone), secrets, send, signal });
      if (job === 'find_order') return (await shop.findOrder(String(orderNumber))) ?? NOT_FOUND;
      if (job === 'cancel_order') return (await shop.cancelOrder(String(orderNumber))) ?? NOT_FOUND;
      const orders = await shop.recentOrders();
      return orders.length > 0 ? orders : NOT_FOUND;
    },
  };
}
