import type { Article } from '../../knowledge/article.ts';
import type { SearchResult } from '../../knowledge/knowledge-base.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Memory, Outcome } from '../types.ts';
import { type AnswerParts, type Asking, search, textsOf } from './asking.ts';
import { choiceOf } from './choices.ts';
import { answerSeveral } from './several-questions.ts';

const SMALL_TALK_NOTICES = {
  greeting: 'greeting',
  identity: 'identity',
  thanks: 'goodbye',
  goodbye: 'goodbye',
  yes: 'declined',
  no: 'declined',
} as const;
const AFTER_ANYTHING_ELSE = { ...SMALL_TALK_NOTICES, yes: 'listening', no: 'goodbye' } as const;

/** A reply to small talk, or an article that is safe to send as it stands. */
export function answerWithoutModel(
  texts: string[],
  { confident, hits }: SearchResult,
  memory: Memory,
): Outcome | undefined {
  const smallTalk = texts.map(readSmallTalk);
  const last = smallTalk.at(-1);
  if (last && smallTalk.every(Boolean)) {
    const notice = (memory.offeredMore ? AFTER_ANYTHING_ELSE : SMALL_TALK_NOTICES)[last.kind];
    // Someone who has just turned a person down is not given one for their next question.
    return { notice, ...(last.kind === 'no' && { memory: { unanswered: 0 } }) };
  }
  const article = confident ? hits[0]?.article : undefined;
  return article && { text: article.body, answered: true, articleIds: [article.id] };
}

const offer = (likely: Article[]): Outcome =>
  likely.length > 0 ? { notice: 'choices', choices: likely.map(choiceOf) } : { notice: 'unknown', answered: false };

/** All that the bot can do with no chat model: answer, or else offer the likely articles, or else a person. */
export async function answerOrAsk(parts: AnswerParts, asking: Asking): Promise<Outcome> {
  const { memory } = asking;
  // Asking again instead of picking turns the last choices down.
  const verdict = memory.offer && !memory.offer.taken ? {} : undefined;
  const closingOffer = (outcome: Outcome): Outcome => ({ ...outcome, verdict, memory: { offer: undefined } });

  const several = await answerSeveral(parts, asking, offer);
  if (several) return closingOffer(several);
  const found = await search(parts, asking);
  const answer = answerWithoutModel(textsOf(asking), found, memory);
  return answer?.notice ? answer : closingOffer(answer ?? offer(found.likely.map(({ article }) => article)));
}
