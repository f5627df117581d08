import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { Staff } from '../../handoff/queue.ts';
import { api } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { newRequestKey } from '../chat/keys.ts';
import { Field, FormDialog, Select, Textarea } from '../ui/index.ts';
import { type Conversation, refreshInbox, useItems } from './queries.ts';

const QUEUE = 'queue';

export function TransferDialog({ conversation, onClose }: { conversation: Conversation; onClose(): void }): ReactNode {
  const { id, state, assigneeId } = conversation;
  const { user } = useSession();
  const staff = useItems<Staff>('/staff');
  const [to, setTo] = useState('');
  const [note, setNote] = useState({ text: '', requestKey: '' });
  const transfer = useMutation({
    async mutationFn() {
      // The note goes first, so that it is there when the colleague looks.
      if (note.text.trim()) await api.post(`/conversations/${id}/notes`, note);
      await api.post(`/conversations/${id}/transfer`, { to: to === QUEUE ? null : to });
    },
    onSuccess: () => refreshInbox(id).then(onClose),
  });

  return (
    <FormDialog
      title="Transfer conversation"
      submitLabel="Transfer"
      busy={transfer.isPending}
      error={transfer.error ?? staff.error}
      onSubmit={transfer.mutate}
      onClose={onClose}
    >
      <Field label="To">
        <Select required value={to} onChange={(event) => setTo(event.target.value)}>
          <option value="">Choose…</option>
          {staff.data
            ?.filter((each) => each.id !== assigneeId)
            .map((each) => (
              <option key={each.id} value={each.id}>
                {each.id === user.id ? `${each.name} (you)` : each.name}
              </option>
            ))}
          {state !== 'queued' && <option value={QUEUE}>The queue, for anyone to claim</option>}
        </Select>
      </Field>
      <Field label="Private note" hint="Optional. The customer does not see it.">
        <Textarea
          value={note.text}
          onChange={(event) => setNote({ text: event.target.value, requestKey: newRequestKey() })}
        />
      </Field>
    </FormDialog>
  );
}
