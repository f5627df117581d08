import { api, hasCode } from '../api/client.ts';
import { store, storedKeys } from '../api/storage.ts';

/** Drops this browser's drafts for conversations that were erased or deleted: among the `changed` ones, or all. */
export async function dropOrphanDrafts(userId: string, changed?: Set<unknown>): Promise<void> {
  for (const key of storedKeys(userId)) {
    const [kind, conversationId = ''] = key.split(':');
    if (kind !== 'draft' || (changed && !changed.has(conversationId))) continue;
    await api('GET /conversations/:id', { params: { id: conversationId } }).catch((error: unknown) => {
      if (hasCode(error, 'not_found')) store(userId, key, undefined);
    });
  }
}
