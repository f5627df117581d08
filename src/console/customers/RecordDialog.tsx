import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../api/client.ts';
import { namedBy } from '../editing/place-names.ts';
import { saveEdit } from '../editing/save-edit.ts';
import { t } from '../texts/index.ts';
import { Button, Field, FormDialog, Input, Textarea } from '../ui/index.ts';
import { type Customer, refreshCustomers, useTags } from './queries.ts';

const MOST_SUGGESTED = 8;

const tagsIn = (typed: string): string[] =>
  typed
    .split(/[,،，、]/)
    .map((tag) => tag.trim().toLowerCase())
    .filter(Boolean);

const FIELD_NAMES = { givenName: t('Name'), tags: t('Tags'), notes: t('Notes') };

export function RecordDialog({ customer, onClose }: { customer: Customer; onClose(): void }): ReactNode {
  const [base] = useState(customer);
  const [form, setForm] = useState({ givenName: base.givenName ?? '', notes: base.notes, tags: base.tags.join(', ') });
  const params = { id: customer.id };
  const tags = tagsIn(form.tags);
  const suggested = useTags().filter((tag) => !tags.includes(tag));
  const save = useMutation({
    mutationFn: () =>
      saveEdit({
        base,
        changes: { givenName: form.givenName || null, notes: form.notes, tags },
        read: () => api('GET /customers/:id', { params }),
        write: (merged, { was }) => api('PATCH /customers/:id', { params, body: { ...merged, was } }),
        nameOf: namedBy(FIELD_NAMES),
      }),
    onSuccess: () => refreshCustomers().then(onClose),
  });

  const control = (
    name: keyof typeof form,
  ): { value: string; onChange(event: { target: { value: string } }): void } => ({
    value: form[name],
    onChange: (event) => setForm({ ...form, [name]: event.target.value }),
  });
  return (
    <FormDialog
      title={t('Edit customer')}
      submitLabel={t('Save')}
      busy={save.isPending}
      error={save.error}
      onSubmit={save.mutate}
      onClose={onClose}
    >
      <Field label={t('Name')} hint={t('Leave it empty to use the name in their WhatsApp profile.')}>
        <Input maxLength={100} placeholder={customer.profileName ?? ''} {...control('givenName')} />
      </Field>
      <Field label={t('Tags')} hint={t('With commas between them, such as: vip, wholesale')}>
        <Input autoCapitalize="none" {...control('tags')} />
      </Field>
      {suggested.length > 0 && (
        <div className="row">
          {suggested.slice(0, MOST_SUGGESTED).map((tag) => (
            <Button
              key={tag}
              size="small"
              icon={Plus}
              onClick={() => setForm({ ...form, tags: [...tags, tag].join(', ') })}
            >
              {tag}
            </Button>
          ))}
        </div>
      )}
      <Field
        label={t('Notes')}
        hint={t('For staff. The bot never reads them, but they are in an export of the customer’s data.')}
      >
        <Textarea rows={5} maxLength={10_000} {...control('notes')} />
      </Field>
    </FormDialog>
  );
}
