import { repeat, SECOND } from '../timing.ts';
import type { Database } from './database.ts';

/**
 * Calls `reload` now, and again within a second of any change to the table. Returns a function that stops watching.
 * It polls, because a notification sent while the connection was down would be lost.
 */
export async function watchTable(
  database: Database,
  table: 'articles' | 'settings',
  reload: () => Promise<void>,
): Promise<() => void> {
  let seen: number | undefined;

  async function check(): Promise<void> {
    const [row] = await database.query<{ revision: number }>('SELECT revision FROM revisions WHERE name = $1', [table]);
    const revision = row?.revision ?? 0;
    if (revision === seen) return;
    await reload();
    seen = revision;
  }

  await check();
  return repeat(SECOND, check);
}
