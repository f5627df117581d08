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
import type { ArticleFiles } from '../files/article-files.ts';
import type { Memory } from '../memory.ts';
import type { Turn } from '../types.ts';
import type { MostUsed } from './articles/most-used.ts';
import type { Inquiry } from './decide.ts';
import type { ModelErrorHook } from './model/error-hook.ts';
import type { History } from './model/history.ts';
import { textsOf } from './reading.ts';

export interface DialogueParts {
  database: Database;
  knowledge: Pick<KnowledgeBase, 'search' | 'articles'>;
  settings: { current(): Settings };
  history: History;
  mostUsed: MostUsed;
  articleFiles: Pick<ArticleFiles, 'find'>;
  models: Models;
  /** The chat model's context, if it is small enough to matter. */
  contextTokens: number | undefined;
  toolbox: Toolbox;
  onModelError: ModelErrorHook | undefined;
  log: Log;
}

/** All that a turn knows when it looks for an answer. It has no questions when it only reports an approved action. */
export interface Asking extends Inquiry {
  turn: Turn;
  settings: Settings;
  memory: Memory;
  /** What was said before the questions, and they themselves, as the model reads it. */
  history: Line[];
  fresh: Line[];
  signal: AbortSignal;
  /** Waits for the burst to end, and says whether the questions are all that the customer has written. */
  isLastWord(): Promise<boolean>;
}

export const imagesOf = ({ questions }: Asking): string[] => questions.flatMap(({ images = [] }) => images);

export function openTools(
  parts: DialogueParts,
  { turn, settings }: Asking,
  { mayChange }: { mayChange: boolean },
): ToolSession {
  const { conversationId, version, channel, customer } = turn;
  const { id, address } = customer;
  const phone = /:(\+\d+)$/.exec(address)?.[1];
  const context = { conversationId, version, customer: { id, address, phone }, simulated: !isReal(channel) };
  const tools = parts.toolbox(settings);
  return openToolSession(parts, mayChange ? tools : tools.filter(({ changes }) => !changes), context);
}

/** The messages to answer as one text, without small talk. */
export const queryOf = ({ questions }: Asking): string =>
  textsOf(questions.filter(({ reading }) => !reading.smallTalk)).join('\n');

/** What a follow-up may be about, oldest first. */
export const contextOf = ({ history, questions }: Asking): string[] => [
  ...history.filter(({ role, text }) => role === 'user' && !readSmallTalk(text)).map(({ text }) => text),
  ...questions.flatMap(({ quoted, advert }) => quoted?.text ?? advert ?? []),
];

export function search({ knowledge }: DialogueParts, asking: Asking, limit?: number): Promise<SearchResult> {
  const context = contextOf(asking);
  // A bare "yes" may take up the bot's last question, so the model keeps the articles of the message before it.
  return knowledge.search(queryOf(asking) || (context.pop() ?? ''), { context, limit, signal: asking.signal });
}
