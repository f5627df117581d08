import { APIError } from 'openai';

/**
 * Why a provider gave no usable answer. `rejected` and `unusable` concern one request;
 * the others say that the provider itself is in trouble.
 */
export type FailureCause = 'billing' | 'setup' | 'transient' | 'timeout' | 'benched' | 'rejected' | 'unusable';

export interface ModelFailure {
  provider: 'primary' | 'fallback';
  model: string;
  cause: FailureCause;
  error: Error;
}

/** A refusal, or output that is empty, cut off or malformed. */
export class UnusableOutput extends Error {}

export class ModelTimeout extends Error {}

export class ProviderBenched extends Error {}

/** Every provider was asked, and none answered. */
export class ModelsFailed extends Error {
  readonly failures: ModelFailure[];

  constructor(failures: ModelFailure[]) {
    super(`No model answered (${failures.map(({ provider, cause }) => `${provider}: ${cause}`).join(', ')}).`);
    this.failures = failures;
  }
}

const BILLING = /insufficient_quota|credit_balance_exhausted|(spend|usage)_limit_exceeded/;

export function causeOf(error: unknown): FailureCause {
  if (error instanceof UnusableOutput) return 'unusable';
  if (error instanceof ModelTimeout) return 'timeout';
  if (error instanceof ProviderBenched) return 'benched';
  if (!(error instanceof APIError) || error.status === undefined) return 'transient';
  const { status, code, type } = error;
  if (status === 402 || BILLING.test(`${code} ${type}`)) return 'billing';
  // 501 is how llama.cpp says that its model cannot embed, or cannot hear.
  if ([401, 403, 404, 501].includes(status)) return 'setup';
  return [408, 409, 429].includes(status) || status >= 500 ? 'transient' : 'rejected';
}

/** Whether the same request would fail again, however long one waited. */
export const isRefusal = (cause: FailureCause): boolean => cause === 'setup' || cause === 'rejected';

/** What may be logged. A provider's own message can quote the key or the customer. */
export function describeFailure({ provider, model, cause, error }: ModelFailure): object {
  const detail = error instanceof APIError ? { status: error.status, code: error.code, param: error.param } : {};
  return { provider, model, cause, ...detail, ...(error instanceof UnusableOutput && { why: error.message }) };
}
