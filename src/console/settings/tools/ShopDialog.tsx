import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { readyMadeTools, type ShopName, shopUrlOf } from '../../../settings/shops.ts';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Field, FormDialog, Notice, Select } from '../../ui/index.ts';
import { nameFields } from '../faults.ts';
import { useSaveSettings } from '../use-settings.ts';
import { MissingKeys } from './MissingKeys.tsx';
import { SHOP_GUIDES } from './shop-guides.ts';
import { TextField } from './TextField.tsx';

const CANCELLING = { approved: t('Once staff approve'), alone: t('By itself'), never: t('Never') };
type Cancelling = keyof typeof CANCELLING;

function cancellingIn(tools: HttpToolSettings[]): Cancelling {
  const cancel = tools.find(({ readyMade }) => readyMade?.job === 'cancel_order');
  if (cancel) return cancel.approval ? 'approved' : 'alone';
  return tools.some(({ readyMade }) => readyMade) ? 'never' : 'approved';
}

/** What the owner has changed in a ready-made tool stays, and their own tools keep their names. */
function withShop(tools: HttpToolSettings[], shop: ShopName, url: string, cancelling: Cancelling): HttpToolSettings[] {
  const own = tools.filter(({ readyMade }) => !readyMade);
  const editedFor = (job: string): HttpToolSettings | undefined =>
    tools.find(({ readyMade }) => readyMade?.job === job);
  const nameFor = (job: string): string =>
    editedFor(job)?.name ?? (own.some(({ name }) => name === job) ? `${shop}_${job}` : job);

  const added = readyMadeTools(shop, url).flatMap((fresh): HttpToolSettings[] => {
    const { readyMade } = fresh;
    const tool = { ...fresh, ...editedFor(readyMade.job), name: nameFor(readyMade.job), readyMade, url };
    if (!fresh.changes) return [tool];
    const approval = cancelling === 'approved' ? tool.approval || true : undefined;
    return cancelling === 'never' ? [] : [{ ...tool, requires: nameFor('find_order'), approval }];
  });
  return [...own, ...added];
}

/** Warns while the typed address is not the one that the shop's keys are for. */
function OtherAddress({ shop, typed }: { shop: ShopName; typed: string }): ReactNode {
  const { data } = useQuery({ queryKey: ['connections'], queryFn: () => api('GET /connections') });
  const service = data?.services.find(({ name }) => name === shop);
  const address = service?.fields.find(({ name }) => name === service.server)?.value;
  const url = shopUrlOf(shop, typed);
  if (!service?.isConnected || !address || !url || url === shopUrlOf(shop, address)) return null;
  return (
    <Notice tone="warning">
      {t('The shop’s keys are for {address}. Another address needs them entered again.', { address })}{' '}
      <Link href="/settings/connections">{t('Enter them under Connections.')}</Link>
    </Notice>
  );
}

interface Props {
  shop: ShopName;
  /** The address with which the shop's keys have just been tested. */
  tested?: string;
  tools: HttpToolSettings[];
  onClose(): void;
}

export function ShopDialog({ shop, tested, tools, onClose }: Props): ReactNode {
  const guide = SHOP_GUIDES[shop];
  const [address, setAddress] = useState(tested ?? tools.find(({ readyMade }) => readyMade?.shop === shop)?.url ?? '');
  const [cancelling, setCancelling] = useState(() => cancellingIn(tools));
  const [isUnclear, setUnclear] = useState(false);
  const save = useSaveSettings(onClose);
  const replacesAnother = tools.some(({ readyMade }) => readyMade && readyMade.shop !== shop);

  function connect(): void {
    const url = shopUrlOf(shop, address);
    setUnclear(!url);
    if (url) save.mutate({ tools: withShop(tools, shop, url, cancelling) });
  }

  return (
    <FormDialog
      title={t('Connect {shop}', { shop: guide.title })}
      description={
        replacesAnother
          ? t('This replaces the shop that is connected. Afterwards, open a tool to try it with a real order.')
          : t('Afterwards, open a tool to try it with a real order.')
      }
      submitLabel={t('Save tools')}
      busy={save.isPending}
      error={save.error && new Error(nameFields(save.error.message))}
      onSubmit={connect}
      onClose={onClose}
    >
      <TextField
        required
        label={t('Shop’s address')}
        hint={guide.address}
        error={isUnclear ? `${t('That address will not do.')} ${guide.address}` : undefined}
        inputMode="url"
        placeholder={guide.example}
        value={address}
        onChange={setAddress}
      />
      <OtherAddress shop={shop} typed={address} />
      <Field label={t('The bot may cancel an order')} hint={guide.cancelling}>
        <Select value={cancelling} onChange={(event) => setCancelling(event.target.value as Cancelling)}>
          {Object.entries(CANCELLING).map(([value, label]) => (
            <option key={value} value={value}>
              {label}
            </option>
          ))}
        </Select>
      </Field>
      <MissingKeys shop={shop} />
    </FormDialog>
  );
}
