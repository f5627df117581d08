import { handoffNotice } from '../../handoff/notice.ts';
import { type ModelFailure, ModelsFailed } from '../../model/failure.ts';
import type { ToolSession } from '../../tools/session.ts';
import { isOrderOrForm } from '../channel.ts';
import { type PerformedAction, withReport } from './actions.ts';
import { consultArticles, findSureArticles } from './articles/consult.ts';
import { type Asking, type DialogueParts, imagesOf } from './asking.ts';
import { consultModel } from './model/consult.ts';
import { callHook, type ModelErrorRemedy } from './model/error-hook.ts';
import { answer, type Handoff, handOver, type Outcome } from './outcome.ts';
import { textsOf } from './reading.ts';

/**
 * Asks in turn the primary model, the fallback, the operator's hook and the articles. If none has an answer, it hands
 * over.
 */
export async function consult(
  parts: DialogueParts,
  asking: Asking,
  tools: ToolSession,
  performed?: PerformedAction,
): Promise<Outcome> {
  if (!parts.models.available()) {
    const handoff = findBeyondArticles(asking, performed);
    return handoff ? withReport(handoff, performed) : consultArticles(parts, asking);
  }
  try {
    return await consultModel(parts, asking, tools, performed);
  } catch (error) {
    if (!(error instanceof ModelsFailed)) throw error;
    const { reply, notice } = await askHook(parts, asking, error.failures);
    if (reply) return withReport(answer({ text: reply }, { answered: true }), performed);
    const handoff = findBeyondArticles(asking, performed);
    if (handoff) return withReport({ ...handoff, wording: notice ?? handoff.wording }, performed);
    return findSureArticles(parts, asking, async () => ({
      ...handOver('model_failed', { usedTools: true }),
      wording: notice,
    }));
  }
}

/** An article can neither look at a picture, take an order nor say how an action went. */
function findBeyondArticles(asking: Asking, performed: PerformedAction | undefined): Handoff | undefined {
  const { memory, settings, questions } = asking;
  if (asking.meaning.is === 'detail' && !performed) return undefined;
  if (imagesOf(asking).length > 0) return handOver('file', { usedTools: true });
  if (performed) return handOver('model_failed');
  if (!textsOf(questions).some(isOrderOrForm)) return undefined;
  // An order or a form is handed over for the same reason as a file, but "I got your file" would puzzle the customer.
  const wording = handoffNotice('request', memory.language ?? settings.language, settings);
  return { ...handOver('file', { usedTools: true }), wording };
}

async function askHook(
  { onModelError, log }: DialogueParts,
  { turn, history, fresh, questions }: Asking,
  failures: ModelFailure[],
): Promise<ModelErrorRemedy> {
  const last = failures.at(-1);
  const asked = {
    input: textsOf(questions).join('\n'),
    dialogue: [...history, ...fresh],
    conversationId: turn.conversationId,
    failures,
  };
  return onModelError && last ? callHook(onModelError, { ...last, ...asked }, log) : {};
}
