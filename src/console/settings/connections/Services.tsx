import { type ReactNode, useState } from 'react';
import { SHOPS, type ShopName } from '../../../settings/shops.ts';
import type { ResultOf } from '../../api/calls.ts';
import { t } from '../../texts/index.ts';
import { Button, Section } from '../../ui/index.ts';
import { ShopDialog } from '../tools/ShopDialog.tsx';
import { SHOP_GUIDES } from '../tools/shop-guides.ts';
import { useSettings } from '../use-settings.ts';
import { KeysDialog } from './KeysDialog.tsx';
import type { Service } from './save-keys.ts';
import type { Saved } from './saved.ts';

const GUIDES: Record<Service['name'], { title: string; keys: string }> = {
  twilio: { title: 'Twilio', keys: t('Another way to reach WhatsApp. A trial account cannot send replies.') },
  model: { title: t('AI model'), keys: t('OpenAI, or any server with its API. The test costs a few calls.') },
  ...SHOP_GUIDES,
};

interface Props {
  connections: ResultOf<'GET /connections'>;
  onSaved(saved: Saved): void;
}

export function Services({ connections: { services, canChange, startedAt }, onSaved }: Props): ReactNode {
  const [open, setOpen] = useState<Service>();
  const [newShop, setNewShop] = useState<{ shop: ShopName; address: string; restartsFrom?: string }>();
  const tools = useSettings().data?.tools;

  function finish({ name }: Service, changed: string[], typed: Record<string, string>): void {
    setOpen(undefined);
    onSaved({ service: name, changed });
    // Tools that the shop has already were moved with its keys.
    const hasTools = tools?.some(({ readyMade }) => readyMade?.shop === name);
    const shop = hasTools ? undefined : SHOPS.find((each) => each === name);
    const restartsFrom = changed.length > 0 ? startedAt : undefined;
    if (shop && typed.shopAddress) setNewShop({ shop, address: typed.shopAddress, restartsFrom });
  }

  return (
    <Section title={t('Other services')} description={t('The desk tests each key before it saves it.')} flush>
      <ul className="plain-list settings-list">
        {services.map((service) => {
          const { title } = GUIDES[service.name];
          const action = service.isConnected ? t('Change keys') : t('Enter keys');
          return (
            <li key={service.name}>
              <div className="settings-text">
                <strong>{title}</strong>
                <span className="muted">{service.isConnected ? t('Connected') : t('Not connected')}</span>
              </div>
              {canChange && (
                <Button aria-label={`${action}: ${title}`} onClick={() => setOpen(service)}>
                  {action}
                </Button>
              )}
            </li>
          );
        })}
      </ul>
      {open && (
        <KeysDialog
          service={open}
          title={GUIDES[open.name].title}
          description={GUIDES[open.name].keys}
          onSaved={(changed, typed) => finish(open, changed, typed)}
          onClose={() => setOpen(undefined)}
        />
      )}
      {newShop && tools && newShop.restartsFrom !== startedAt && (
        <ShopDialog shop={newShop.shop} tested={newShop.address} tools={tools} onClose={() => setNewShop(undefined)} />
      )}
    </Section>
  );
}
