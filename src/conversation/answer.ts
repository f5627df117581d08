import type { KnowledgeBase, SearchResult } from '../knowledge/knowledge-base.ts';
import { soundsFrustrated } from '../language/frustration.ts';
import { readSmallTalk } from '../language/small-talk.ts';
import type { Models } from '../model/chain.ts';
import { draftReply } from '../model/draft.ts';
import { ModelsFailed } from '../model/failure.ts';
import type { Line } from '../model/prompt.ts';
import type { Log } from '../platform/log.ts';
import type { Settings } from '../settings/schema.ts';
import { answerWithoutModel } from './answer-without-model.ts';
import { weigh } from './memory.ts';
import { callHook, type ModelErrorHook } from './model-error-hook.ts';
import type { Memory, Outcome, Turn } from './types.ts';

export interface AnswerParts {
  knowledge: Pick<KnowledgeBase, 'search'>;
  models: Models;
  onModelError: ModelErrorHook | undefined;
  log: Log;
}

export interface Asking {
  turn: Turn;
  settings: Settings;
  memory: Memory;
  /** The messages to answer, which also end the dialogue. */
  texts: string[];
  dialogue: Line[];
  signal: AbortSignal;
}

/** Primary model, fallback model, a confident article, a person: the first that has an answer. */
export async function answer(parts: AnswerParts, asking: Asking): Promise<Outcome> {
  const { settings, memory, texts, dialogue, signal } = asking;
  const found = await search(parts, asking);
  const frustrated = texts.some(soundsFrustrated);
  if (!parts.models.available()) {
    return weigh(answerWithoutModel(texts, found) ?? { notice: 'unknown', answered: false }, memory, frustrated);
  }

  try {
    const articles = found.hits.map(({ article }) => article);
    const draft = await draftReply(parts.models, { settings, dialogue, articles }, signal);
    const outcome: Outcome = {
      text: draft.reply,
      answered: draft.answered,
      articleIds: draft.articles,
      usage: draft.usage,
      handoff: draft.handoff ? 'model' : undefined,
    };
    return weigh(outcome, memory, frustrated || draft.mood === 'frustrated');
  } catch (error) {
    if (!(error instanceof ModelsFailed)) throw error;
    return weigh(await recover(parts, asking, found, error), memory, frustrated);
  }
}

function search({ knowledge }: AnswerParts, { texts, dialogue, signal }: Asking): Promise<SearchResult> {
  const query = texts.filter((text) => !readSmallTalk(text)).join('\n');
  const earlier = dialogue.slice(0, -texts.length).filter(({ role, text }) => role === 'user' && !readSmallTalk(text));
  const context = earlier.map(({ text }) => text);
  // A bare "yes" may take up the bot's last question, so the model keeps the articles of the message before it.
  return knowledge.search(query || (context.pop() ?? ''), { context, signal });
}

async function recover(
  { onModelError, log }: AnswerParts,
  { turn, texts, dialogue }: Asking,
  found: SearchResult,
  { failures }: ModelsFailed,
): Promise<Outcome> {
  const last = failures.at(-1);
  const asked = { input: texts.join('\n'), dialogue, conversationId: turn.conversationId, failures };
  const remedy = onModelError && last ? await callHook(onModelError, { ...last, ...asked }, log) : {};
  if (remedy.reply) return { text: remedy.reply, answered: true };
  return answerWithoutModel(texts, found) ?? { handoff: 'model_failed', wording: remedy.notice };
}
