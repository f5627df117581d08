import { stripVTControlCharacters } from 'node:util';
import { localTime } from '../platform/local-time.ts';
import { FATES, LOSS_CAUSES } from './account/names.ts';
import { FIGURES, type Figure } from './definitions.ts';
import { formatCount, formatDuration, formatMoney, formatShare, plural } from './format.ts';
import type { CommonQuestions } from './questions/common-questions.ts';
import type { Account, Agent, Insights, Share, Times } from './schema.ts';

const LABEL_WIDTH = 24;
const QUESTIONS_SHOWN = 10;

/** Customers wrote some of this, and it must not steer the terminal. */
const printable = (text: string): string => stripVTControlCharacters(text).replace(/[\p{Cc}\s]+/gu, ' ');

const line = (figure: Figure, value: string, depth = 0): string =>
  `${'  '.repeat(depth)}${FIGURES[figure].label}`.padEnd(LABEL_WIDTH) + value;

const counted = (count: number, label: string): string => `${formatCount(count).padStart(7)}  ${printable(label)}`;

const times = ({ count, meanMs, medianMs, p95Ms }: Times): string =>
  count
    ? `usually ${formatDuration(medianMs)}, on average ${formatDuration(meanMs)}, 95% within ${formatDuration(p95Ms)}`
    : 'none';

const breakdown = (figure: Figure, shares: Share[]): string[] =>
  shares.some(({ count }) => count)
    ? [FIGURES[figure].label, ...shares.map(({ count, label }) => counted(count, label))]
    : [];

function questionLines({ questions, sample }: CommonQuestions): string[] {
  if (questions.length === 0) return [];
  return [
    `Most common questions${sample.complete ? '' : `, in the latest ${plural(sample.messages, 'message')}`}`,
    ...questions
      .slice(0, QUESTIONS_SHOWN)
      .map(({ count, label, answered }) => counted(count, `${label} (bot answered ${formatShare(answered, count)})`)),
  ];
}

function resultLines(insights: Insights): string[] {
  const { active, previous } = insights;
  const share = (count: number, whole: number): string => `${formatCount(count)} (${formatShare(count, whole)})`;
  const beside = (now: string, before: string): string => `${now.padEnd(18)}before: ${before}`;
  const result = (figure: 'helped' | 'notHelped' | 'handedOver'): string =>
    line(figure, beside(share(insights[figure], active), share(previous[figure], previous.active)), 1);
  return [
    line('active', beside(formatCount(active), formatCount(previous.active))),
    result('helped'),
    line('confirmed', share(insights.confirmed, active), 2),
    result('notHelped'),
    result('handedOver'),
  ];
}

function accountLines({ received, losses, ...counts }: Account, timeZone: string): string[] {
  const unlisted = counts.unaccounted - losses.length;
  return [
    `What became of ${plural(received, 'customer message')}`,
    ...FATES.map((fate) => line(fate, formatCount(counts[fate]), 1)),
    ...losses.map(({ at, cause, url }) => {
      const { date, time } = localTime(new Date(at), timeZone);
      return `    ${date} ${time}  ${LOSS_CAUSES[cause]}: ${url}`;
    }),
    ...(unlisted > 0 ? [`    and ${formatCount(unlisted)} more before these`] : []),
  ];
}

function agentLine({ name, conversations, replies, resolved, medianMs, meanRating }: Agent): string {
  const figures = [
    plural(conversations, 'conversation'),
    plural(replies, 'reply', 'replies'),
    `${formatCount(resolved)} resolved`,
    medianMs !== null && `first reply usually in ${formatDuration(medianMs)}`,
    meanRating !== null && `rated ${meanRating.toFixed(1)}`,
  ];
  return `  ${printable(name)} `.padEnd(LABEL_WIDTH) + figures.filter(Boolean).join(', ');
}

/** The figures as plain text. */
export function writeReport(insights: Insights, questions: CommonQuestions): string {
  const { from, to, timeZone, previous, agents, tokens, cost } = insights;
  const count = (figure: 'messages' | 'received' | 'fromBot' | 'fromStaff' | 'failed', depth = 0): string =>
    line(figure, formatCount(insights[figure]), depth);

  const sections = [
    [`${from} to ${to}, ${timeZone}`, `Before: ${previous.from} to ${previous.to}`],
    resultLines(insights),
    accountLines(insights.account, timeZone),
    [count('messages'), count('received', 1), count('fromBot', 1), count('fromStaff', 1), count('failed')],
    [line('botTime', times(insights.botTime)), line('staffTime', times(insights.staffTime))],
    agents.length > 0 ? [FIGURES.agents.label, ...agents.map(agentLine)] : [],
    [
      line('tokens', `${formatCount(tokens.input)} units read, ${formatCount(tokens.output)} written`),
      line('cost', cost.total > 0 ? formatMoney(cost.total, cost.currency) : 'none at the prices that are set'),
    ],
    ...(['reasons', 'topics', 'articles', 'ratings'] as const).map((figure) => breakdown(figure, insights[figure])),
    questionLines(questions),
  ];
  return sections.flatMap((lines) => (lines.length > 0 ? [lines.join('\n')] : [])).join('\n\n');
}
