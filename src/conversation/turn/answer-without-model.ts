import type { SearchResult } from '../../knowledge/knowledge-base.ts';
import { ASKS } from '../../language/fold.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Memory, Outcome } from '../types.ts';
import { type AnswerParts, type Asking, search, textsOf } from './asking.ts';
import { choiceOf } from './choices.ts';

const SMALL_TALK_NOTICES = {
  greeting: 'greeting',
  identity: 'identity',
  thanks: 'goodbye',
  goodbye: 'goodbye',
  yes: 'declined',
  no: 'declined',
} as const;
const AFTER_ANYTHING_ELSE = { ...SMALL_TALK_NOTICES, yes: 'listening', no: 'goodbye' } as const;
const MOST_ANSWERS = 3;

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

/** A burst of whole questions, each with a sure article of its own. Searched as one text, they would blur each other. */
async function answerEach(parts: AnswerParts, asking: Asking): Promise<Outcome | undefined> {
  const asked = asking.questions.filter(({ text }) => !readSmallTalk(text));
  if (asked.length < 2 || asked.length > MOST_ANSWERS || !asked.every(({ text }) => ASKS.test(text))) return undefined;
  const found = await Promise.all(asked.map((question) => search(parts, { ...asking, questions: [question] })));
  const articles = found.flatMap(({ confident, hits: [best] }) => (confident && best ? best.article : []));
  const articleIds = articles.map(({ id }) => id);
  if (new Set(articleIds).size < asked.length) return undefined;
  return { text: articles.map(({ title, body }) => `**${title}**\n${body}`).join('\n\n'), answered: true, articleIds };
}

function offerLikely({ likely }: SearchResult): Outcome {
  const choices = likely.map(({ article }) => choiceOf(article));
  return choices.length > 0 ? { notice: 'choices', choices } : { notice: 'unknown', answered: false };
}

/** All that the bot can do with no chat model: answer, or else offer the likely articles, or else a person. */
export async function answerOrAsk(parts: AnswerParts, asking: Asking): Promise<Outcome> {
  const { memory } = asking;
  // Asking again instead of picking turns the last choices down.
  const verdict = memory.offer && !memory.offer.taken ? {} : undefined;
  const closingOffer = (outcome: Outcome): Outcome => ({ ...outcome, verdict, memory: { offer: undefined } });

  const each = await answerEach(parts, asking);
  if (each) return closingOffer(each);
  const found = await search(parts, asking);
  const answer = answerWithoutModel(textsOf(asking), found, memory);
  return answer?.notice ? answer : closingOffer(answer ?? offerLikely(found));
}
