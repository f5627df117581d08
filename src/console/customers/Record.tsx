import './customers.css';
import { useMutation } from '@tanstack/react-query';
import { Ban, Pencil } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../api/client.ts';
import { Facts } from '../inbox/Facts.tsx';
import { customerName, customerNumber } from '../inbox/labels.ts';
import { t } from '../texts/index.ts';
import { Badge, Button, FormDialog, toastError } from '../ui/index.ts';
import { type Customer, refreshCustomers } from './queries.ts';
import { RecordDialog } from './RecordDialog.tsx';
import { WriteFirstButton } from './WriteFirst.tsx';

export const nameOf = (customer: Customer): string => customerName({ channel: customer.channel, customer });
export const numberOf = (customer: Customer): string => customerNumber({ channel: customer.channel, customer });

export function Tags({ customer }: { customer: Customer }): ReactNode {
  const { tags, blocked, optedOut, marketingStopped } = customer;
  return (
    <span className="row customer-tags">
      {blocked && (
        <Badge tone="danger" icon={Ban}>
          {t('Blocked')}
        </Badge>
      )}
      {optedOut && <Badge tone="danger">{t('Opted out')}</Badge>}
      {marketingStopped && !optedOut && <Badge tone="warning">{t('No promotions')}</Badge>}
      {tags.map((tag) => (
        <Badge key={tag} tone="accent">
          {tag}
        </Badge>
      ))}
    </span>
  );
}

function BlockButton({ customer }: { customer: Customer }): ReactNode {
  const { address, blocked } = customer;
  const [asking, setAsking] = useState(false);
  const change = useMutation({
    mutationFn: () => api(blocked ? 'POST /customers/unblock' : 'POST /customers/block', { body: { address } }),
    onSuccess: refreshCustomers,
    onError: toastError,
    onSettled: () => setAsking(false),
  });
  return (
    <>
      <Button
        size="small"
        icon={Ban}
        busy={change.isPending}
        onClick={() => (blocked ? change.mutate() : setAsking(true))}
      >
        {blocked ? t('Unblock') : t('Block')}
      </Button>
      {asking && (
        <FormDialog
          title={t('Block {name}?', { name: nameOf(customer) })}
          description={t(
            'Their open conversations are closed. What they write is logged, but neither the bot nor staff answer it. They are not told, and you can unblock them at any time.',
          )}
          submitLabel={t('Block customer')}
          danger
          busy={change.isPending}
          onSubmit={change.mutate}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

/** What staff know of a customer, with the means to change it. */
export function Record({ customer }: { customer: Customer }): ReactNode {
  const { name, profileName, notes } = customer;
  const [editing, setEditing] = useState(false);
  const facts = {
    [t('Name')]: name && <bdi>{name}</bdi>,
    [t('Profile')]: profileName !== name && profileName && <bdi>{profileName}</bdi>,
    [t('Number')]: <bdi>{numberOf(customer)}</bdi>,
  };
  return (
    <>
      <Facts className="details-facts" facts={facts} />
      <Tags customer={customer} />
      {notes && <p className="customer-notes">{notes}</p>}
      <div className="row">
        <Button size="small" icon={Pencil} onClick={() => setEditing(true)}>
          {t('Edit customer')}
        </Button>
        <WriteFirstButton customer={customer} />
        <BlockButton customer={customer} />
      </div>
      {editing && <RecordDialog customer={customer} onClose={() => setEditing(false)} />}
    </>
  );
}
