import { handoffNotice } from '../../handoff/notice.ts';
import { soundsFrustrated } from '../../language/frustration.ts';
import { type ModelFailure, ModelsFailed } from '../../model/failure.ts';
import { merged } from '../../platform/objects.ts';
import type { ToolSession } from '../../tools/session.ts';
import { isOrderOrForm } from '../channel.ts';
import type { Outcome } from '../types.ts';
import { answerOrAsk, answerWithoutModel } from './answer-without-model.ts';
import { type AnswerParts, type Asking, imagesOf, search, textsOf, toolsFor } from './asking.ts';
import { answerOffer, offerMeant } from './choices.ts';
import { type PerformedAction, reportOf, type Settled, settleAction } from './confirmation.ts';
import { type Draft, draftReply } from './draft.ts';
import { weigh } from './memory.ts';
import { callHook } from './model-error-hook.ts';
import { prepare } from './question.ts';
import { answerSeveral } from './several-questions.ts';
import { whileWaiting } from './waiting.ts';

/** `approved` is an action that staff have approved, and that has now run. */
export async function answer(parts: AnswerParts, asking: Asking, approved?: PerformedAction): Promise<Outcome> {
  const { turn, settings, memory, questions, waiting } = asking;
  const tools = toolsFor(parts, turn, settings, { changes: !waiting });
  if (waiting) return whileWaiting(await findAnswer(parts, asking, tools), turn);

  const settled: Settled = approved
    ? { performed: approved }
    : await settleAction(tools, memory, questions, asking.burstEnded);
  const offer = offerMeant(memory, questions);
  const picked = offer && answerOffer(offer, textsOf(asking), parts.knowledge.articles());
  const outcome = settled.outcome ?? picked ?? (await findAnswer(parts, asking, tools, settled.performed));
  const requests = memory.requests?.filter(({ action }) => action.id !== settled.closed);
  const isFrustrated =
    outcome.mood === 'frustrated' ||
    questions.some(({ id, text }) => id > (memory.waitedThrough ?? 0) && soundsFrustrated(text));
  return weigh({ ...outcome, memory: { requests, ...outcome.memory } }, memory, isFrustrated);
}

/** Primary model, fallback model, a confident article, a person: the first that has an answer. */
async function findAnswer(
  parts: AnswerParts,
  asking: Asking,
  tools: ToolSession,
  performed?: PerformedAction,
): Promise<Outcome> {
  const [texts, hasImages] = [textsOf(asking), imagesOf(asking).length > 0];
  const toPerson: Outcome = { handoff: hasImages ? 'file' : 'model_failed', usedTools: true };
  // An article can neither look at a picture, take an order nor say how an action went.
  const beyondArticles = performed
    ? { ...toPerson, ...reportOf(performed) }
    : hasImages
      ? toPerson
      : texts.some(isOrderOrForm) && passOn(asking);
  if (!parts.models.available()) return beyondArticles || answerOrAsk(parts, asking);

  try {
    const question = await prepare(parts, asking, tools, performed);
    return outcomeOf(await draftReply(parts.models, question, tools, asking.signal), performed);
  } catch (error) {
    if (!(error instanceof ModelsFailed)) throw error;
    const { reply, notice } = await askHook(parts, asking, error.failures);
    if (reply) return { ...(performed && reportOf(performed)), text: reply, answered: true };
    if (beyondArticles) return { ...beyondArticles, wording: notice ?? beyondArticles.wording };
    const handOver = (): Outcome => ({ ...toPerson, wording: notice });
    const several = await answerSeveral(parts, asking, handOver);
    return several ?? answerWithoutModel(texts, await search(parts, asking), asking.memory) ?? handOver();
  }
}

/** An order or a form goes to a person as a file does, but the customer would not call it one. */
function passOn({ memory, settings }: Asking): Outcome {
  const wording = handoffNotice('request', memory.language ?? settings.language, settings);
  return { handoff: 'file', wording, usedTools: true };
}

function outcomeOf(draft: Draft, performed: PerformedAction | undefined): Outcome {
  const { usage, usedTools } = draft;
  if ('action' in draft) {
    const report = draft.remark ? { text: draft.remark } : performed && reportOf(performed);
    return { ...report, notice: 'confirmAction', memory: { action: draft.action, offer: undefined }, usage, usedTools };
  }
  const { reply: text, answered, articles: articleIds, mood, handoff } = draft;
  const choices = draft.choices.length > 1 ? draft.choices.map((label) => ({ label })) : undefined;
  // Whatever becomes of a reply that is no answer, the customer hears that their action ran.
  const report = performed && (!answered || !text) && reportOf(performed);
  return merged(report || {}, {
    text,
    choices,
    answered,
    articleIds,
    mood,
    usage,
    usedTools,
    handoff: handoff ? ('model' as const) : undefined,
    memory: { offer: undefined },
  });
}

async function askHook(
  { onModelError, log }: AnswerParts,
  asking: Asking,
  failures: ModelFailure[],
): ReturnType<typeof callHook> {
  const { turn, history, fresh } = asking;
  const last = failures.at(-1);
  const asked = {
    input: textsOf(asking).join('\n'),
    dialogue: [...history, ...fresh],
    conversationId: turn.conversationId,
    failures,
  };
  return onModelError && last ? callHook(onModelError, { ...last, ...asked }, log) : {};
}
