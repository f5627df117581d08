import type { ReactNode } from 'react';
import { DELETED_ARTICLE } from '../../insights/definitions.ts';
import type { Insights, Times } from '../../insights/schema.ts';
import { formatNumber, rich, t } from '../texts/index.ts';
import { AccountLine } from './AccountLine.tsx';
import { Agents } from './Agents.tsx';
import { Breakdown, Tile } from './Figures.tsx';
import { formatDuration, formatMoney, formatRating } from './format.ts';
import { REASONS } from './labels.ts';
import { Questions } from './Questions.tsx';
import { Results } from './Results.tsx';
import { VolumeChart } from './VolumeChart.tsx';

function TimeTile({ figure, times }: { figure: 'botTime' | 'staffTime'; times: Times }): ReactNode {
  if (times.count === 0) return <Tile figure={figure} value="–" note={t('No replies')} />;
  const value = rich('{time} <small>usually</small>', {
    time: formatDuration(times.medianMs),
    small: (words) => <small className="muted">{words}</small>,
  });
  const note = t('Average {mean} · 19 in 20 within {most}', {
    mean: formatDuration(times.meanMs),
    most: formatDuration(times.p95Ms),
  });
  return <Tile figure={figure} value={value} note={note} />;
}

function Tiles({ insights, priced }: { insights: Insights; priced: boolean }): ReactNode {
  const { messages, received, failed, tokens, cost, meanRating } = insights;
  const sent = insights.fromBot + insights.fromStaff;
  const rated = insights.ratings.reduce((total, { count }) => total + count, 0);
  const money = (amount: number): string => formatMoney(amount, cost.currency);
  return (
    <div className="tiles">
      <TimeTile figure="botTime" times={insights.botTime} />
      <TimeTile figure="staffTime" times={insights.staffTime} />
      <Tile
        figure="ratings"
        value={formatRating(meanRating)}
        note={t('{count, plural, =0 {None given} one {From # rating} other {Average of # ratings}}', { count: rated })}
      />
      <Tile
        figure="failed"
        value={formatNumber(failed)}
        note={t('{count, plural, one {Of # message sent} other {Of # messages sent}}', { count: sent })}
      />
      <Tile
        figure="messages"
        value={formatNumber(messages)}
        note={t('{received, number} received · {sent, number} sent', { received, sent })}
      />
      <Tile
        figure="tokens"
        value={formatNumber(tokens.input + tokens.output)}
        note={t('Units: {input, number} read · {output, number} written', tokens)}
      />
      <Tile
        figure="cost"
        value={priced ? money(cost.total) : '–'}
        note={
          priced
            ? t('AI {model} · messages {messages}', { model: money(cost.model), messages: money(cost.messages) })
            : t('No prices are set')
        }
      />
    </div>
  );
}

export function Report({ insights, priced }: { insights: Insights; priced: boolean }): ReactNode {
  const reasons = insights.reasons.map((share) => ({ ...share, label: REASONS[share.value] ?? share.label }));
  const deleted = insights.articles.filter(({ label }) => label === DELETED_ARTICLE);
  const articles = insights.articles.map((share) =>
    deleted.includes(share)
      ? { ...share, label: t('Deleted article {number}', { number: deleted.indexOf(share) + 1 }) }
      : share,
  );
  const ratings = insights.ratings.map((share) => ({ ...share, label: t('{score} of 5', { score: share.value }) }));
  return (
    <>
      <Results insights={insights} />
      <AccountLine account={insights.account} />
      <Tiles insights={insights} priced={priced} />
      <Agents agents={insights.agents} />
      <VolumeChart insights={insights} />
      <Questions from={insights.from} to={insights.to} />
      <div className="panels">
        <Breakdown figure="reasons" shares={reasons} empty={t('No conversation was handed over.')} />
        <Breakdown figure="topics" shares={insights.topics} empty={t('No handoff has been given a topic.')} />
      </div>
      <div className="panels">
        <Breakdown
          figure="articles"
          shares={articles}
          of={insights.active}
          empty={t('The bot answered from no article.')}
        />
        <Breakdown
          figure="ratings"
          shares={ratings}
          empty={t('No customer gave a rating. Asking for one is a setting.')}
        />
      </div>
    </>
  );
}
