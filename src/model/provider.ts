import { CircuitState, ConsecutiveBreaker, circuitBreaker, handleWhen, isBrokenCircuitError } from 'cockatiel';
import { APIError } from 'openai';
import type { ChatCompletion } from 'openai/resources/chat/completions';
import type { ProviderConfig } from '../config/config.ts';
import type { Log } from '../platform/health/log.ts';
import { MINUTE, SECOND, sleep } from '../platform/timing.ts';
import { ModelClient } from './client.ts';
import { adapt, type Dialect, firstDialect, toParameters } from './dialect.ts';
import { causeOf, ModelTimeout, ProviderBenched } from './failure.ts';
import type { ModelRequest } from './request.ts';

export interface Provider {
  name: ProviderConfig['name'];
  model: string;
  complete(request: ModelRequest<unknown>, timeoutMs: number, signal?: AbortSignal): Promise<ChatCompletion>;
}

const FAILURES_TO_BENCH = 5;
const BENCH_MS = 15 * SECOND;
const DO_WITHOUT_MS = 5 * MINUTE;
const RETRY_PAUSE_MS = 250;
const LONGEST_RETRY_PAUSE_MS = 2 * SECOND;

/** The caller lost interest, which says nothing about the provider. */
class Abandoned extends Error {}

function retryPause(error: unknown): number {
  const headers = error instanceof APIError ? error.headers : undefined;
  return Number(headers?.get('retry-after-ms')) || Number(headers?.get('retry-after')) * SECOND || RETRY_PAUSE_MS;
}

export function createProvider(config: ProviderConfig, log: Log): Provider {
  const { name, model } = config;
  const client = new ModelClient(config);
  let dialect = firstDialect(config);

  const breaker = circuitBreaker(
    handleWhen((error) => !(error instanceof Abandoned) && causeOf(error) !== 'rejected'),
    { halfOpenAfter: BENCH_MS, breaker: new ConsecutiveBreaker(FAILURES_TO_BENCH) },
  );
  breaker.onBreak(() => log.warn({ provider: name }, 'the provider keeps failing and is benched'));
  breaker.onReset(() => log.info({ provider: name }, 'the provider is back'));

  function remember(changes: Partial<Dialect>): void {
    if (Object.entries(changes).every(([key, value]) => dialect[key as keyof Dialect] === value)) return;
    dialect = { ...dialect, ...changes };
    log.info({ provider: name, ...changes }, 'the provider refused an optional parameter, so requests were adapted');
    // The refusal named no cause, so it may have been a passing one.
    if (changes.plain) setTimeout(() => Object.assign(dialect, { plain: false }), DO_WITHOUT_MS).unref();
    if (changes.tools !== false) return;
    log.warn({ provider: name }, 'the provider refuses tools, so the bot answers without them. Run `deskhand doctor`');
    // It may have objected to one tool, which an admin can mend.
    setTimeout(() => Object.assign(dialect, { tools: true }), DO_WITHOUT_MS).unref();
  }

  /** A change is kept only once it has worked, so that one odd request cannot spoil everyone's. */
  async function callAdapting(
    request: ModelRequest<unknown>,
    signal: AbortSignal,
    changes?: Partial<Dialect>,
  ): Promise<ChatCompletion> {
    const used = { ...dialect, ...changes };
    try {
      const completion = await client.postJson('/chat/completions', toParameters(model, request, used), signal);
      // OpenRouter reports some failures inside a 200.
      const { error } = completion as { error?: { code?: unknown } };
      if (error) throw APIError.generate(Number(error.code) || 502, { error }, undefined, new Headers());
      // What was tried before the plainest request did not help, so it is not kept.
      if (changes) remember(changes.plain ? { plain: true } : changes);
      return completion as ChatCompletion;
    } catch (error) {
      const change = adapt(used, request, error);
      if (!change) throw error;
      return callAdapting(request, signal, { ...changes, ...change });
    }
  }

  async function callRetrying(request: ModelRequest<unknown>, signal: AbortSignal): Promise<ChatCompletion> {
    try {
      return await callAdapting(request, signal);
    } catch (error) {
      const pause = retryPause(error);
      if (causeOf(error) !== 'transient' || pause > LONGEST_RETRY_PAUSE_MS) throw error;
      await sleep(pause, signal);
      return callAdapting(request, signal);
    }
  }

  async function callWithin(
    request: ModelRequest<unknown>,
    timeoutMs: number,
    outer?: AbortSignal,
  ): Promise<ChatCompletion> {
    const call = new AbortController();
    const abandon = (): void => call.abort(new Abandoned());
    const timer = setTimeout(() => call.abort(new ModelTimeout(`no answer within ${timeoutMs} ms`)), timeoutMs);
    outer?.addEventListener('abort', abandon);
    try {
      return await callRetrying(request, call.signal);
    } catch (error) {
      throw call.signal.aborted ? call.signal.reason : error;
    } finally {
      clearTimeout(timer);
      outer?.removeEventListener('abort', abandon);
    }
  }

  return {
    name,
    model,
    async complete(request, timeoutMs, signal): Promise<ChatCompletion> {
      signal?.throwIfAborted();
      const benched = (): Error => new ProviderBenched('the provider is benched after repeated failures');
      // The breaker would hold every caller until its one trial call ends.
      if (breaker.state === CircuitState.HalfOpen) throw benched();
      return breaker
        .execute(() => callWithin(request, timeoutMs, signal))
        .catch((error: unknown) => Promise.reject(isBrokenCircuitError(error) ? benched() : error));
    },
  };
}
