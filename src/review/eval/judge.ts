import type { Rehearsal } from '../../conversation/rehearsal.ts';
import { REASON_TEXTS } from '../../handoff/reasons.ts';
import type { Article } from '../../knowledge/article.ts';
import { allOf } from '../../platform/texts/lists.ts';
import { type Text, text } from '../../platform/texts/text.ts';
import type { Expectation } from './case.ts';
import { includesWhole } from './numbers.ts';

type Reply = Rehearsal['replies'][number];

/** Case, spacing and the style of an apostrophe do not count. */
const plain = (text: string): string => text.normalize('NFKC').toLowerCase().replaceAll('’', "'").replace(/\s+/g, ' ');
const has = ({ text }: Reply, sought: string): boolean => includesWhole(plain(text), plain(sought));

/** Joins the parts of each long reply. */
export function wholeReplies(parts: Reply[]): Reply[] {
  const replies: Reply[] = [];
  for (const part of parts) {
    const last = replies.at(-1);
    if (last && part.kind === 'continued') last.text += `\n${part.text}`;
    else replies.push({ ...part });
  }
  return replies;
}

function judgeArticle(id: string, cited: string[], articles: readonly Article[]): Text[] {
  if (cited.includes(id)) return [];
  const titleOf = (sought: string): string | undefined => articles.find((article) => article.id === sought)?.title;
  if (titleOf(id) === undefined) return [text('It expects the article with the id “{id}”, and there is none.', { id })];
  const title = titleOf(id) ?? id;
  if (cited.length === 0) return [text('It should cite “{title}”, and cited no article.', { title })];
  const used = allOf(cited.map((each) => `“${titleOf(each) ?? each}”`));
  return [text('It should cite “{title}”, and cited {used}.', { title, used })];
}

function judgeHandoff(expected: Expectation['handoff'], reason: Rehearsal['handoff']): Text[] {
  // An outage hands over too, and must not pass for good judgement.
  if (reason === 'model_failed') return [text('{reason}, so it went to a person.', { reason: REASON_TEXTS[reason] })];
  if (expected === true && !reason) return [text('It should go to a person, and did not.')];
  if (expected === false && reason)
    return [text('It should stay with the bot. {reason}.', { reason: REASON_TEXTS[reason] })];
  return [];
}

function judgeAnswered(expected: Expectation['answered'], last: Reply | undefined): Text[] {
  if (expected === true && !last?.answered) return [text('It should answer, and could not.')];
  const hasHeldBack = last?.answered === false || last?.kind === 'choices';
  if (expected === false && !hasHeldBack) return [text('It should say that it does not know, and did not.')];
  return [];
}

/** Each way in which a rehearsal fell short. None means that it passed. */
export function judge(expected: Expectation, rehearsal: Rehearsal, articles: readonly Article[]): Text[] {
  const replies = wholeReplies(rehearsal.replies);
  const last = replies.at(-1);
  const missing = expected.contains.filter((text) => !(last && has(last, text)));
  const forbidden = expected.excludes.filter((text) => replies.some((reply) => has(reply, text)));
  return [
    ...judgeHandoff(expected.handoff, rehearsal.handoff),
    ...(expected.article ? judgeArticle(expected.article, last?.articleIds ?? [], articles) : []),
    ...judgeAnswered(expected.answered, last),
    ...missing.map((words) => text('The last reply should contain “{words}”.', { words })),
    ...forbidden.map((words) => text('No reply should contain “{words}”.', { words })),
  ];
}
