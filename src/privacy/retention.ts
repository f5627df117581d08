import { recordAudit } from '../audit/audit.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import { DAY, MINUTE } from '../platform/timing.ts';
import type { SettingsStore } from '../settings/store.ts';

export interface RetentionParts {
  database: Database;
  changes: Changes;
  settings: SettingsStore;
}

const BATCH = 200;
/** A larger backlog is left to the next runs, so that a restart never waits for it. */
const LONGEST_RUN_MS = MINUTE;
const RETENTION = { id: 'retention', name: 'Retention' };

// A note does not move `last_message_at`, so the messages themselves are asked too.
const DELETE_CONVERSATIONS = `
  WITH old AS MATERIALIZED (
    SELECT id FROM conversations c
    WHERE created_at < $1 AND last_message_at < $1 AND due_at IS NULL AND NOT EXISTS (
      SELECT FROM messages WHERE conversation_id = c.id
        AND (due_at IS NOT NULL OR status IN ('unsent', 'sending') AND NOT held
             OR author <> 'system' AND created_at >= $1))
    LIMIT $2 FOR UPDATE SKIP LOCKED)
  SELECT array_agg(id) AS ids, forget_conversations(array_agg(id)) FROM old`;

const LONG_GONE = 'last_inbound_at < $1 AND NOT EXISTS (SELECT FROM conversations WHERE customer_id = u.id)';

const UNNEEDED = `${LONG_GONE} AND blocked_at IS NULL AND NOT EXISTS (SELECT FROM eval_cases WHERE customer_id = u.id)`;

/** A block or a saved test needs a customer's address, and nothing else about them. */
const EMPTY_RECORDS = `
  UPDATE customers SET name = NULL, given_name = NULL, notes = '', tags = '{}' WHERE id IN (
    SELECT id FROM customers u
    WHERE ${LONG_GONE} AND (coalesce(name, given_name) IS NOT NULL OR notes <> '' OR tags <> '{}')
    LIMIT $2 FOR NO KEY UPDATE SKIP LOCKED)
  RETURNING id`;

async function deleteConversations(
  { database, changes }: RetentionParts,
  before: Date,
  batch: number,
): Promise<number> {
  const [deleted] = await database.query<{ ids: string[] | null }>(DELETE_CONVERSATIONS, [before, batch]);
  for (const id of deleted?.ids ?? []) changes.announce(id);
  return deleted?.ids?.length ?? 0;
}

async function deleteCustomers({ database }: RetentionParts, before: Date, batch: number): Promise<number> {
  const found = await database.query<{ id: string }>(`SELECT id FROM customers u WHERE ${UNNEEDED} LIMIT $2`, [
    before,
    batch,
  ]);
  if (found.length === 0) return 0;
  const ids = found.map(({ id }) => id);
  return database.prisma.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT lock_aliases(${ids}::uuid[])`;
    // Asked again under the locks, because one of them may have written meanwhile.
    const [deleted] = await tx.$queryRawUnsafe<{ count: number }[]>(
      `SELECT count(*)::int, forget_customers(array_agg(id), NULL)::text FROM customers u WHERE ${UNNEEDED} AND id = ANY($2::uuid[])`,
      before,
      ids,
    );
    return deleted?.count ?? 0;
  });
}

async function emptyRecords({ database }: RetentionParts, before: Date, batch: number): Promise<number> {
  return (await database.query(EMPTY_RECORDS, [before, batch])).length;
}

/** Deletes the conversations that are past the retention period, and then the customers of whom nothing is left. */
export async function applyRetention(parts: RetentionParts, batch = BATCH): Promise<void> {
  const deadline = Date.now() + LONGEST_RUN_MS;

  async function inBatches(remove: typeof deleteCustomers): Promise<number> {
    let total = 0;
    while (Date.now() < deadline) {
      // Read for each batch, so that an admin who mistyped the period can still stop it.
      const days = parts.settings.current().retentionDays;
      const count = days === null ? 0 : await remove(parts, new Date(Date.now() - days * DAY), batch);
      total += count;
      if (count < batch) break;
    }
    return total;
  }

  const conversations = await inBatches(deleteConversations);
  const customers = await inBatches(deleteCustomers);
  await inBatches(emptyRecords);
  if (conversations + customers === 0) return;
  await recordAudit(parts.database, RETENTION, 'retention.delete', { conversations, customers });
}

/**
 * An erased customer's hashes keep old messages from coming back. Catch-up reads a day back and Meta redelivers for a
 * week, so after that only the hash of an opt-out is needed.
 */
export async function expireHashes({ prisma }: Database): Promise<void> {
  const weekAgo = new Date(Date.now() - 7 * DAY);
  await prisma.forgottenMessage.deleteMany({ where: { createdAt: { lt: weekAgo } } });
  await prisma.forgottenAlias.deleteMany({
    where: { optedOut: false, marketingStoppedAt: null, OR: [{ erasedAt: null }, { erasedAt: { lt: weekAgo } }] },
  });
}
