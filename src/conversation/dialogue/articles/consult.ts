// What the bot can do with no chat model.
import type { Article } from '../../../knowledge/article.ts';
import { type Asking, type DialogueParts, search } from '../asking.ts';
import { offerArticles, passingOver } from '../choices.ts';
import { answer, ask, notify, type Outcome, withDetails } from '../outcome.ts';
import { personLabel } from '../triggers.ts';
import { splitAndSearch } from './several-questions.ts';

/** A reply to small talk, or the articles that are safe to send as they stand. `otherwise` deals with what is left. */
export async function findSureArticles(
  parts: DialogueParts,
  asking: Asking,
  otherwise: (likely: Article[]) => Outcome,
): Promise<Outcome> {
  const { meaning } = asking;
  if (meaning.is === 'smallTalk')
    return meaning.notice === 'declined' ? ask('declined', { for: 'more' }) : notify(meaning.notice);
  const several = await splitAndSearch(parts, asking, otherwise);
  if (several) return several;
  const { confident, hits, likely } = await search(parts, asking);
  const sure = confident ? hits[0]?.article : undefined;
  if (sure) return answer({ text: sure.body }, { answered: true, articleIds: [sure.id] });
  return otherwise(likely.map(({ article }) => article));
}

/** Answers, or else offers the likely articles, or else a person. */
export async function consultArticles(parts: DialogueParts, asking: Asking): Promise<Outcome> {
  const { memory, settings, meaning } = asking;
  const outcome = await findSureArticles(parts, asking, (likely) =>
    offerArticles(likely, personLabel(memory, settings)),
  );
  return meaning.is === 'smallTalk' ? outcome : withDetails(outcome, passingOver(memory));
}
