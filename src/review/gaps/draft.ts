import { z } from 'zod';
import { ask } from '../../inbox/assistance/ask.ts';
import { isQuestion } from '../../insights/questions/group.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import { topicWords } from '../../knowledge/search/function-words.ts';
import { stemTerm } from '../../knowledge/search/indexes/terms.ts';
import { cosine, createVectoriser } from '../../knowledge/search/maths/text-vector.ts';
import { foldedWords } from '../../language/fold.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Models } from '../../model/chain.ts';
import { ModelsFailed } from '../../model/failure.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { sqlKindsWith } from '../../platform/message-kinds.ts';
import { truncate } from '../../platform/text.ts';
import { text } from '../../platform/texts/text.ts';
import { removePersonalDetails, withoutCourtesies, withoutPersonalSentences } from './personal-details.ts';
import { REMOVED } from './removed.ts';
import { UNANSWERED_PART } from './unanswered-part.ts';

const articleText = { title: z.string(), body: z.string(), questions: z.array(z.string()) };

export const draftSchema = z.object({
  ...articleText,
  wordings: z
    .array(z.object({ id: z.number(), text: z.string() }))
    .describe('The questions, without personal details.'),
  writtenBy: z.enum(['model', 'rule']),
  answer: z.object({ conversationId: z.string(), text: z.string() }).nullable().describe('What staff wrote.'),
  similar: z.array(
    z.object({
      id: z.string(),
      ...articleText,
      recommended: z
        .boolean()
        .describe('Staff said the same or customers picked it, so another way of asking it is the better mend.'),
      picked: z.boolean().describe('Customers chose it when the bot asked what they meant.'),
    }),
  ),
  forSampleShop: z.boolean().describe('Approving adds to the sample shop, which no live desk reads.'),
});

export type GapDraft = z.infer<typeof draftSchema>;
interface Parts {
  database: Database;
  knowledge: KnowledgeBase;
  models: Models;
}

interface Asked {
  id: number;
  conversationId: string;
  text: string;
  names: string[];
  /** The article that the customer chose from the reply to it. */
  picked: string | null;
  /** What followed it, oldest first. */
  sequel: { author: 'customer' | 'staff'; text: string }[];
}

const MOST_WORDINGS = 10;
const LONGEST_QUESTION = 200;
const MOST_SIMILAR = 3;
const SAME_ANSWER = 0.3;

const ASKED = `
  SELECT q.id, q.conversation_id AS "conversationId", unanswered.text,
    array_remove(ARRAY(SELECT DISTINCT staff_name FROM messages WHERE conversation_id = q.conversation_id) || u.name || u.given_name, NULL)
      AS names,
    (SELECT picked FROM messages WHERE conversation_id = q.conversation_id AND id > q.id AND author = 'bot'
     ORDER BY id LIMIT 1) AS picked,
    ARRAY(SELECT json_build_object('author', author, 'text', text) FROM messages
          WHERE conversation_id = q.conversation_id AND id > q.id AND author IN ('customer', 'staff') AND kind NOT IN ${sqlKindsWith('unprompted')}
          ORDER BY id LIMIT 20) AS sequel
  FROM messages q JOIN customers u ON u.id = q.customer_id, LATERAL (${UNANSWERED_PART}) unanswered
  WHERE q.id = ANY($1::bigint[]) AND q.author = 'customer' ORDER BY array_position($1::bigint[], q.id)`;

const reworded = z.object({ title: z.string(), body: z.string() });

const INSTRUCTIONS = `Turn a member of staff's answer into a help article for all customers, in the answer's language.
"title" is the question, short and general. "body" answers it with only the facts in the answer: invent nothing.
Leave out greetings, whatever concerns one customer or their order, and anything marked ${REMOVED}.`;

const topicsOf = (said: string): number[] => topicWords(foldedWords(said)).map(stemTerm);

/** Each run of staff messages with no customer message between them, if it can be an answer to this question. */
function runsOf({ text: question, sequel, names }: Asked): string[] {
  const runs: string[][] = [[]];
  for (const { author, text } of sequel) {
    const said = author === 'staff' ? withoutCourtesies(text, names) : undefined;
    if (said === undefined) runs.push([]);
    else if (said && !readSmallTalk(said)) runs.at(-1)?.push(said);
  }
  const topics = new Set(topicsOf(question));
  const isAbout = (said: string): boolean => topicsOf(said).some((topic) => topics.has(topic));
  // Staff reply to the latest question, so their "Yes, we do" is no answer to one that the customer had left behind.
  const beforeStaff = sequel.slice(
    0,
    sequel.findIndex(({ author }) => author === 'staff'),
  );
  const latest = beforeStaff.findLast(({ text }) => isQuestion(text))?.text;
  const hasMovedOn = latest !== undefined && !isAbout(latest);
  return runs.map((run) => run.join('\n\n')).filter((run) => run && (!hasMovedOn || isAbout(run)));
}

