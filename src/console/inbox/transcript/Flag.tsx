import { useMutation, useQuery } from '@tanstack/react-query';
import { Flag as FlagIcon } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { api } from '../../api/client.ts';
import { t } from '../../texts/index.ts';
import { Field, FormDialog, Textarea, toast } from '../../ui/index.ts';

/** Sends a wrong answer of the bot to the admins' review. */
export function Flag({ conversationId, messageId }: { conversationId: string; messageId: string }): ReactNode {
  const [note, setNote] = useState<string>();
  const flagged = useQuery({
    queryKey: ['inbox', 'flags', conversationId],
    queryFn: () => api('GET /conversations/:id/flags', { params: { id: conversationId } }),
  });
  const flag = useMutation({
    mutationFn: () => api('POST /messages/:id/flag', { params: { id: messageId }, body: { note } }),
    async onSuccess() {
      await flagged.refetch();
      setNote(undefined);
      toast(t('Flagged. Admins see it under Review.'));
    },
  });
  const isFlagged = flagged.data?.items.includes(messageId);

  return (
    <>
      <button type="button" className="message-action" onClick={() => setNote('')}>
        {isFlagged && <FlagIcon />}
        {isFlagged ? t('Flagged') : t('Flag')}
      </button>
      {note !== undefined && (
        <FormDialog
          title={t('Flag a wrong answer')}
          description={t(
            'An admin can then correct the article behind it. The customer is not told, so reply to them yourself.',
          )}
          submitLabel={t('Flag answer')}
          busy={flag.isPending}
          error={flag.error}
          onSubmit={flag.mutate}
          onClose={() => setNote(undefined)}
        >
          <Field label={t('What is wrong with it?')} hint={t('Optional.')}>
            <Textarea maxLength={2000} value={note} onChange={(event) => setNote(event.target.value)} />
          </Field>
        </FormDialog>
      )}
    </>
  );
}
