import { useMutation, useQuery } from '@tanstack/react-query';
import { HeartPulse, Sparkles } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Problem, Health as Report } from '../../review/quality/health.ts';
import { api } from '../api/client.ts';
import { formatNumber, t } from '../texts/index.ts';
import { Badge, Button, Card, Empty, LinkButton, Loaded, Select, type Tone, toast, toastError } from '../ui/index.ts';
import { LooksRight } from './doubts/LooksRight.tsx';
import { WaitingConflict } from './import/Conflicts.tsx';
import { articleHref } from './labels.ts';
import { refreshKnowledge } from './queries.ts';

/** `log` filters the conversations that show the problem. */
const KINDS: Record<Problem['kind'], { label: string; tone: Tone; log?: Record<string, string> }> = {
  conflict: { label: t('Differs from its source'), tone: 'danger' },
  check: { label: t('Check##an article'), tone: 'warning' },
  marked_bad: { label: t('Marked bad'), tone: 'danger', log: { mark: 'bad' } },
  file_failed: { label: t('File not sent'), tone: 'warning' },
  handoffs: { label: t('Often handed over'), tone: 'warning', log: { handoff: 'any' } },
  misses_questions: { label: t('Misses questions'), tone: 'warning', log: {} },
  duplicate: { label: t('Duplicated'), tone: 'info' },
  thin: { label: t('Too thin'), tone: 'info' },
  unused: { label: t('Unused'), tone: 'neutral' },
};

const PAGE = 50;

function Row({ problem, editable }: { problem: Problem; editable: boolean }): ReactNode {
  const { kind, article, evidence, quotes, suggestion, other, conflict } = problem;
  const { label, tone, log } = KINDS[kind];
  const link = (href: string, text: string): ReactNode => (
    <LinkButton size="small" href={href}>
      {text}
    </LinkButton>
  );
  return (
    <li className="health-problem">
      <div>
        <div className="row">
          <h2 dir="auto">{article.title}</h2>
          <Badge tone={tone}>{label}</Badge>
          {kind === 'misses_questions' && <Badge icon={Sparkles}>{t('Model-labelled')}</Badge>}
        </div>
        <p>{evidence}</p>
        {quotes.map((quote) => (
          <blockquote key={quote} dir="auto">
            {quote}
          </blockquote>
        ))}
        <p className="muted">{suggestion}</p>
        {conflict && <WaitingConflict conflict={conflict} />}
      </div>
      <div className="row">
        {log && link(`/review?${new URLSearchParams({ article: article.id, ...log })}`, t('See conversations'))}
        {kind === 'check' && <LooksRight id={article.id} />}
        {editable && other && link(articleHref(other.id), t('Edit the other'))}
        {editable && link(articleHref(article.id), t('Edit article'))}
      </div>
    </li>
  );
}

function CheckWithModel(): ReactNode {
  const check = useMutation({
    mutationFn: () => api('POST /knowledge/health/check'),
    onSuccess({ checked, left }) {
      if (checked === 0) return toast(t('There is nothing new to check.'));
      toast(
        left > 0
          ? t(
              'The model checked {count, plural, one {# article} other {# articles}}. Check again for the other {left, number}.',
              { count: checked, left },
            )
          : t('The model checked {count, plural, one {# article} other {# articles}}.', { count: checked }),
      );
    },
    onError: toastError,
    onSettled: refreshKnowledge,
  });
  return (
    <Button icon={Sparkles} busy={check.isPending} onClick={() => check.mutate()}>
      {t('Check with the model')}
    </Button>
  );
}

function Problems({ days, articles, samples, modelAvailable, checkedByModel, problems }: Report): ReactNode {
  const [kind, setKind] = useState('');
  const [shown, setShown] = useState(PAGE);
  const chosen = problems.filter((problem) => !kind || problem.kind === kind);
  return (
    <>
      <div className="row knowledge-filters">
        <Select aria-label={t('Problem')} value={kind} onChange={(event) => setKind(event.target.value)}>
          <option value="">
            {t('All problems')} ({formatNumber(problems.length)})
          </option>
          {Object.entries(KINDS).map(([value, { label }]) => (
            <option key={value} value={value}>
              {label} ({formatNumber(problems.filter((problem) => problem.kind === value).length)})
            </option>
          ))}
        </Select>
        {modelAvailable && <CheckWithModel />}
        <output className="muted">
          {t(
            '{count, plural, one {# article} other {# articles}} over {days, number} days{checked, plural, =0 {} other {, # checked by the model}}',
            { count: articles, days, checked: checkedByModel },
          )}
        </output>
      </div>
      <Card flush>
        {chosen.length === 0 && (
          <Empty icon={HeartPulse} title={t('Nothing to fix')}>
            {t(
              'Articles show up here when they are unused, duplicated or too thin, or lead to handoffs and bad marks.',
            )}
          </Empty>
        )}
        <ul className="plain-list knowledge-list">
          {chosen.slice(0, shown).map((problem) => (
            <Row
              key={`${problem.kind} ${problem.article.id} ${problem.other?.id}`}
              problem={problem}
              editable={!samples}
            />
          ))}
        </ul>
      </Card>
      {chosen.length > shown && <Button onClick={() => setShown(shown + PAGE)}>{t('Show more')}</Button>}
    </>
  );
}

export function Health(): ReactNode {
  const query = useQuery({ queryKey: ['knowledge', 'health'], queryFn: () => api('GET /knowledge/health') });
  return <Loaded query={query}>{(report) => <Problems {...report} />}</Loaded>;
}
