import type { Words } from './texts/text.ts';

/** A failure that whoever asked can mend. Its message is shown to them as it is, with no stack. */
export class UserError extends Error {
  /** Picks the HTTP status, and lets a script tell the causes apart. */
  readonly code: UserErrorCode;
  /** The message, for a reader in any language. */
  readonly words: Words;

  constructor(words: Words, code: UserErrorCode = 'invalid') {
    super(String(words));
    this.words = words;
    this.name = 'UserError';
    this.code = code;
  }
}

export const STATUS_BY_CODE = {
  invalid: 400,
  unauthorized: 401,
  forbidden: 403,
  not_found: 404,
  conflict: 409,
  opted_out: 409,
  marketing_stopped: 409,
  window_closed: 409,
  too_large: 413,
  rate_limited: 429,
  upstream_failed: 502,
  unavailable: 503,
} as const;

export type UserErrorCode = keyof typeof STATUS_BY_CODE;

export const messageOf = (error: unknown): string => (error instanceof Error ? error.message : String(error));

export const wordsOf = (error: unknown): Words => (error instanceof UserError ? error.words : messageOf(error));
