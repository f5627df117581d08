import { useMutation } from '@tanstack/react-query';
import { Plus } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../api/client.ts';
import { t } from '../texts/index.ts';
import { Button, Field, FormDialog, Input, Textarea } from '../ui/index.ts';
import { type Customer, refreshCustomers, useTags } from './queries.ts';

const MOST_SUGGESTED = 8;

const tagsIn = (typed: string): string[] =>
  typed
    .split(/[,،，、]/)
    .map((tag) => tag.trim().toLowerCase())
    .filter(Boolean);

export function RecordDialog({ customer, onClose }: { customer: Customer; onClose(): void }): ReactNode {
  const [before] = useState({
    givenName: customer.givenName ?? '',
    notes: customer.notes,
    tags: customer.tags.join(', '),
  });
  const [form, setForm] = useState(before);
  const tags = tagsIn(form.tags);
  const suggested = useTags().filter((tag) => !tags.includes(tag));
  const save = useMutation({
    // Only what was changed, so that a colleague's change to another field stays.
    mutationFn: () =>
      api('PATCH /customers/:id', {
        params: { id: customer.id },
        body: {
          givenName: form.givenName === before.givenName ? undefined : form.givenName,
          notes: form.notes === before.notes ? undefined : form.notes,
          tags: form.tags === before.tags ? undefined : tags,
        },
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
