import { useMutation } from '@tanstack/react-query';
import { ThumbsDown, ThumbsUp } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Mark } from '../../review/quality/marks.ts';
import { api } from '../api/client.ts';
import { useSession } from '../api/session.ts';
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
  const [isRemoving, setRemoving] = useState(false);
  const { user } = useSession();
  const ownNote = mark?.staffName === user.name ? mark.note : '';
  const params = { id: messageId };
  const save = useMutation({
    mutationFn: (verdict: { good: boolean; note?: string } | null): Promise<unknown> =>
      verdict ? api('PUT /messages/:id/mark', { params, body: verdict }) : api('DELETE /messages/:id/mark', { params }),
    async onSuccess() {
      await refreshVerdicts(conversationId);
      setNote(undefined);
      setRemoving(false);
    },
    onError: toastError,
  });

  function choose(good: boolean): void {
    if (mark?.good !== good) save.mutate({ good });
    else if (mark.note) setRemoving(true);
    else save.mutate(null);
  }

  const choice = (good: boolean): ReactNode => (
    <Button
      size="small"
      icon={good ? ThumbsUp : ThumbsDown}
      className={good ? 'review-good' : 'review-bad'}
      aria-pressed={mark?.good === good}
      onClick={() => choose(good)}
    >
      {good ? t('Good') : t('Bad')}
    </Button>
  );

  return (
    <div className="review-mark">
      <div className="row">
        {mark && (
          <Button size="small" variant="ghost" onClick={() => setNote(ownNote)}>
            {ownNote ? t('Edit note') : t('Add a note')}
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
      {mark && isRemoving && (
        <FormDialog
          title={t('Remove the mark and its note?')}
          description={`${mark.staffName}: ${mark.note}`}
          submitLabel={t('Remove')}
          danger
          busy={save.isPending}
          onSubmit={() => save.mutate(null)}
          onClose={() => setRemoving(false)}
        />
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
