import type { SearchResult } from '../knowledge/knowledge-base.ts';
import { readSmallTalk } from '../language/small-talk.ts';
import type { Outcome } from './types.ts';

const SMALL_TALK_NOTICES = {
  greeting: 'greeting',
  thanks: 'goodbye',
  goodbye: 'goodbye',
  yes: 'declined',
  no: 'declined',
} as const;

/** A reply to small talk, or an article that is safe to send as it stands. */
export function answerWithoutModel(texts: string[], { confident, hits }: SearchResult): Outcome | undefined {
  const smallTalk = texts.map(readSmallTalk);
  const last = smallTalk.at(-1);
  if (last && smallTalk.every(Boolean)) {
    // Someone who has just turned a person down is not given one for their next question.
    return { notice: SMALL_TALK_NOTICES[last.kind], ...(last.kind === 'no' && { memory: { unanswered: 0 } }) };
  }
  const article = confident ? hits[0]?.article : undefined;
  return article && { text: article.body, answered: true, articleIds: [article.id] };
}
