import { setImmediate } from 'node:timers/promises';
import { z } from 'zod';
import { groupQuestions, isQuestion } from '../../insights/questions/group.ts';
import { type InsightParts, inScope, selectWithin } from '../../insights/scope.ts';
import type { Article } from '../../knowledge/article.ts';
import { foldedWords } from '../../language/fold.ts';
import { sqlKindsWith } from '../../platform/message-kinds.ts';
import { DAY } from '../../platform/timing.ts';
import { UNANSWERED_PART } from './unanswered-part.ts';

const DAYS = 90;
export const MOST_QUESTIONS = 1000;
const MOST_GAPS = 100;

const questionSchema = z.object({
  id: z.number().describe('Of the customer’s message.'),
  conversationId: z.string(),
  text: z.string(),
  askedAt: z.date(),
  staffReplied: z.boolean(),
});

export const gapSchema = z.object({
  label: z.string().describe('The most typical question.'),
  customers: z.int(),
  lastAskedAt: z.date(),
  questions: z.array(questionSchema),
  picked: z
    .object({ id: z.string(), title: z.string() })
    .nullable()
    .describe('The article that these customers chose when asked. Their words are more ways of asking it.'),
});

export type Gap = z.infer<typeof gapSchema>;
type Question = z.infer<typeof questionSchema> & { customerId: string; picked: string | null };

/**
 * A reply's questions are the customer's messages since the desk last wrote. Choices count once they are ignored.
 * The sample shop's customers count only while its articles are in use, which is $4.
 */
const UNANSWERED = `
  SELECT q.id::float, q.conversation_id AS "conversationId", q.customer_id AS "customerId", q.created_at AS "askedAt",
    reply.picked, unanswered.text,
    EXISTS (SELECT FROM messages WHERE conversation_id = q.conversation_id AND id > q.id AND author = 'staff'
      AND kind NOT IN ${sqlKindsWith('unprompted')}) AS "staffReplied"
  FROM messages reply, LATERAL (
    SELECT * FROM messages WHERE conversation_id = reply.conversation_id AND author = 'customer' AND kind = 'text'
      AND id < reply.id AND id > coalesce((
        SELECT id FROM messages WHERE conversation_id = reply.conversation_id AND id < reply.id
          AND author IN ('bot', 'staff') AND kind NOT IN ${sqlKindsWith('unprompted')} ORDER BY id DESC LIMIT 1), 0)
    ORDER BY id) q, LATERAL (${UNANSWERED_PART}) unanswered
  WHERE (reply.answered = false OR reply.picked IS NOT NULL
         OR reply.kind = 'choices' AND reply.created_at < now() - interval '10 minutes')
    AND NOT unanswered.is_empty AND ${inScope('reply')}
    AND ($4 OR NOT EXISTS (SELECT FROM conversations WHERE id = reply.conversation_id AND channel = 'sample'))
    AND NOT EXISTS (SELECT FROM closed_questions WHERE message_id = q.id)
  ORDER BY reply.id DESC LIMIT ${MOST_QUESTIONS}`;

function describe(questions: Question[], picked: Gap['picked'] = null): Gap {
  return {
    label: questions[0]?.text ?? '',
    customers: new Set(questions.map(({ customerId }) => customerId)).size,
    lastAskedAt: new Date(Math.max(...questions.map(({ askedAt }) => askedAt.getTime()))),
    questions: questions.map(({ customerId: _, picked: _picked, ...question }) => question),
    picked,
  };
}

/** Words that led one customer to a pick are one gap, even where they went unanswered. The picks come first. */
function sharePicks(questions: Question[], articles: readonly Article[]): Question[] {
  const wordsOf = ({ text }: Question): string => foldedWords(text).join(' ');
  const ids = new Set(articles.map(({ id }) => id));
  const withPick = questions.filter(({ picked }) => picked && ids.has(picked));
  const picks = new Map(withPick.toReversed().map((question) => [wordsOf(question), question.picked]));
  const unanswered = questions.filter(({ picked }) => !picked);
  return [
    ...withPick,
    ...unanswered.map((question) => ({ ...question, picked: picks.get(wordsOf(question)) ?? null })),
  ];
}

function groupByPick(questions: Question[], articles: readonly Article[]): Gap[] {
  const picks = new Set(questions.map(({ picked }) => picked));
  return articles.flatMap(({ id, title }) => {
    const theirs = picks.has(id) ? questions.filter(({ picked, text }) => picked === id && isQuestion(text)) : [];
    return theirs.length > 0 ? [describe(theirs, { id, title })] : [];
  });
}

/** Whether an article that was written or imported since it was last asked now answers it. */
async function isMendedElsewhere({ database, knowledge }: InsightParts, { label, lastAskedAt }: Gap): Promise<boolean> {
  const since = { updatedAt: { gt: lastAskedAt } };
  // A search may cost a call to the provider, and most gaps are newer than every article.
  if (!(await database.prisma.article.findFirst({ where: since, select: { id: true } }))) return false;
  const { confident, hits } = await knowledge.search(label, { limit: 1 });
  const id = confident ? hits[0]?.article.id : undefined;
  if (id === undefined) return false;
  return (await database.prisma.article.count({ where: { id, ...since } })) > 0;
}

/** What the bot could not answer lately, ranked by how many customers asked and then by how recently. */
export async function findGaps(
  parts: InsightParts,
  period = { start: new Date(Date.now() - DAYS * DAY), end: new Date(Date.now() + DAY) },
): Promise<Gap[]> {
  const select = selectWithin(parts, period);
  const asked = await select<Question>(UNANSWERED, [parts.knowledge.usesSamples()]);
  const articles = parts.knowledge.articles();
  const questions = sharePicks(asked, articles);
  const groups = await groupQuestions(
    questions.filter(({ picked }) => !picked),
    parts.knowledge.meanings(),
  );
  const ranked = [...groups.map((group) => describe(group)), ...groupByPick(questions, articles)].sort(
    (a, b) => b.customers - a.customers || b.lastAskedAt.getTime() - a.lastAskedAt.getTime(),
  );
  const gaps: Gap[] = [];
  for (const gap of ranked) {
    if (gaps.length === MOST_GAPS) break;
    if (!(await isMendedElsewhere(parts, gap))) gaps.push(gap);
    await setImmediate();
  }
  return gaps;
}
