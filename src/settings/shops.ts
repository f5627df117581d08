import type { ToolDescription } from './tool-description.ts';

export const SHOPS = ['woocommerce', 'shopify'] as const;
export const SHOP_JOBS = ['recent_orders', 'find_order', 'cancel_order'] as const;

export type ShopName = (typeof SHOPS)[number];
export type ShopJob = (typeof SHOP_JOBS)[number];

export interface ReadyMadeTool extends ToolDescription {
  readyMade: { shop: ShopName; job: ShopJob };
  url: string;
}

export const SHOP_KEYS = {
  woocommerce: ['TOOL_WOOCOMMERCE_KEY', 'TOOL_WOOCOMMERCE_SECRET'],
  shopify: ['TOOL_SHOPIFY_CLIENT_ID', 'TOOL_SHOPIFY_CLIENT_SECRET'],
} as const;

/** The address that a shop's keys were entered with. It is saved beside them, so that the two change together. */
export const SHOP_KEYS_ADDRESS: Record<ShopName, string> = {
  woocommerce: 'TOOL_WOOCOMMERCE_ADDRESS',
  shopify: 'TOOL_SHOPIFY_ADDRESS',
};

/** An app made in Shopify's admin before 2026 has this in place of an id and a secret. */
export const SHOPIFY_TOKEN = 'TOOL_SHOPIFY_TOKEN';

/** Where a shop's API is, from whatever its owner copied out of the address bar. Undefined if that does not tell. */
export function shopUrlOf(shop: ShopName, typed: string): string | undefined {
  const address = /^https?:\/\//i.test(typed.trim()) ? typed.trim() : `https://${typed.trim()}`;
  if (!URL.canParse(address)) return undefined;
  const { origin, host, hostname, pathname } = new URL(address);
  const path = withoutEndSlash(pathname.replace(/\/(wp-admin|wp-json|wp-login\.php)(\/.*)?$/, ''));
  if (['localhost', '127.0.0.1'].includes(hostname)) return origin + path;
  if (shop === 'woocommerce') return hostname.includes('.') ? `https://${host}${path}` : undefined;
  const [, name] =
    /^admin\.shopify\.com\/store\/([\w-]+)/.exec(host + path) ?? /^([\w-]+)(\.myshopify\.com)?$/.exec(host) ?? [];
  return name && `https://${name}.myshopify.com`;
}

export const withoutEndSlash = (url: string): string => url.replace(/\/+$/, '');

export function readyMadeTools(shop: ShopName, url: string): ReadyMadeTool[] {
  const tool = (job: ShopJob, description: string): ReadyMadeTool => ({
    name: job,
    description,
    readyMade: { shop, job },
    url,
  });
  const parameters = {
    orderNumber: {
      type: 'string',
      description: 'As the customer knows it, such as 1042',
      pattern: '#?[\\w./\\-]{1,40}',
    },
  } as const;
  return [
    tool('recent_orders', 'List this customer’s latest orders. If it finds none, ask for the order’s number.'),
    { ...tool('find_order', 'Look up the status, items and tracking of one of this customer’s orders.'), parameters },
    {
      ...tool('cancel_order', 'Cancel one of this customer’s orders that has not been sent.'),
      parameters,
      changes: true,
      confirmation: 'Cancel order {orderNumber}?',
      requires: 'find_order',
    },
  ];
}
