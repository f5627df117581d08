import { SECOND } from '../../platform/timing.ts';

/**
 * Meta allows one message to a customer in this time. A few may go faster, but the next ones then have to wait longer.
 */
export const PACE_MS = 6 * SECOND;
const LONGEST_BURST = 45;

/** Books a message to this address and returns 0, or returns how long it has to wait. Each replica keeps its own count. */
export function createPace(): (address: string) => number {
  /** When each customer's borrowed time is paid back, least recently written to first. */
  const paidBackAt = new Map<string, number>();

  return (address) => {
    const now = Date.now();
    for (const [each, at] of paidBackAt) {
      if (at > now) break;
      paidBackAt.delete(each);
    }
    const next = Math.max(now, paidBackAt.get(address) ?? 0) + PACE_MS;
    const waitMs = next - now - LONGEST_BURST * PACE_MS;
    if (waitMs > 0) return waitMs;
    paidBackAt.delete(address);
    paidBackAt.set(address, next);
    return 0;
  };
}
