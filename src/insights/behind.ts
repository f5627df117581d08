import { z } from 'zod';
import { shownName } from '../conversation/log/customer-name.ts';
import { FATES, type Fate } from './account/names.ts';
import type { Dates } from './dates.ts';
import type { Figure } from './definitions.ts';
import { resolveRange } from './range.ts';
import { type InsightParts, selectWithin } from './scope.ts';
import { BOT_TIMES, CONVERSATIONS, FAILURES, FATES_WITHIN, MESSAGES, STAFF_TIMES, STAFF_WORK } from './sources.ts';
import { summariseSince } from './summaries.ts';

export const behindSchema = z.object({
  items: z.array(
    z.object({
      id: z.string(),
      customer: z.string(),
      opening: z.string().describe('The customer’s first message.'),
      createdAt: z.date(),
      amount: z.number().describe('What it adds to the figure. For a response time, its longest, in milliseconds.'),
    }),
  ),
  next: z.string().nullable().describe('Pass as `cursor` for the next page.'),
  conversations: z.int().describe('On all pages.'),
  total: z.number().describe('The figure itself. For a response time, the number of replies measured.'),
});

export type Behind = z.infer<typeof behindSchema>;

export interface BehindQuery extends Partial<Dates> {
  figure: Figure;
  /** One reason, topic, article, rating or member of staff. */
  value?: string | undefined;
  cursor: number;
  limit: number;
}

interface Selection {
  source: string;
  where?: string;
  /** SQL for how much a conversation adds to the figure. By default that is its number of rows. */
  part?: string;
  /** SQL for the amount that is shown beside a conversation. By default that is `part`. */
  amount?: string;
}

const facet = (column: string): Selection => ({
  source: CONVERSATIONS,
  where: `${column}::text = coalesce(value, ${column}::text)`,
});

const COST = `sum(
  (coalesce(input_tokens, 0) * "millionInputTokens" + coalesce(output_tokens, 0) * "millionOutputTokens") / 1e6
  + CASE WHEN author = 'customer' THEN "inboundMessage" WHEN status <> 'failed' THEN "outboundMessage" ELSE 0 END)`;

const BY_FATE = Object.fromEntries(
  FATES.map((fate) => [fate, { source: FATES_WITHIN, where: `fate = '${fate}'` }]),
) as Record<Fate, Selection>;

const SUMMARISED = [CONVERSATIONS, FATES_WITHIN, STAFF_WORK];

const SELECTIONS: Record<Figure, Selection> = {
  messages: { source: MESSAGES },
  received: { source: MESSAGES, where: "author = 'customer'" },
  fromBot: { source: MESSAGES, where: "author = 'bot'" },
  fromStaff: { source: MESSAGES, where: "author = 'staff'" },
  failed: { source: FAILURES },
  active: { source: CONVERSATIONS },
  helped: { source: CONVERSATIONS, where: 'helped' },
  notHelped: { source: CONVERSATIONS, where: "NOT helped AND outcome <> 'handedOver'" },
  handledByBot: { source: CONVERSATIONS, where: 'helped' },
  confirmed: { source: CONVERSATIONS, where: "outcome = 'confirmed'" },
  quiet: { source: CONVERSATIONS, where: "outcome = 'quiet'" },
  open: { source: CONVERSATIONS, where: "outcome = 'open'" },
  handedOver: { source: CONVERSATIONS, where: "outcome = 'handedOver'" },
  reasons: facet('reason'),
  topics: facet('topic'),
  articles: facet('article_id'),
  ratings: facet('rating'),
  botTime: { source: BOT_TIMES, amount: 'max(ms)' },
  staffTime: { source: STAFF_TIMES, amount: 'max(ms)' },
  agents: { source: STAFF_WORK, where: 'id = coalesce(value, id)', part: 'count(DISTINCT id)' },
  tokens: { source: MESSAGES, part: 'sum(coalesce(input_tokens, 0) + coalesce(output_tokens, 0))' },
  cost: { source: MESSAGES, part: COST },
  ...BY_FATE,
};

const pageOf = ({ source, where = 'true', part = 'count(*)', amount = part }: Selection): string => `
  WITH parts AS (
    SELECT conversation_id AS id, ${part}::float AS part, ${amount}::float AS amount
    FROM (${source}) source, (
      SELECT $4::text AS value, $5::float AS "millionInputTokens", $6::float AS "millionOutputTokens",
        $7::float AS "inboundMessage", $8::float AS "outboundMessage") given
    WHERE ${where} GROUP BY 1 HAVING ${part} > 0)
  SELECT totals.*, page.id, page.amount, page.created_at AS "createdAt",
    (SELECT ${shownName('u')} FROM customers u WHERE id = page.customer_id) AS customer,
    coalesce((SELECT left(coalesce(transcript, text), 200) FROM messages
              WHERE conversation_id = page.id AND author = 'customer' ORDER BY id LIMIT 1), '') AS opening
  FROM (SELECT count(*)::int AS conversations, coalesce(sum(part), 0) AS total FROM parts) totals LEFT JOIN (
    SELECT id, amount, created_at, customer_id FROM parts JOIN conversations USING (id)
    ORDER BY amount DESC, created_at DESC, id OFFSET $9 LIMIT $10) page ON true
  ORDER BY page.amount DESC, page.created_at DESC, page.id`;

type Row = Behind['items'][number] & Pick<Behind, 'conversations' | 'total'>;

/** The conversations behind a figure: those that add most to it first, and then the newest. */
export async function listBehind(parts: InsightParts, query: BehindQuery): Promise<Behind> {
  const { figure, value, cursor, limit } = query;
  const { timeZone, prices } = parts.settings.current();
  const range = resolveRange(query, timeZone);
  const select = selectWithin(parts, range);
  const selection = SELECTIONS[figure];
  if (SUMMARISED.includes(selection.source)) await summariseSince(parts.database, range.start);

  const rates = [prices.millionInputTokens, prices.millionOutputTokens, prices.inboundMessage, prices.outboundMessage];
  const rows = await select<Row>(pageOf(selection), [value, ...rates, cursor, limit]);
  const { conversations = 0, total = 0 } = rows[0] ?? {};
  // An empty page is one row with nothing but the totals.
  const items = behindSchema.shape.items.parse(rows.filter(({ id }) => id !== null));
  return { items, conversations, total, next: cursor + limit < conversations ? String(cursor + limit) : null };
}
