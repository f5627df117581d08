import { useMutation, useQuery } from '@tanstack/react-query';
import { ArrowLeft } from 'lucide-react';
import { type ReactNode, useId, useState } from 'react';
import { Link, useLocation } from 'wouter';
import type { GapDraft } from '../../review/gaps/draft.ts';
import { REMOVED } from '../../review/gaps/removed.ts';
import { api } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { DraftNotice } from '../editing/DraftNotice.tsx';
import { useDraft } from '../editing/use-draft.ts';
import { refreshKnowledge } from '../knowledge/queries.ts';
import { TrialButton } from '../tests/TrialButton.tsx';
import { t } from '../texts/index.ts';
import { Button, Field, Input, Loaded, Notice, Page, PageHeader, Section, Textarea, toast } from '../ui/index.ts';
import { Asked } from './Asked.tsx';
import { draftKeyOf } from './drafts.ts';
import { type Gap, idsOf, refreshGaps } from './queries.ts';
import { Similar } from './Similar.tsx';

function originOf({ answer, writtenBy }: GapDraft): string {
  if (!answer) return t('No member of staff has answered this yet, so the answer is yours to write.');
  return writtenBy === 'model'
    ? t(
        'Worded by the model from what staff answered. Check that it holds for every customer and has no personal details.',
      )
    : t('Taken from what staff answered. Check that it holds for every customer and has no personal details.');
}

function DraftForm({ gap, draft }: { gap: Gap; draft: GapDraft }): ReactNode {
  const [, navigate] = useLocation();
  const { user } = useSession();
  const [key] = useState(() => draftKeyOf(user.id, idsOf(gap)));
  const [proposed] = useState({ title: draft.title, body: draft.body, questions: draft.questions, chosen: idsOf(gap) });
  const typed = useDraft(key, proposed);
  const { chosen, ...text } = typed.value;
  const messageIds = chosen.filter((id) => idsOf(gap).includes(id));
  const article = { ...text, questions: text.questions.filter((question) => question.trim()) };
  const isRecommended = draft.similar.some(({ recommended }) => recommended);

  /** A question that the answer does not cover must not lead the bot to it. */
  function choose(ids: number[]): void {
    const wordingsOf = (among: number[]): string[] =>
      draft.wordings.flatMap(({ id, text: wording }) =>
        among.includes(id) && wording !== text.title ? [wording] : [],
      );
    const [before, after] = [wordingsOf(messageIds), wordingsOf(ids)];
    const kept = text.questions.filter((question) => after.includes(question) || !before.includes(question));
    const added = after.filter((wording) => !before.includes(wording));
    typed.edit({ questions: [...new Set([...kept, ...added])], chosen: ids });
  }

  async function published(): Promise<void> {
    void refreshKnowledge();
    await refreshGaps();
    typed.discard();
    navigate('/gaps', { replace: true });
    toast(t('Published. The bot uses it from now on.'));
  }

  function cancel(): void {
    typed.discard();
    navigate('/gaps');
  }

  const approve = useMutation({
    mutationFn: () => api('POST /gaps/approve', { body: { ...article, messageIds } }),
    onSuccess: published,
  });
  const similar = (
    <Similar
      articles={draft.similar}
      wordings={[article.title, ...article.questions]}
      messageIds={messageIds}
      onAdded={published}
    />
  );

  return (
    <>
      <DraftNotice draft={typed} />
      {draft.forSampleShop && (
        <Notice tone="info">
          {t('What you approve joins the sample shop’s articles. It goes when they do, and a live desk never uses it.')}
        </Notice>
      )}
      <Asked gap={gap} answer={draft.answer} chosen={messageIds} onChoose={choose} />
      {isRecommended && similar}
      <Section title={t('New article')} description={originOf(draft)}>
        <form
          className="stack"
          onSubmit={(event) => {
            event.preventDefault();
            approve.mutate();
          }}
        >
          <Field label={t('Title')}>
            <Input required value={text.title} onChange={(event) => typed.edit({ title: event.target.value })} />
          </Field>
          <Field
            label={t('Answer')}
            hint={
              text.body.includes(REMOVED) &&
              t('A personal detail was taken out at each {mark}. Reword those places.', { mark: REMOVED })
            }
          >
            <Textarea
              required
              rows={6}
              value={text.body}
              onChange={(event) => typed.edit({ body: event.target.value })}
            />
          </Field>
          <Field label={t('Other ways to ask')} hint={t('One to a line. They help the bot find this article.')}>
            <Textarea
              value={text.questions.join('\n')}
              onChange={(event) => typed.edit({ questions: event.target.value.split('\n') })}
            />
          </Field>
          {approve.error && <Notice tone="danger">{approve.error.message}</Notice>}
          <div className="row">
            <Button type="submit" variant={isRecommended ? 'secondary' : 'primary'} busy={approve.isPending}>
              {t('Approve and publish')}
            </Button>
            <TrialButton trial={{ article }} disabled={!article.title.trim()} />
            <Button onClick={cancel}>{typed.fields.length > 0 ? t('Discard changes') : t('Cancel')}</Button>
          </div>
        </form>
      </Section>
      {!isRecommended && similar}
    </>
  );
}

export function GapEditor({ gap }: { gap: Gap }): ReactNode {
  const opening = useId();
  // Drafted once, since it may cost a model call and must not change under the admin's edits.
  const query = useQuery({
    queryKey: ['gap-draft', opening],
    queryFn: () => api('POST /gaps/draft', { body: { messageIds: idsOf(gap) } }),
    staleTime: 'static',
    gcTime: 0,
  });
  return (
    <Page narrow>
      <Link href="/gaps" className="gap-back">
        <ArrowLeft /> {t('All gaps')}
      </Link>
      <PageHeader title={t('Fill a gap')} />
      <Loaded query={query}>{(draft) => <DraftForm gap={gap} draft={draft} />}</Loaded>
    </Page>
  );
}
