import { availability } from '../../../handoff/opening-hours.ts';
import { type Shelf, shelveAll, shelveBest } from '../../../model/articles.ts';
import { type Question, roomFor } from '../../../model/prompt.ts';
import { localTime } from '../../../platform/local-time.ts';
import type { ToolSession } from '../../../tools/session.ts';
import type { PerformedAction } from '../actions.ts';
import { type Asking, type DialogueParts, imagesOf, search } from '../asking.ts';
import { distinct } from '../lists.ts';
import { recentDialogue } from './history.ts';
import { readPastCalls } from './past-calls.ts';

/** More than fit in a prompt, unless they are very short. */
const MOST_ARTICLES = 50;

/** All that the model is told in this turn. */
export async function prepare(
  parts: DialogueParts,
  asking: Asking,
  tools: ToolSession,
  performed?: PerformedAction,
): Promise<Question> {
  const { turn, settings, history, fresh, waitsFor, memory } = asking;
  const room = roomFor(parts.contextTokens, settings, tools.definitions);
  const now = new Date();
  return {
    settings,
    room,
    performed,
    situation: {
      now: localTime(now, settings.timeZone),
      staff: availability(settings, now),
      customerName: turn.customer.name,
      waiting: waitsFor !== undefined,
      ticket: memory.ticket,
    },
    dialogue: recentDialogue(history, fresh, room.dialogue),
    images: imagesOf(asking),
    shelf: await shelve(parts, asking, room.articles),
    calls: tools.definitions.length > 0 ? await readPastCalls(parts.database, turn, performed?.id) : [],
  };
}

/** Chooses the articles for the prompt. If all of them fit, all are given, so that search cannot miss the right one. */
async function shelve(parts: DialogueParts, asking: Asking, tokens: number): Promise<Shelf> {
  const whole = shelveAll(parts.knowledge.articles(), tokens);
  if (whole) return whole;
  const { hits } = await search(parts, asking, MOST_ARTICLES);
  // "Do you have it in my size?" is about what was said last, whatever its own words match.
  const { cited = [], ticket } = asking.memory;
  const discussed = [ticket?.articleId, ...cited].flatMap(
    (wanted) => parts.knowledge.articles().find(({ id }) => id === wanted) ?? [],
  );
  const [best, ...rest] = hits.map(({ article }) => article);
  return shelveBest(distinct([...(best ? [best] : []), ...discussed, ...rest]), tokens);
}
