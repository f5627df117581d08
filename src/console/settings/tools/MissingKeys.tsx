import './tools.css';
import { useQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { Link } from 'wouter';
import { SHOP_KEYS, SHOPIFY_TOKEN, type ShopName } from '../../../settings/shops.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Notice } from '../../ui/index.ts';
import { SHOP_GUIDES } from './shop-guides.ts';

/** Says how to give the desk a shop's keys, for as long as it lacks any. They stay out of the database. */
export function MissingKeys({ shop }: { shop: ShopName }): ReactNode {
  const { data } = useQuery({
    queryKey: ['tool-variables'],
    queryFn: () => api('GET /tools/variables'),
  });
  const isSet = (variable: string): boolean => data?.items.some(({ name }) => name === variable) ?? true;
  const missing = shop === 'shopify' && isSet(SHOPIFY_TOKEN) ? [] : SHOP_KEYS[shop].filter((name) => !isSet(name));
  if (missing.length === 0) return null;
  return (
    <Notice tone="warning">
      <div className="tool-output">
        <p>
          <strong>{t('The desk does not have your shop’s keys yet.')}</strong> {SHOP_GUIDES[shop].keys}
        </p>
        <p>
          <Link href="/settings/connections">{t('Enter them under Connections.')}</Link>{' '}
          {t('Or add them to your host’s variables, and restart the desk:')}
        </p>
        <pre className="tool-code">{missing.map((name) => `${name}=…`).join('\n')}</pre>
      </div>
    </Notice>
  );
}
