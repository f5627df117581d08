import type { Transaction } from '../../handoff/queue.ts';
import type { Aside } from '../channel.ts';

/** Whether an erasure or retention has deleted it, or it was sent before its customer was erased. */
export async function isForgotten(tx: Transaction, aside: Aside): Promise<boolean> {
  const { externalId, phoneKey = null, hiddenKey = null, sentAt } = aside;
  const [{ forgotten }] = await tx.$queryRaw<[{ forgotten: boolean }]>`
    SELECT is_forgotten(${externalId}, ${phoneKey}, ${hiddenKey}, ${sentAt}, NULL) AS forgotten`;
  return forgotten;
}
