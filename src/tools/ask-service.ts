import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { SECOND } from '../platform/timing.ts';
import { TOOL_TIMEOUT_MS } from './run.ts';

/**
 * Asks a service on behalf of an admin who is setting it up. It has the same time limit as in a turn, and any failure
 * is explained in words.
 */
export async function askService<Result>(url: string, ask: (signal: AbortSignal) => Promise<Result>): Promise<Result> {
  const { host } = new URL(url);
  const signal = AbortSignal.timeout(TOOL_TIMEOUT_MS);
  try {
    return await ask(signal);
  } catch (error) {
    if (error instanceof UserError) throw error;
    throw new UserError(
      signal.aborted
        ? text('{host} did not answer within {seconds} seconds.', { host, seconds: TOOL_TIMEOUT_MS / SECOND })
        : text('{host} could not be reached. Check the address.', { host }),
    );
  }
}
