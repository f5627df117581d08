import type { KnowledgeBase, SearchResult } from '../../knowledge/knowledge-base.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Models } from '../../model/chain.ts';
import type { Line } from '../../model/prompt.ts';
import { isReal } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Settings } from '../../settings/schema.ts';
import { openToolSession, type ToolSession } from '../../tools/session.ts';
import type { Toolbox } from '../../tools/toolbox.ts';
import type { CustomerMessage, Memory, Turn } from '../types.ts';
import type { ModelErrorHook } from './model-error-hook.ts';

export interface AnswerParts {
  database: Database;
  knowledge: Pick<KnowledgeBase, 'search' | 'articles'>;
  models: Models;
  /** The chat model's context, if it is small enough to matter. */
  contextTokens: number | undefined;
  toolbox: Toolbox;
  onModelError: ModelErrorHook | undefined;
  log: Log;
}

export interface Asking {
  turn: Turn;
  settings: Settings;
  memory: Memory;
  /** The messages to answer. There may be none when staff have approved an action. */
  questions: CustomerMessage[];
  /** What was said before them, and they themselves, as the model reads it. */
  history: Line[];
  fresh: Line[];
  /** The customer is in the queue. */
  waiting: boolean;
  signal: AbortSignal;
  /** Resolves once no further message of the burst is expected, and rejects if one comes. */
  burstEnded(): Promise<void>;
}

export const textsOf = ({ questions }: Asking): string[] => questions.map(({ text }) => text);
export const imagesOf = ({ questions }: Asking): string[] => questions.flatMap(({ images = [] }) => images);

export function toolsFor(
  parts: Pick<AnswerParts, 'database' | 'log' | 'toolbox'>,
  turn: Turn,
  settings: Settings,
  may: { changes: boolean },
): ToolSession {
  const { conversationId, version, channel, customer } = turn;
  const { id, address } = customer;
  const phone = /:(\+\d+)$/.exec(address)?.[1];
  const context = { conversationId, version, customer: { id, address, phone }, simulated: !isReal(channel) };
  const tools = parts.toolbox(settings);
  return openToolSession(parts, may.changes ? tools : tools.filter(({ changes }) => !changes), context);
}

/** The messages to answer as one text, without small talk. */
export const queryOf = (asking: Asking): string =>
  textsOf(asking)
    .filter((text) => !readSmallTalk(text))
    .join('\n');

/** What a follow-up may be about, oldest first. */
export const contextOf = ({ history, questions }: Asking): string[] => [
  ...history.filter(({ role, text }) => role === 'user' && !readSmallTalk(text)).map(({ text }) => text),
  ...questions.flatMap(({ quoted, advert }) => quoted?.text ?? advert ?? []),
];

export function search({ knowledge }: AnswerParts, asking: Asking, limit?: number): Promise<SearchResult> {
  const context = contextOf(asking);
  // A bare "yes" may take up the bot's last question, so the model keeps the articles of the message before it.
  return knowledge.search(queryOf(asking) || (context.pop() ?? ''), { context, limit, signal: asking.signal });
}
