import type { Redis } from '../platform/redis.ts';
import { MINUTE, SECOND, sleep } from '../platform/timing.ts';

/** Every key that Redis has for a customer is one of these, a colon and their id. */
export const KEY_PREFIXES = { history: 'deskhand:history', limit: 'deskhand:limit', erased: 'deskhand:erased' };

/** Far longer than the step from a turn's commit to its write in Redis. */
const ERASED_FOR_MS = MINUTE;
const PATIENCE_MS = 3 * SECOND;

/** Clears Redis of erased customers. False if it could not be reached. */
export type ForgetCopies = (customerIds: string[]) => Promise<boolean>;

async function clear(redis: Redis, customerIds: string[]): Promise<true> {
  for (const id of customerIds) {
    // First, so that a turn which committed a moment ago cannot write its history back.
    await redis.set(`${KEY_PREFIXES.erased}:${id}`, '', 'PX', ERASED_FOR_MS);
    await redis.del(`${KEY_PREFIXES.history}:${id}`, `${KEY_PREFIXES.limit}:${id}`);
  }
  return true;
}

/** It keeps trying, since this client fails at once while it connects, as it may still be doing in a command. */
export function createCopyForgetter(redis: Redis | undefined): ForgetCopies {
  return async (customerIds) => {
    if (!redis) return true;
    for (const deadline = Date.now() + PATIENCE_MS; Date.now() < deadline; await sleep(100)) {
      const cleared = await clear(redis, customerIds).catch(() => false);
      if (cleared) return true;
    }
    return false;
  };
}
