import { MINUTE, SECOND, sleep } from '../../platform/timing.ts';

const FIRST_PAUSE_MS = SECOND;
const LONGEST_PAUSE_MS = 5 * MINUTE;

/** Tries again, at doubling intervals, until `attempt` says that it succeeded or the signal aborts. */
export async function retryInBackground(attempt: () => Promise<boolean>, signal: AbortSignal): Promise<void> {
  for (let pause = FIRST_PAUSE_MS; ; pause = Math.min(2 * pause, LONGEST_PAUSE_MS)) {
    await sleep(pause, signal).catch(() => {});
    if (signal.aborted || (await attempt())) return;
  }
}
