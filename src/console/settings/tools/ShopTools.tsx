import { Sheet, Store } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { SHOPS, type ShopName } from '../../../settings/shops.ts';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import { t } from '../../texts/index.ts';
import { Button, Section } from '../../ui/index.ts';
import { MissingKeys } from './MissingKeys.tsx';
import { SheetDialog } from './SheetDialog.tsx';
import { ShopDialog } from './ShopDialog.tsx';
import { SHOP_GUIDES } from './shop-guides.ts';

export function ShopTools({ tools }: { tools: HttpToolSettings[] }): ReactNode {
  const [chosen, setChosen] = useState<ShopName | 'sheet'>();
  const connected = tools.find(({ readyMade }) => readyMade)?.readyMade?.shop;
  return (
    <Section
      title={t('Ready-made for your shop')}
      description={t(
        'The bot lists, tracks and cancels a customer’s own orders, which it knows by their phone number.',
      )}
    >
      <div className="stack">
        <div className="row">
          {SHOPS.map((shop) => (
            <Button key={shop} icon={Store} onClick={() => setChosen(shop)}>
              {shop === connected
                ? t('Change {shop}', { shop: SHOP_GUIDES[shop].title })
                : t('Connect {shop}', { shop: SHOP_GUIDES[shop].title })}
            </Button>
          ))}
          <Button icon={Sheet} onClick={() => setChosen('sheet')}>
            {tools.some(({ sheet }) => sheet) ? t('Change the sheet') : t('Connect a sheet')}
          </Button>
        </div>
        {connected && <MissingKeys shop={connected} />}
      </div>
      {chosen === 'sheet' && <SheetDialog tools={tools} onClose={() => setChosen(undefined)} />}
      {chosen && chosen !== 'sheet' && <ShopDialog shop={chosen} tools={tools} onClose={() => setChosen(undefined)} />}
    </Section>
  );
}
