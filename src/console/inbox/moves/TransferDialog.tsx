import { useMutation } from '@tanstack/react-query';
import { type ReactNode, useRef, useState } from 'react';
import { api } from '../../api/client.ts';
import { newRequestKey } from '../../chat/keys.ts';
import { t } from '../../texts/index.ts';
import { Field, FormDialog, Textarea } from '../../ui/index.ts';
import { type Conversation, refreshInbox } from '../queries.ts';
import { QUEUE, StaffField, transferTo } from './StaffField.tsx';

export function TransferDialog({ conversation, onClose }: { conversation: Conversation; onClose(): void }): ReactNode {
  const { id, state, assigneeId } = conversation;
  const [to, setTo] = useState('');
  const [note, setNote] = useState({ text: '', requestKey: '' });
  const transferredTo = useRef<string>(undefined);
  const transfer = useMutation({
    async mutationFn() {
      // The note goes last, so that a transfer which is refused leaves none. If the note fails, only it is tried again.
      if (transferredTo.current !== to) await transferTo(conversation, to);
      transferredTo.current = to;
      if (note.text.trim()) await api('POST /conversations/:id/notes', { params: { id }, body: note });
    },
    onSuccess: () => refreshInbox(id).then(onClose),
  });

  return (
    <FormDialog
      title={t('Transfer conversation')}
      submitLabel={t('Transfer')}
      busy={transfer.isPending}
      error={transfer.error}
      onSubmit={transfer.mutate}
      onClose={onClose}
    >
      <StaffField value={to} except={state === 'queued' ? QUEUE : assigneeId} onChange={setTo} />
      <Field label={t('Private note')} hint={t('Optional. The customer does not see it.')}>
        <Textarea
          value={note.text}
          onChange={(event) => setNote({ text: event.target.value, requestKey: newRequestKey() })}
        />
      </Field>
    </FormDialog>
  );
}
