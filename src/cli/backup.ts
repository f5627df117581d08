import { statSync } from 'node:fs';
import { Command } from 'commander';
import { restoreBackup } from '../platform/backup/restore.ts';
import { writeBackup } from '../platform/backup/write.ts';
import { createCleanup } from '../platform/cleanup.ts';
import type { Database } from '../platform/database/database.ts';
import { reachDatabase } from '../platform/database/open.ts';
import { audit } from './audit.ts';
import { announceNewDesk } from './desk-folder.ts';
import { describeStarter } from './starter.ts';
import { readConfig } from './with-desk.ts';

/** It does not migrate, so that a backup made before an upgrade is of the database as it was. */
async function withDatabase(work: (database: Database) => Promise<void>): Promise<void> {
  const config = readConfig();
  announceNewDesk(config);
  const cleanup = createCleanup(console.error);
  await reachDatabase(config, cleanup).then(work).finally(cleanup.run);
}

export const backupCommand = new Command('backup')
  .description('write the whole database to a file; the desk may keep running')
  .argument('<file>')
  .action((file: string) =>
    withDatabase(async (database) => {
      await writeBackup(database.pool, file);
      await audit({ database }, 'log.backup');
      console.error(`Wrote ${file} (${Math.ceil(statSync(file).size / 1000)} kB).`);
    }),
  );

export const restoreCommand = new Command('restore')
  .description('fill an empty database from a backup, or from a starter')
  .argument('<file>')
  .option('--no-catch-up', 'do not fetch and answer the messages that customers sent after the backup was made')
  .action((file: string, { catchUp }: { catchUp: boolean }) =>
    withDatabase(async (database) => {
      const { pool, prisma } = database;
      const { createdAt, isPartial } = await restoreBackup(pool, file);
      if (!catchUp) await prisma.sender.updateMany({ data: { liveSince: null } });
      await audit({ database }, 'log.restore', { backupOf: createdAt });
      console.error(
        isPartial
          ? `This desk now has ${await describeStarter(database)}. Start it, and make its first admin by the link that it prints.`
          : `Restored the backup of ${createdAt}, with ${await prisma.conversation.count()} conversations.`,
      );
    }),
  );
