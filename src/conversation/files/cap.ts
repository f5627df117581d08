import { recordAudit } from '../../audit/audit.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import { MEGABYTE } from './limits.ts';
import { markMissing } from './missing.ts';
import type { FilePlace } from './open.ts';

const STORAGE = { id: 'retention', name: 'Retention' };

const OVER_CAP = `
  SELECT id, message_id AS "messageId", position FROM (
    SELECT *, sum(size) OVER (ORDER BY created_at DESC, id) AS with_newer
    FROM files WHERE message_id IS NOT NULL AND size IS NOT NULL) kept
  WHERE with_newer > $1 ORDER BY created_at`;

/** Deletes the oldest of the files that came with messages, until the rest fit. What the desk has sent is not counted. */
export async function dropOldest(database: Database, log: Log, capMegabytes: number): Promise<void> {
  let files = 0;
  for (const file of await database.query<FilePlace & { id: string }>(OVER_CAP, [capMegabytes * MEGABYTE])) {
    // The message is marked first, so that even after a crash staff are told why its file has gone.
    await markMissing(database, file.messageId, file.position, 'dropped');
    files += (await database.prisma.file.deleteMany({ where: { id: file.id } })).count;
  }
  if (files === 0) return;
  log.warn({ files }, 'customers’ files passed FILE_STORAGE_MB, so the oldest were deleted');
  await recordAudit(database, STORAGE, 'retention.files', { files });
}