/** Of all that staff wrote after the questions, what is closest to them. Length breaks a tie, against "One moment". */
async function bestAnswer(asked: Asked[]): Promise<(Asked & { answer: string }) | undefined> {
  const answers = asked.flatMap((each) => runsOf(each).map((answer) => ({ ...each, answer })));
  const vectorOf = await createVectoriser(answers.map(({ answer }) => answer));
  const worth = ({ text, answer }: (typeof answers)[number]): number =>
    cosine(vectorOf(text), vectorOf(answer)) + Math.min(answer.length, 200) / 1000;
  return answers.map((each) => ({ ...each, worth: worth(each) })).sort((a, b) => b.worth - a.worth)[0];
}

function asWording({ text, names }: Asked): string {
  return truncate(withoutPersonalSentences(withoutCourtesies(text, names), names), LONGEST_QUESTION);
}

/** A customer's question without their personal details. Undefined if it has been erased meanwhile. */
export async function wordForEveryone(database: Database, messageId: number): Promise<string | undefined> {
  const [asked] = await database.query<Asked>(ASKED, [[messageId]]);
  return asked && asWording(asked);
}

async function reword(
  { models }: Parts,
  questions: string[],
  answer: string,
): Promise<z.infer<typeof reworded> | undefined> {
  if (!answer || !models.available()) return undefined;
  const task = { name: 'article_draft', instructions: INSTRUCTIONS, shape: reworded, maxTokens: 1000 };
  try {
    const article = await ask(models, { ...task, data: { questions, answer } });
    return article.title.trim() && article.body.trim() ? article : undefined;
  } catch (error) {
    if (error instanceof ModelsFailed) return undefined;
    throw error;
  }
}

async function findSimilar(
  { knowledge }: Parts,
  question: string,
  answer: string,
  pickedId: string | null,
): Promise<GapDraft['similar']> {
  const picked = knowledge.articles().find(({ id }) => id === pickedId);
  if (picked) return [{ ...picked, recommended: true, picked: true }];
  const results = await Promise.all([answer, question].filter(Boolean).map((text) => knowledge.search(text)));
  const articles = [...new Set(results.flatMap(({ hits }) => hits.map(({ article }) => article)))];
  const vectorOf = await createVectoriser(articles.map(({ body }) => body));
  const byAnswer = articles
    .map((article) => ({ article, likeness: cosine(vectorOf(answer), vectorOf(article.body)) }))
    .sort((a, b) => b.likeness - a.likeness);
  // The best match for the question itself is always shown, whatever staff wrote.
  const byQuestion = byAnswer.filter(({ article }) => article === results.at(-1)?.hits[0]?.article);
  return [...new Set([...byAnswer.slice(0, 1), ...byQuestion, ...byAnswer])]
    .slice(0, MOST_SIMILAR)
    .map(({ article, likeness }, rank) => ({
      ...article,
      recommended: rank === 0 && likeness >= SAME_ANSWER,
      picked: false,
    }));
}

/** Proposes an article for some customers' questions. It is not stored, so an erasure leaves no copy behind. */
export async function draftArticle(parts: Parts, messageIds: number[]): Promise<GapDraft> {
  const asked = await parts.database.query<Asked>(ASKED, [messageIds]);
  if (asked.length === 0) throw new UserError(text('These questions are no longer in the log.'), 'not_found');
  const wordings = asked.slice(0, MOST_WORDINGS).map((each) => ({ id: each.id, text: asWording(each) }));
  const questions = [...new Set(wordings.map(({ text }) => text))].filter(Boolean);
  const best = await bestAnswer(
    asked.filter(({ sequel }) => sequel.some(({ author }) => author === 'staff')).slice(0, MOST_WORDINGS),
  );
  const answer = best ? removePersonalDetails(best.answer, best.names) : '';

  // The model sees only what the rules have left.
  const [byModel, similar] = await Promise.all([
    reword(parts, questions, answer),
    findSimilar(parts, questions[0] ?? '', answer, asked[0]?.picked ?? null),
  ]);
  const { title, body } = byModel ?? { title: questions[0] ?? '', body: answer };
  return {
    title,
    body,
    questions: questions.filter((question) => question !== title),
    wordings,
    writtenBy: byModel ? 'model' : 'rule',
    answer: best ? { conversationId: best.conversationId, text: best.answer } : null,
    similar,
    forSampleShop: parts.knowledge.usesSamples(),
  };
}
