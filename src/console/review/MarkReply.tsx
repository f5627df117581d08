import { useMutation } from '@tanstack/react-query';
import { ThumbsDown, ThumbsUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Mark } from '../../review/quality/marks.ts';
import { api } from '../api/client.ts';
import { t } from '../texts/index.ts';
import { Button, Field, FormDialog, Textarea, toastError } from '../ui/index.ts';
import { refreshVerdicts } from './queries.ts';

interface Props {
  conversationId: string;
  messageId: string;
  mark: Mark | undefined;
}

export function MarkReply({ conversationId, messageId, mark }: Props): ReactNode {
  const [note, setNote] = useState<string>();
  const params = { id: messageId };
  const save = useMutation({
    mutationFn: (verdict: Pick<Mark, 'good' | 'note'> | null): Promise<unknown> =>
      verdict ? api('PUT /messages/:id/mark', { params, body: verdict }) : api('DELETE /messages/:id/mark', { params }),
    async onSuccess() {
      await refreshVerdicts(conversationId);
      setNote(undefined);
    },
    onError: toastError,
  });

  const choice = (good: boolean): ReactNode => (
    <Button
      size="small"
      icon={good ? ThumbsUp : ThumbsDown}
      className={good ? 'review-good' : 'review-bad'}
      aria-pressed={mark?.good === good}
      onClick={() => save.mutate(mark?.good === good ? null : { good, note: mark?.note ?? '' })}
    >
      {good ? t('Good') : t('Bad')}
    </Button>
  );

  return (
    <div className="review-mark">
      <div className="row">
        {mark && (
          <Button size="small" variant="ghost" onClick={() => setNote(mark.note)}>
            {mark.note ? t('Edit note') : t('Add a note')}
          </Button>
        )}
        {choice(true)}
        {choice(false)}
      </div>
      {mark?.note && (
        <p className="review-note">
          <bdi className="muted">{mark.staffName}:</bdi> <bdi>{mark.note}</bdi>
        </p>
      )}
      {mark && note !== undefined && (
        <FormDialog
          title={mark.good ? t('What was good about it?') : t('What was wrong with it?')}
          submitLabel={t('Save note')}
          busy={save.isPending}
          error={save.error}
          onSubmit={() => save.mutate({ good: mark.good, note })}
          onClose={() => setNote(undefined)}
        >
          <Field label={t('Note')} hint={t('Only admins see it.')}>
            <Textarea maxLength={2000} value={note} onChange={(event) => setNote(event.target.value)} />
          </Field>
        </FormDialog>
      )}
    </div>
  );
}
