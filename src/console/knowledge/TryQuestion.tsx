import { keepPreviousData, useQuery } from '@tanstack/react-query';
import { MessageCircleQuestion, Plus, SearchX } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import type { ResultOf } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { formatNumber, t } from '../texts/index.ts';
import { Badge, Card, Empty, Field, Input, LinkButton, Loaded, Notice, useDebounced } from '../ui/index.ts';
import { articleHref } from './labels.ts';
import { useIsEmpty } from './queries.ts';

type Found = ResultOf<'GET /knowledge/search'>;

function Hits({ question, confident, hits }: Found & { question: string }): ReactNode {
  // With no article of its own, a desk can only have found samples, and those cannot be edited.
  const areSamples = useIsEmpty();
  if (hits.length === 0) {
    const write = (
      <LinkButton href={`/knowledge/article?${new URLSearchParams({ title: question })}`} icon={Plus}>
        {t('Write an article for it')}
      </LinkButton>
    );
    return (
      <Card flush>
        <Empty icon={SearchX} title={t('The bot would find nothing')} actions={write}>
          {t('It would have no article to answer from.')}
        </Empty>
      </Card>
    );
  }
  return (
    <>
      {confident ? (
        <Notice tone="accent">{t('A clear match. The bot would send the first article even without a model.')}</Notice>
      ) : (
        <Notice tone="warning">
          {t(
            'No clear match, so a model would have to judge these. If one is right, add this question to its “Other ways to ask”.',
          )}
        </Notice>
      )}
      <Card flush>
        <ol className="plain-list knowledge-list">
          {hits.map(({ id, title, body, score }) => (
            <li key={id} className="knowledge-row">
              <span className="knowledge-text">
                <strong className="truncate" dir="auto">
                  {areSamples ? title : <Link href={articleHref(id)}>{title}</Link>}
                </strong>
                <span className="knowledge-excerpt muted" dir="auto">
                  {body.slice(0, 600)}
                </span>
              </span>
              <Badge>
                {t('Score {score}', {
                  score: formatNumber(score, { minimumFractionDigits: 2, maximumFractionDigits: 2 }),
                })}
              </Badge>
            </li>
          ))}
        </ol>
      </Card>
    </>
  );
}

export function TryQuestion(): ReactNode {
  const [params, setParams] = useSearchParams();
  const typed = params.get('q') ?? '';
  const question = useDebounced(typed.trim(), 400);
  const found = useQuery({
    queryKey: ['knowledge', 'search', question],
    queryFn: ({ signal }) => api('GET /knowledge/search', { query: { q: question }, signal }),
    enabled: question !== '',
    placeholderData: keepPreviousData,
  });

  return (
    <div className="stack">
      <Field label={t('What would the bot find for this?')}>
        <Input
          placeholder={t('Write a message as a customer would')}
          autoFocus
          maxLength={1000}
          value={typed}
          onChange={(event) => setParams({ q: event.target.value }, { replace: true })}
        />
      </Field>
      <div className="stack" aria-live="polite">
        {question ? (
          <Loaded query={found}>{(result) => <Hits question={question} {...result} />}</Loaded>
        ) : (
          <Empty icon={MessageCircleQuestion} title={t('See what the bot sees')}>
            {t('This runs the bot’s own search and lists the best articles. Nothing is sent to anyone.')}
          </Empty>
        )}
      </div>
    </div>
  );
}
