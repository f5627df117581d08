import { foldedWords } from '../../language/fold.ts';
import { truncate } from '../../platform/text.ts';
import { topicWords } from './function-words.ts';

/** A message with more topic words than this stands on its own. */
const MOST_TOPIC_WORDS = 4;
/** Two, so that "and to Canada?" can be followed by "and Norway?". */
const EARLIER_MESSAGES = 2;
const EARLIER_LENGTH = 200;

/** A short query with the customer's last messages before it, or undefined when it should be read alone. */
export function withContext(query: string, context: readonly string[]): string | undefined {
  if (context.length === 0 || topicWords(foldedWords(query)).length > MOST_TOPIC_WORDS) return undefined;
  const earlier = context.slice(-EARLIER_MESSAGES).map((message) => truncate(message, EARLIER_LENGTH));
  return [...earlier, query].join('\n');
}
