// A gap has no id of its own, and gains questions over time. So its draft is kept under one of its questions' ids.
import { api } from '../api/client.ts';
import { store, storedKeys } from '../api/storage.ts';

const PREFIX = 'gap:';

const keysOf = (questionIds: number[]): string[] => questionIds.map((id) => `${PREFIX}${id}`);

export function draftKeyOf(userId: string, questionIds: number[]): string {
  const keys = keysOf(questionIds);
  return storedKeys(userId).find((key) => keys.includes(key)) ?? String(keys[0]);
}

/** A draft may quote a customer, so it goes once its question has been answered, dismissed or erased. */
export async function dropClosedGapDrafts(userId: string): Promise<void> {
  const kept = storedKeys(userId).filter((key) => key.startsWith(PREFIX));
  if (kept.length === 0) return;
  const gaps = await api('GET /gaps').catch(() => undefined);
  if (!gaps) return;
  const open = keysOf(gaps.items.flatMap(({ questions }) => questions.map(({ id }) => id)));
  for (const key of kept) {
    if (!open.includes(key)) store(userId, key, undefined);
  }
}
