// biome-ignore-all lint/style/noNonNullAssertion: positions in these arrays are in range by construction.
import { readCommand } from '../../conversation/dialogue/commands.ts';
import { readRating } from '../../conversation/rating.ts';
import { questionsIn } from '../../inbox/assistance/question.ts';
import { createVectoriser, type TextVector } from '../../knowledge/search/maths/text-vector.ts';
import { inSlices } from '../../knowledge/search/slices.ts';
import { compareMessages } from '../../knowledge/semantic/likeness.ts';
import type { Meanings } from '../../knowledge/semantic/model-space.ts';
import { SECOND } from '../../platform/timing.ts';
import { compareAll, linkByAverage } from './linkage.ts';

/** Lower joins different subjects, and higher splits one subject by its wording. */
const LEAST_LIKENESS = 0.32;
/** Messages that are not embedded by then are compared by their words. */
const EMBEDDING_WAIT_MS = 10 * SECOND;
/** A message says what it is about early on, and the rest would only cost time. */
const TELLING_LENGTH = 300;

/** False for greetings, commands, ratings, bare numbers and bare requests for a person. */
export function isQuestion(message: string): boolean {
  const text = message.slice(0, TELLING_LENGTH);
  if (!/\p{L}/u.test(text) || readCommand(text) || readRating(text)) return false;
  return questionsIn([{ from: 'customer', text }]).length > 0;
}

/** Groups the messages that are questions. The largest group is first, and in each the most typical message. */
export async function groupQuestions<Message extends { text: string }>(
  messages: readonly Message[],
  meanings?: Meanings,
): Promise<Message[][]> {
  const questions: Message[] = [];
  await inSlices(messages.length, (at) => isQuestion(messages[at]!.text) && questions.push(messages[at]!));

  const texts = questions.map(({ text }) => text.slice(0, TELLING_LENGTH));
  // Each wording counts once. Common words weigh less, so otherwise the words of a much-asked question would count for
  // little.
  const vectorOf = await createVectoriser([...new Set(texts)]);
  const vectors: TextVector[] = [];
  await inSlices(texts.length, (at) => vectors.push(vectorOf(texts[at]!)));

  const rows = await compareAll(vectors, await compareMessages(texts, meanings, EMBEDDING_WAIT_MS));
  const clusters = await linkByAverage(rows, LEAST_LIKENESS);
  clusters.sort((a, b) => b.length - a.length || Math.min(...a) - Math.min(...b));
  const groups: Message[][] = [];
  await inSlices(clusters.length, (at) => {
    const members = clusters[at]!;
    const ranked = members.map((position) => ({
      position,
      typical: members.reduce((sum, other) => sum + rows[position]![other]!, 0),
    }));
    groups.push(ranked.sort((a, b) => b.typical - a.typical).map(({ position }) => questions[position]!));
  });
  return groups;
}
