import type { ChatCompletion } from 'openai/resources/chat/completions';
import type { Faults } from '../platform/health/faults.ts';
import type { Log } from '../platform/health/log.ts';
import type { Metrics } from '../platform/health/metrics.ts';
import { SECOND } from '../platform/timing.ts';
import type { TokenBudget } from './budget.ts';
import { causeOf, describeFailure, type ModelFailure, ModelsFailed, UnusableOutput } from './failure.ts';
import { modelFaultKey, troubleOf } from './faults.ts';
import type { Provider } from './provider.ts';
import type { ModelRequest, Usage } from './request.ts';

export interface CallOptions {
  signal?: AbortSignal;
  /** In epoch milliseconds. Calls that belong together share one. */
  deadline?: number;
}

export interface Models {
  /** False with no provider, and once the day's tokens are spent. */
  available(): boolean;
  newDeadline(): number;
  /** Asks each provider in turn. Throws `ModelsFailed` when none gives a usable answer in time. */
  complete<Output>(request: ModelRequest<Output>, options?: CallOptions): Promise<{ output: Output; usage: Usage }>;
}

interface Parts {
  providers: Provider[];
  budget: TokenBudget;
  timeoutMs: number;
  faults: Faults;
  metrics: Metrics;
  log: Log;
}

/** A provider that hangs must leave the next one some time. */
const SHARE_BEFORE_FALLBACK = 2 / 3;

/** The last of an account's credit may pay for small calls and not for large ones, so one success proves little. */
const MENDED_AFTER_MS = 30 * SECOND;

export function readCompletion<Output>({ choices }: ChatCompletion, request: ModelRequest<Output>): Output {
  const choice = choices?.[0];
  if (!choice?.message) throw new UnusableOutput('the response held no choice');
  if (choice.message.refusal) throw new UnusableOutput('the model refused');
  if (['length', 'content_filter', 'error'].includes(choice.finish_reason)) {
    throw new UnusableOutput(`the output was cut off: ${choice.finish_reason}`);
  }
  return request.read(choice.message);
}

const tokenCount = (reported: unknown): number => Math.max(0, Math.round(Number(reported)) || 0);

export function createModels({ providers, budget, timeoutMs, faults, metrics, log }: Parts): Models {
  const newDeadline = (): number => Date.now() + timeoutMs;

  function account({ name: provider, model }: Provider, { usage }: ChatCompletion): Usage {
    const [inputTokens, outputTokens] = [tokenCount(usage?.prompt_tokens), tokenCount(usage?.completion_tokens)];
    metrics.tokens.inc({ provider, direction: 'input' }, inputTokens);
    metrics.tokens.inc({ provider, direction: 'output' }, outputTokens);
    budget.spend(inputTokens + outputTokens);
    return { model, inputTokens, outputTokens };
  }

  const onFaultError = (error: unknown): void => log.debug({ error }, 'a model’s fault could not be recorded');

  function noteSuccess({ name }: Provider): void {
    const key = modelFaultKey(name);
    if (faults.has(key)) faults.clear(key, MENDED_AFTER_MS).catch(onFaultError);
  }

  function noteFailure({ name: provider, model }: Provider, error: Error): ModelFailure {
    const failure = { provider, model, cause: causeOf(error), error };
    metrics.providerErrors.inc({ provider, cause: failure.cause });
    if (failure.cause !== 'benched') log.warn(describeFailure(failure), 'a model call failed');
    const trouble = troubleOf(failure);
    if (trouble) faults.raise(modelFaultKey(provider), trouble).catch(onFaultError);
    return failure;
  }

  return {
    available: () => providers.length > 0 && !budget.isSpent(),
    newDeadline,
    async complete(request, { signal, deadline = newDeadline() } = {}) {
      const failures: ModelFailure[] = [];
      for (const provider of providers) {
        const share = provider === providers.at(-1) ? 1 : SHARE_BEFORE_FALLBACK;
        try {
          const completion = await provider.complete(request, Math.round((deadline - Date.now()) * share), signal);
          noteSuccess(provider);
          const usage = account(provider, completion);
          return { output: readCompletion(completion, request), usage };
        } catch (error) {
          signal?.throwIfAborted();
          failures.push(noteFailure(provider, error as Error));
        }
      }
      throw new ModelsFailed(failures);
    },
  };
}
