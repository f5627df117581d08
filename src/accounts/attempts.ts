import { createHash } from 'node:crypto';
import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { joined, text } from '../platform/texts/text.ts';

/** Wrong passwords in 15 minutes or, for an invitee, refused uses of an invitation. */
export const ATTEMPT_LIMITS = { client: 30, account: 10, browser: 10, invitee: 30 };

/**
 * The limits that an attempt counts against, in order. A client that is over its own limit is stopped first, and so
 * cannot lock an account.
 */
export type Counters = Partial<Record<keyof typeof ATTEMPT_LIMITS, string>>;

const COUNT = `
  INSERT INTO sign_in_attempts AS a (key, count, resets_at) VALUES ($1, 1, now() + interval '15 minutes')
  ON CONFLICT (key) DO UPDATE SET count = a.count + 1
  RETURNING count, greatest(1, ceil(extract(epoch FROM resets_at - now()) / 60))::int AS minutes`;

const keyOf = (kind: string, value: string): string => `${kind}:${createHash('sha256').update(value).digest('hex')}`;

/** Counts an attempt before it runs, so that parallel guesses cannot outrun the limit, and forgives one that succeeds. */
export async function limitAttempts<Result>(
  database: Database,
  counters: Counters,
  attempt: () => Promise<Result>,
): Promise<Result> {
  await database.query('DELETE FROM sign_in_attempts WHERE resets_at <= now()');
  const counted: string[] = [];
  for (const [kind, limit] of Object.entries(ATTEMPT_LIMITS)) {
    const value = counters[kind as keyof Counters];
    if (value === undefined) continue;
    const key = keyOf(kind, value);
    const [row] = await database.query<{ count: number; minutes: number }>(COUNT, [key]);
    if (row && row.count > limit) {
      const cause = kind === 'invitee' ? text('Too many tries.') : text('Too many wrong passwords.');
      const wait = text('Try again in {minutes, plural, one {a minute} other {# minutes}}.', { minutes: row.minutes });
      throw new UserError(joined([cause, wait]), 'rate_limited');
    }
    counted.push(key);
  }
  const result = await attempt();
  await database.query('UPDATE sign_in_attempts SET count = count - 1 WHERE key = ANY($1)', [counted]);
  return result;
}

export async function forgetAttempts(database: Database, email: string): Promise<void> {
  await database.query('DELETE FROM sign_in_attempts WHERE key = $1', [keyOf('account', email)]);
}
