import { foldedWords } from '../../language/fold.ts';
import { VOCABULARIES } from '../../language/packs.ts';
import { truncate } from '../../platform/text.ts';
import { topicWords } from './function-words.ts';

/** A message with more topic words than this stands on its own. */
const MOST_TOPIC_WORDS = 4;
/** Two, so that "and to Canada?" can be followed by "and Norway?". */
const EARLIER_MESSAGES = 2;
const EARLIER_LENGTH = 200;

const ASKING_WORDS = new Set(VOCABULARIES.flatMap(({ askingWords }) => foldedWords(askingWords)));

export function lacksSubject(message: string): boolean {
  const topics = topicWords(foldedWords(message));
  return topics.length > 0 && topics.every((word) => ASKING_WORDS.has(word));
}

/** The folded words that say what a message is about. "How much?" and "can I?" have none. */
export const subjectWords = (message: string): string[] =>
  topicWords(foldedWords(message)).filter((word) => !ASKING_WORDS.has(word));

/** A query such as "how much is it?" with the message that "it" stands for, or undefined for any other query. */
export function withSubject(query: string, context: readonly string[]): string | undefined {
  const subject = context.length > 0 && lacksSubject(query) && context.findLast((message) => !lacksSubject(message));
  return subject ? `${truncate(subject, EARLIER_LENGTH)}\n${query}` : undefined;
}

/** A short query with the customer's last messages before it, or undefined when it should be read alone. */
export function withContext(query: string, context: readonly string[]): string | undefined {
  if (context.length === 0 || topicWords(foldedWords(query)).length > MOST_TOPIC_WORDS) return undefined;
  const earlier = context.slice(-EARLIER_MESSAGES).map((message) => truncate(message, EARLIER_LENGTH));
  return [...earlier, query].join('\n');
}
