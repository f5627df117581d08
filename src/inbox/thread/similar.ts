import { z } from 'zod';
import type { ConversationView } from '../../conversation/log/list.ts';
import { isFunctionWord } from '../../knowledge/search/function-words.ts';
import { cosine, createVectoriser } from '../../knowledge/search/maths/text-vector.ts';
import { compareMessages } from '../../knowledge/semantic/likeness.ts';
import type { Meanings } from '../../knowledge/semantic/model-space.ts';
import { foldedWords } from '../../language/fold.ts';
import { IS_REAL } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import { sqlKindsWith } from '../../platform/message-kinds.ts';

export const similarSchema = z.object({
  id: z.string(),
  question: z.string().describe('How the customer began.'),
  answer: z.string().describe('What staff said.'),
  staffName: z.string().nullable(),
  topic: z.string().nullable(),
  resolvedAt: z.date(),
});

export type SimilarConversation = z.infer<typeof similarSchema>;

/** Only the conversations that staff resolved last are compared. */
const CANDIDATES = 500;
const SHORTLIST = 20;
const STEM_LENGTH = 4;
const LEAST_LIKENESS = 0.32;
/** The panel must not wait long. Cases that are not embedded by then go by their words, this once. */
const EMBEDDING_WAIT_MS = 300;
const MOST_SHOWN = 3;

const firstWordsOf = (author: 'customer' | 'staff', length: number): string => `
  (SELECT left(string_agg(text, E'\\n' ORDER BY id), ${length}) FROM (
     SELECT id, coalesce(transcript, text) AS text FROM messages
     WHERE conversation_id = c.id AND author = '${author}' AND kind NOT IN ${sqlKindsWith('unprompted')} ORDER BY id LIMIT 3) m)`;

const RECENTLY_RESOLVED = `
  SELECT id, topic, assignee_name AS "staffName", resolved_at AS "resolvedAt",
         ${firstWordsOf('customer', 240)} AS question, ${firstWordsOf('staff', 600)} AS answer
  FROM conversations c
  WHERE resolution = 'staff' AND customer_id <> $1 AND (${IS_REAL} OR channel IN ('sample', $2))
  ORDER BY resolved_at DESC LIMIT ${CANDIDATES}`;

const gist = (text: string): string =>
  foldedWords(text)
    .filter((word) => !isFunctionWord(word))
    .join(' ');

/**
 * Comparing by meaning is slow, so only the conversations that share the most words with the questions are compared.
 */
function shortlist(cases: SimilarConversation[], questions: string[]): SimilarConversation[] {
  const stemsOf = (words: string[]): Set<string> => new Set(words.map((word) => word.slice(0, STEM_LENGTH)));
  const asked = [...stemsOf(gist(questions.join(' ')).split(' '))];
  return cases
    .map((each) => {
      const stems = stemsOf(foldedWords(each.question));
      return { each, shared: asked.filter((stem) => stems.has(stem)).length };
    })
    .sort((a, b) => b.shared - a.shared)
    .slice(0, SHORTLIST)
    .map(({ each }) => each);
}

/** Other customers' conversations that staff have answered and resolved, most alike first. */
export async function findSimilar(
  database: Database,
  { customer, channel }: ConversationView,
  questions: string[],
  meanings: Meanings | undefined,
): Promise<SimilarConversation[]> {
  if (questions.length === 0) return [];
  const rows = await database.query<SimilarConversation>(RECENTLY_RESOLVED, [customer.id, channel]);
  const cases = rows.filter(({ question, answer }) => question && answer);
  const gists = new Map(shortlist(cases, questions).map((each) => [each, gist(each.question)]));
  const vectorOf = await createVectoriser([...gists.values()]);
  const asked = questions.map((question) => vectorOf(gist(question)));
  const texts = [...questions, ...cases.map(({ question }) => question)];
  const likeness = await compareMessages(texts, meanings, EMBEDDING_WAIT_MS);
  return cases
    .map((each, at) => {
      const vector = vectorOf(gists.get(each) ?? '');
      const toEach = asked.map((words, question) => likeness(question, questions.length + at, cosine(words, vector)));
      return { each, best: Math.max(...toEach) };
    })
    .filter(({ best }) => best >= LEAST_LIKENESS)
    .sort((a, b) => b.best - a.best)
    .slice(0, MOST_SHOWN)
    .map(({ each }) => each);
}
