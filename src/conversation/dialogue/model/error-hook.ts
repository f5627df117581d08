import { z } from 'zod';
import type { ModelFailure } from '../../../model/failure.ts';
import type { Line } from '../../../model/prompt.ts';
import type { Log } from '../../../platform/health/log.ts';
import { SECOND, withTimeout } from '../../../platform/timing.ts';

/** The last provider's failure, and what it was asked. */
export interface ModelErrorEvent extends ModelFailure {
  /** The customer's unanswered messages, a line each. */
  input: string;
  dialogue: Line[];
  conversationId: string;
  /** Every provider's failure, in the order in which they were asked. */
  failures: ModelFailure[];
}

const text = z.string().trim().min(1).optional();
const remedySchema = z.object({
  /** Sent as the bot's answer, in Markdown. The bot keeps the conversation. */
  reply: text,
  /** Replaces the notice that a person will help. */
  notice: text,
});

export type ModelErrorRemedy = z.infer<typeof remedySchema>;

/** Called when no provider could answer a turn. */
// biome-ignore lint/suspicious/noConfusingVoidType: a hook that only observes returns nothing
export type ModelErrorHook = (event: ModelErrorEvent) => ModelErrorRemedy | void | Promise<ModelErrorRemedy | void>;

const HOOK_TIMEOUT_MS = 3 * SECOND;

/** A hook that throws, hangs or returns nonsense must not cost the customer their answer. */
export async function callHook(hook: ModelErrorHook, event: ModelErrorEvent, log: Log): Promise<ModelErrorRemedy> {
  try {
    return remedySchema.parse((await withTimeout(Promise.resolve(hook(event)), HOOK_TIMEOUT_MS)) ?? {});
  } catch (error) {
    log.error({ error }, 'the onModelError hook failed');
    return {};
  }
}
