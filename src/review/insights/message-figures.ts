import type { Settings } from '../../settings/schema.ts';
import { type Range, splitRange, startOfDay } from './range.ts';
import type { Insights } from './schema.ts';
import type { Select } from './scope.ts';
import { FAILURES, MESSAGES } from './sources.ts';

interface Tally {
  /** From 1. */
  period: number;
  author: string;
  count: number;
  input: number | null;
  output: number | null;
}

type Volume = Pick<Insights, 'received' | 'fromBot' | 'fromStaff'>;
type MessageFigures = Volume & Pick<Insights, 'messages' | 'failed' | 'unit' | 'volume' | 'tokens' | 'cost'>;

const TALLY = `
  SELECT width_bucket(created_at, $4::timestamptz[]) AS period, author, count(*)::int,
    sum(input_tokens)::float AS input, sum(output_tokens)::float AS output
  FROM (${MESSAGES}) m GROUP BY 1, 2`;

const sum = (tallies: Tally[], field: 'count' | 'input' | 'output'): number =>
  tallies.reduce((total, tally) => total + (tally[field] ?? 0), 0);

function volumeOf(tallies: Tally[]): Volume {
  const by = (author: string): number =>
    sum(
      tallies.filter((tally) => tally.author === author),
      'count',
    );
  return { received: by('customer'), fromBot: by('bot'), fromStaff: by('staff') };
}

const roundMoney = (amount: number): number => Number(amount.toFixed(8));

export async function countMessages(select: Select, range: Range, prices: Settings['prices']): Promise<MessageFigures> {
  const { unit, periods } = splitRange(range);
  const [tallies, [failures]] = await Promise.all([
    select<Tally>(TALLY, [periods.map(({ from }) => startOfDay(from, range.timeZone))]),
    select<{ count: number }>(`SELECT count(*)::int FROM (${FAILURES}) m`),
  ]);
  const { received, fromBot, fromStaff } = volumeOf(tallies);
  const failed = failures?.count ?? 0;
  const tokens = { input: sum(tallies, 'input'), output: sum(tallies, 'output') };
  const model = (tokens.input * prices.millionInputTokens + tokens.output * prices.millionOutputTokens) / 1e6;
  const messages = received * prices.inboundMessage + (fromBot + fromStaff - failed) * prices.outboundMessage;
  return {
    messages: sum(tallies, 'count'),
    received,
    fromBot,
    fromStaff,
    failed,
    unit,
    volume: periods.map((dates, at) => ({ ...dates, ...volumeOf(tallies.filter(({ period }) => period === at + 1)) })),
    tokens,
    cost: {
      currency: prices.currency,
      model: roundMoney(model),
      messages: roundMoney(messages),
      total: roundMoney(model + messages),
    },
  };
}
