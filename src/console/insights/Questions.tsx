import { useQuery } from '@tanstack/react-query';
import { type ReactNode, useState } from 'react';
import type { CommonQuestions } from '../../insights/questions/common-questions.ts';
import { api } from '../api/client.ts';
import { formatNumber, t } from '../texts/index.ts';
import { Badge, Button, Dialog, Loaded } from '../ui/index.ts';
import { ConversationLink } from './ConversationLink.tsx';
import { Meter, Panel } from './Figures.tsx';
import { formatShare } from './format.ts';
import { useView } from './view.ts';

type Group = CommonQuestions['questions'][number];

const FIRST_SHOWN = 8;
const PAGE = 50;

function Messages({ group, onClose }: { group: Group; onClose(): void }): ReactNode {
  const [shown, setShown] = useState(PAGE);
  const description = t('Asked {count, plural, one {# time} other {# times}}. The bot answered {answered, number}.', {
    count: group.count,
    answered: group.answered,
  });
  return (
    <Dialog wide title={group.label} description={description} onClose={onClose}>
      <ul className="plain-list">
        {group.messages.slice(0, shown).map(({ id, conversationId, text, answered }) => (
          <ConversationLink
            key={id}
            id={conversationId}
            aside={answered && <Badge tone="accent">{t('Bot answered')}</Badge>}
          >
            <span dir="auto">{text}</span>
          </ConversationLink>
        ))}
      </ul>
      {shown < group.count && <Button onClick={() => setShown(shown + PAGE)}>{t('Show more')}</Button>}
    </Dialog>
  );
}

function Groups({ questions, sample }: CommonQuestions): ReactNode {
  const { question, show } = useView();
  const [all, setAll] = useState(false);
  const opened = questions.find(({ label }) => label === question);
  if (questions.length === 0) return <p className="muted">{t('No customer asked a question in this range.')}</p>;
  return (
    <>
      <p className="muted">
        {sample.complete
          ? t('Read from {count, plural, one {# customer message} other {# customer messages}}.', {
              count: sample.messages,
            })
          : t('Read from the latest {count, number} customer messages.', { count: sample.messages })}{' '}
        {t('Greetings, commands and requests for a person among them join no group.')}
      </p>
      <div className="bars">
        {(all ? questions : questions.slice(0, FIRST_SHOWN)).map(({ label, count, answered, examples, messages }) => (
          <button
            key={messages[0]?.id}
            type="button"
            className="figure question"
            onClick={() => show({ question: label })}
          >
            <strong>{formatNumber(count)}</strong>
            <span className="question-text">
              <span dir="auto">{label}</span>
              <span className="muted small truncate" dir="auto">
                {examples.slice(1, 3).join(' · ')}
              </span>
            </span>
            <span className="question-answered muted small">
              {t('Bot answered {share}', { share: formatShare(answered, count) })}
              <Meter part={answered} whole={count} />
            </span>
          </button>
        ))}
      </div>
      {!all && questions.length > FIRST_SHOWN && (
        <Button onClick={() => setAll(true)}>{t('Show more questions')}</Button>
      )}
      {opened && <Messages group={opened} onClose={() => show({ question: undefined })} />}
    </>
  );
}

/** Loads apart from the figures, so that grouping never holds them up. */
export function Questions({ from, to }: { from: string; to: string }): ReactNode {
  const query = useQuery({
    queryKey: ['insights', 'questions', from, to],
    queryFn: () => api('GET /insights/questions', { query: { from, to } }),
    gcTime: 0,
  });
  return (
    <Panel title={t('Most common questions')}>
      <Loaded query={query}>{(common) => <Groups {...common} />}</Loaded>
    </Panel>
  );
}
