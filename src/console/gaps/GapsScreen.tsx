import './gaps.css';
import { useMutation } from '@tanstack/react-query';
import { Lightbulb } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { useSearchParams } from 'wouter';
import { api } from '../api/client.ts';
import { ConversationLink } from '../insights/ConversationLink.tsx';
import { formatDay } from '../knowledge/labels.ts';
import { rich, t } from '../texts/index.ts';
import { Badge, Button, Card, Empty, FormDialog, LinkButton, Loaded, Page, PageHeader, toast } from '../ui/index.ts';
import { GapEditor } from './GapEditor.tsx';
import { type Gap, idsOf, refreshGaps, useGaps } from './queries.ts';

function Dismiss({ gap }: { gap: Gap }): ReactNode {
  const [asking, setAsking] = useState(false);
  const dismiss = useMutation({
    mutationFn: () => api('POST /gaps/dismiss', { body: { messageIds: idsOf(gap) } }),
    onSuccess: () => toast(t('The gap is dismissed.')),
    onSettled: refreshGaps,
  });
  return (
    <>
      <Button variant="ghost" onClick={() => setAsking(true)}>
        {t('Dismiss')}
      </Button>
      {asking && (
        <FormDialog
          title={t('Dismiss this gap?')}
          description={t('It leaves the list, and returns only if a customer asks it again.')}
          submitLabel={t('Dismiss gap')}
          busy={dismiss.isPending}
          error={dismiss.error}
          onSubmit={dismiss.mutate}
          onClose={() => setAsking(false)}
        />
      )}
    </>
  );
}

function GapRow({ gap }: { gap: Gap }): ReactNode {
  const { label, customers, lastAskedAt, questions, picked } = gap;
  const staffReplied = questions.some((question) => question.staffReplied);
  return (
    <li className="gap">
      <div className="gap-text">
        <h2>
          <bdi>{label}</bdi>
        </h2>
        {picked && (
          <p className="small">
            {rich('Asked what they meant, they picked “{title}”.', { title: <bdi>{picked.title}</bdi> })}
          </p>
        )}
        <details>
          <summary className="muted small">
            {t('{customers, plural, one {# customer} other {# customers}} · last asked {day}', {
              customers,
              day: formatDay(lastAskedAt),
            })}
          </summary>
          <ul className="plain-list">
            {questions.map(({ id, conversationId, text }) => (
              <ConversationLink key={id} id={conversationId}>
                <span dir="auto">{text}</span>
              </ConversationLink>
            ))}
          </ul>
        </details>
      </div>
      <div className="row">
        {staffReplied && <Badge tone="accent">{t('Staff answered')}</Badge>}
        <div className="row">
          <LinkButton href={`/gaps?question=${questions[0]?.id}`}>
            {picked ? t('Add wording') : staffReplied ? t('Review draft') : t('Write answer')}
          </LinkButton>
          <Dismiss gap={gap} />
        </div>
      </div>
    </li>
  );
}

function GapList({ gaps }: { gaps: Gap[] }): ReactNode {
  return (
    <Card flush>
      {gaps.length === 0 ? (
        <Empty icon={Lightbulb} title={t('No gaps')}>
          {t(
            'When the bot cannot answer a question, it appears here, with a draft article once staff have answered it.',
          )}
        </Empty>
      ) : (
        <ol className="plain-list" aria-label={t('Gaps')}>
          {gaps.map((gap) => (
            <GapRow key={gap.questions[0]?.id} gap={gap} />
          ))}
        </ol>
      )}
    </Card>
  );
}

/** The list, or the editor for the gap that holds the message `?question=`. */
export default function GapsScreen(): ReactNode {
  const query = useGaps();
  const question = Number(useSearchParams()[0].get('question'));
  const opened = query.data?.find((gap) => idsOf(gap).includes(question));
  if (opened) return <GapEditor key={question} gap={opened} />;
  return (
    <Page>
      <PageHeader
        title={t('Knowledge gaps')}
        description={t('What the bot could not answer, most asked first. Nothing is published until you approve it.')}
      />
      <Loaded query={query}>{(gaps) => <GapList gaps={gaps} />}</Loaded>
    </Page>
  );
}
