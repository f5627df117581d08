import { clearIdleCutOff, raiseCutOff } from '../../conversation/delivery/cut-off.ts';
import { warning } from '../../platform/health/finding.ts';
import type { Job } from '../../platform/jobs.ts';
import { text } from '../../platform/texts/text.ts';
import { DAY, MINUTE, SECOND } from '../../platform/timing.ts';
import type { Receiver } from '../provider.ts';
import { inspectToken } from './account.ts';
import { BAD_TOKEN, describeExpiry, LASTING_TOKEN } from './checks.ts';
import { type MetaClient, MetaError } from './client.ts';
import type { OwnNumber } from './number.ts';
import { failureOf } from './progress.ts';

interface Parts extends Pick<Receiver, 'database' | 'faults'> {
  client: MetaClient;
  accessToken: string;
  number: OwnNumber;
}

const EXPIRING_FAULT = 'meta:token';
const WARN_AHEAD_MS = 7 * DAY;

/** Warns before the token expires, and reports a dead one even if no customer has written. */
export function createTokenJob({ client, accessToken, number, database, faults }: Parts): Job {
  const expired = failureOf(BAD_TOKEN);

  async function run(): Promise<void> {
    const token = await inspectToken(client, accessToken).catch((error: unknown) =>
      error instanceof MetaError && error.code === BAD_TOKEN ? { is_valid: false, expires_at: 0 } : undefined,
    );
    // Meta is away, or does not let this token inspect itself.
    if (!token) return;
    const { is_valid: isValid, expires_at: expiresAt } = token;
    if (isValid) await clearIdleCutOff(database, faults, expired);
    else await raiseCutOff(faults, expired, await number.recall());

    if (isValid && expiresAt && expiresAt * SECOND - Date.now() < WARN_AHEAD_MS) {
      const cause = text(
        'The desk’s Meta token expires on {date} at {time} UTC, and replies then stop.',
        describeExpiry(expiresAt),
      );
      await faults.raise(EXPIRING_FAULT, warning(cause, LASTING_TOKEN));
    } else await faults.clear(EXPIRING_FAULT);
  }

  return { name: 'watch-meta-token', everyMs: 10 * MINUTE, slow: true, run };
}
