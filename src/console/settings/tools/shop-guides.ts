import type { ShopName } from '../../../settings/shops.ts';
import { t } from '../../texts/index.ts';

interface ShopGuide {
  title: string;
  example: string;
  /** Which address, for an owner who has several. */
  address: string;
  keys: string;
  cancelling: string;
}

export const SHOP_GUIDES: Record<ShopName, ShopGuide> = {
  woocommerce: {
    title: 'WooCommerce',
    example: t('shop.example.com'),
    address: t('Give the address at which customers open your shop.'),
    keys: t('In WordPress, open WooCommerce → Settings → Advanced → REST API, and add a key that may read and write.'),
    cancelling: t('Only an order that is not completed and has no tracking number. You refund any payment yourself.'),
  },
  shopify: {
    title: 'Shopify',
    example: t('your-shop.myshopify.com'),
    address: t('Give the address that ends in myshopify.com, or paste that of any page of your Shopify admin.'),
    keys: t(
      'In Shopify’s Dev Dashboard, make an app with the scopes write_orders and read_customers, and install it. Under its Settings → Access requests, turn on protected customer data, with Phone and Address. Its settings also show the keys.',
    ),
    cancelling: t('Only an order that is not fulfilled. Shopify refunds it and restocks its items.'),
  },
};
