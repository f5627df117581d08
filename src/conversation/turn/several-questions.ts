// Two or three questions at once, with no model. Searched as one text they blur, or the clearest hides the rest.
import type { Article } from '../../knowledge/article.ts';
import type { SearchResult } from '../../knowledge/knowledge-base.ts';
import { hasOwnSubject } from '../../knowledge/search/follow-up.ts';
import { MOST_LIKELY } from '../../knowledge/search/result.ts';
import { ASKS, foldedWords } from '../../language/fold.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { CustomerMessage, Outcome } from '../types.ts';
import { type AnswerParts, type Asking, search } from './asking.ts';

const MOST_QUESTIONS = 3;
/** A space must follow the mark, or an address with a query would end a question. Chinese has no spaces. */
const BETWEEN_QUESTIONS = /(?<=[?؟])\s+(?![\s?؟])|(?<=？)(?!？)/;

type Searched = SearchResult & { question: string };

const distinct = (articles: Article[]): Article[] => [...new Map(articles.map((each) => [each.id, each])).values()];

/** None, unless all that was written is whole questions or small talk. */
function splitQuestions(messages: CustomerMessage[]): CustomerMessage[] {
  const pieces = messages
    .flatMap((message) => message.text.split(BETWEEN_QUESTIONS).map((text) => ({ ...message, text })))
    .filter(({ text }) => text.trim() && !readSmallTalk(text));
  return pieces.every(({ text }) => ASKS.test(text)) ? pieces : [];
}

/** As if they had come one by one, so that "and to Norway?" keeps its subject. */
function searchEach(parts: AnswerParts, asking: Asking, questions: CustomerMessage[]): Promise<Searched[]> {
  const searches = questions.map(async (question, at) => {
    const earlier = questions.slice(0, at).map(({ text }) => ({ role: 'user', text }) as const);
    const found = await search(parts, { ...asking, history: [...asking.history, ...earlier], questions: [question] });
    return { ...found, question: question.text };
  });
  return Promise.all(searches);
}

/** A question that may well be about an article that is being sent, or is only a "why?", needs no word of its own. */
const isLeftOpen = ({ confident, likely, question }: Searched, sent: Article[]): boolean =>
  !confident &&
  !likely.some(({ article }) => sent.some(({ id }) => id === article.id)) &&
  hasOwnSubject(question) &&
  foldedWords(question).length > 1;

/**
 * Each sure article under its title, and then `followUp` for the questions that those leave open.
 * Undefined if no article is sure, or the questions are about one thing.
 */
export async function answerSeveral(
  parts: AnswerParts,
  asking: Asking,
  followUp: (likely: Article[]) => Outcome,
): Promise<Outcome | undefined> {
  const questions = splitQuestions(asking.questions);
  if (questions.length < 2 || questions.length > MOST_QUESTIONS) return undefined;
  const found = await searchEach(parts, asking, questions);
  const sure = distinct(found.flatMap(({ confident, hits: [best] }) => (confident && best ? best.article : [])));
  const open = found.filter((each) => isLeftOpen(each, sure));
  if (sure.length === 0 || sure.length + open.length < 2) return undefined;

  const text = sure.map(({ title, body }) => `**${title}**\n${body}`).join('\n\n');
  const articleIds = sure.map(({ id }) => id);
  // In the queue, the rest is left to the person who is coming.
  if (open.length === 0 || asking.waiting) return { text, articleIds, answered: true };
  const likely = distinct(open.flatMap((each) => each.likely.map(({ article }) => article))).slice(0, MOST_LIKELY);
  return { text, articleIds, leftOpen: open.map(({ question }) => question), ...followUp(likely) };
}
