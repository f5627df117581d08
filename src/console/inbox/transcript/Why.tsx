import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import { bodyOf, isRefused } from '../../../tools/status-line.ts';
import { useSession } from '../../api/session.ts';
import { ArticleDialog } from '../../articles/Articles.tsx';
import { articleHref } from '../../knowledge/labels.ts';
import { formatNumber, t } from '../../texts/index.ts';
import { Badge } from '../../ui/index.ts';
import { Facts } from '../Facts.tsx';
import type { Message } from '../queries.ts';

const elapsed = (ms: number): string =>
  ms < 1000 ? `${formatNumber(ms)}\u00a0ms` : `${formatNumber(ms / 1000, { maximumFractionDigits: 1 })}\u00a0s`;

const CALL_OUTCOMES: Record<string, string> = {
  ok: t('Worked##a tool'),
  refused: t('Refused##a tool'),
  declined: t('The service said no'),
  failed: t('Failed##a tool'),
  running: t('Cut off##a tool'),
};

function sourceOf({ model, kind, answered, articles }: Message): string {
  if (kind === 'handoff') return t('The conversation went to a person');
  if (answered === false) return t('The knowledge base did not cover the question');
  if (model)
    return articles.length > 0 ? t('Written from the articles below') : t('Written by the model, citing no article');
  return articles.length > 0 ? t('Quoted from the best-matching article') : t('One of the desk’s fixed notices');
}

function CitedArticle({ id, title }: Message['articles'][number]): ReactNode {
  const { user, demo } = useSession();
  const [reading, setReading] = useState(false);
  if (title === null) return <span className="muted">{t('An article that has since been deleted')}</span>;
  // A demo desk answers from sample articles, which cannot be edited.
  if (user.role === 'admin' && !demo)
    return (
      <Link href={articleHref(id)} dir="auto">
        {title}
      </Link>
    );
  return (
    <>
      <button type="button" className="why-article" dir="auto" onClick={() => setReading(true)}>
        {title}
      </button>
      {reading && <ArticleDialog id={id} title={title} onClose={() => setReading(false)} />}
    </>
  );
}

function ToolCall({ call }: { call: Message['toolCalls'][number] }): ReactNode {
  const result = call.result ?? '';
  // The log says `ok` whenever the service answered, even if its answer was no.
  const outcome = isRefused(result) ? 'declined' : call.status;
  return (
    <details>
      <summary>
        <code>{call.tool}</code> <Badge tone={outcome === 'ok' ? 'accent' : 'danger'}>{CALL_OUTCOMES[outcome]}</Badge>{' '}
        {call.durationMs !== null && <span className="muted">{elapsed(call.durationMs)}</span>}
      </summary>
      <pre>{JSON.stringify(call.arguments, null, 2)}</pre>
      {bodyOf(result) && <pre>{bodyOf(result)}</pre>}
    </details>
  );
}

/** What lay behind one reply of the bot. */
export function Why({ message }: { message: Message }): ReactNode {
  const { articles, toolCalls, model, latencyMs, inputTokens, outputTokens } = message;
  const facts = {
    [t('Reply')]: sourceOf(message),
    [t('Articles')]: articles.length > 0 && articles.map((article) => <CitedArticle key={article.id} {...article} />),
    [t('Tools')]: toolCalls.length > 0 && toolCalls.map((call, index) => <ToolCall key={index} call={call} />),
    [t('Model')]: model ?? t('None was used'),
    [t('Time taken')]: latencyMs !== null && elapsed(latencyMs),
    [t('Model usage')]:
      inputTokens !== null &&
      t('{read, number} word pieces read, {written, number} written', {
        read: inputTokens,
        written: outputTokens ?? 0,
      }),
  };
  return <Facts className="why" facts={facts} />;
}
