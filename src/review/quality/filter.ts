import { z } from 'zod';
import { STATES } from '../../conversation/types.ts';
import { HANDOFF_REASONS, type HandoffReason } from '../../handoff/reasons.ts';
import { addDays } from '../../insights/dates.ts';
import { datesSchema, startOfDay } from '../../insights/range.ts';
import { SHOWS_TAKEN } from '../../insights/sources.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { FINDING_KINDS, SEVERITIES } from './findings.ts';

const oneToFive = z.coerce.number().int().min(1).max(5);

export const filterSchema = z.object({
  q: z.string().trim().max(200).optional().describe('Words of a message, a name or a number.'),
  from: datesSchema.shape.from.describe('It began on or after this day, in the business’s time zone.'),
  to: datesSchema.shape.to.describe('It began on or before this day.'),
  state: z.enum(STATES).optional(),
  handoff: z.enum(['any', 'none', ...(Object.keys(HANDOFF_REASONS) as HandoffReason[])]).optional(),
  unanswered: z.stringbool().optional().describe('Whether the bot met a question that it could not answer.'),
  mark: z.enum(['good', 'bad', 'none']).optional(),
  maxScore: oneToFive.optional().describe('The model scored it this or lower.'),
  finding: z
    .enum(['any', ...FINDING_KINDS, ...SEVERITIES])
    .optional()
    .describe('The model found a fault of this kind or severity.'),
  article: z.string().max(500).optional().describe('A reply cited the article with this id.'),
  rating: oneToFive.optional(),
});
export type Filter = z.infer<typeof filterSchema>;

/** Adds a value to the query, and returns its placeholder. */
export type Bind = (value: unknown) => string;

const hasRow = (table: string, condition = 'true'): string =>
  `EXISTS (SELECT FROM ${table} WHERE conversation_id = c.id AND ${condition})`;

export const UNANSWERED = hasRow('messages', 'answered = false');
export const HANDED_OVER = `(${hasRow('handoffs')} OR ${hasRow('messages', SHOWS_TAKEN)})`;

function byHandoff(handoff: NonNullable<Filter['handoff']>, bind: Bind): string {
  if (handoff === 'none') return `NOT ${HANDED_OVER}`;
  return handoff === 'any' ? HANDED_OVER : hasRow('handoffs', `reason = ${bind(handoff)}`);
}

function byFinding(finding: NonNullable<Filter['finding']>, bind: Bind): string {
  const field = SEVERITIES.some((severity) => severity === finding) ? 'severity' : 'kind';
  const sought = finding === 'any' ? {} : { [field]: finding };
  return hasRow('model_reviews', `findings @> ${bind(JSON.stringify([sought]))}::jsonb`);
}

/** SQL conditions on a conversation `c`, for all of the filter but its words. */
export function conditionsOf(filter: Filter, timeZone: string, bind: Bind): string[] {
  const { from, to, state, handoff, unanswered, mark, maxScore, finding, article, rating } = filter;
  if (from && to && from > to)
    throw new UserError(text('The range starts on {from}, after it ends on {to}.', { from, to }));
  return [
    "c.resolution IS DISTINCT FROM 'notified'",
    from && `c.created_at >= ${bind(startOfDay(from, timeZone))}`,
    to && `c.created_at < ${bind(startOfDay(addDays(to, 1), timeZone))}`,
    state && `c.state = ${bind(state)}`,
    rating && `c.rating = ${bind(rating)}`,
    handoff && byHandoff(handoff, bind),
    unanswered !== undefined && `${unanswered ? '' : 'NOT '}${UNANSWERED}`,
    mark &&
      (mark === 'none' ? `NOT ${hasRow('reply_marks')}` : hasRow('reply_marks', `good = ${bind(mark === 'good')}`)),
    maxScore && hasRow('model_reviews', `score <= ${bind(maxScore)}`),
    finding && byFinding(finding, bind),
    article && hasRow('messages', `${bind(article)} = ANY (article_ids)`),
  ].filter((condition) => typeof condition === 'string' && condition !== '') as string[];
}
