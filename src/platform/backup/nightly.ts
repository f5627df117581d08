// One backup a day in BACKUP_DIR. The folder is the only record, so a desk that was off at night catches up when it starts.
import { mkdir, readdir, rm, stat } from 'node:fs/promises';
import { join } from 'node:path';
import type { Database } from '../database/database.ts';
import { messageOf } from '../errors.ts';
import type { Faults } from '../health/faults.ts';
import { failed, ok, type Result, warning } from '../health/finding.ts';
import type { Job } from '../jobs.ts';
import { localTime } from '../local-time.ts';
import { joined, text } from '../texts/text.ts';
import { HOUR } from '../timing.ts';
import { writeBackup } from './write.ts';

const FAULT = 'backup';
const KEPT = 7;
const FROM_HOUR = 3;
const NIGHTLY = /^deskhand-\d{4}-\d\d-\d\d\.backup$/;
const CURE = text('Check that BACKUP_DIR has room, and that the desk’s user may write there.');
const RETRIED = text('It is tried again each hour, and when the desk starts.');

/** Oldest first. Any other file in the folder is left alone. */
const listBackups = async (folder: string): Promise<string[]> =>
  (await readdir(folder)).filter((name) => NIGHTLY.test(name)).sort();

interface Parts {
  folder: string;
  database: Database;
  faults: Faults;
  /** The date at that moment where the business is, as `2026-03-09`. */
  dateAt(instant: Date): string;
}

export function createBackupJob({ folder, database, faults, dateAt }: Parts): Job {
  async function backUp(): Promise<void> {
    await mkdir(folder, { recursive: true, mode: 0o700 });
    const name = `deskhand-${dateAt(new Date(Date.now() - FROM_HOUR * HOUR))}.backup`;
    if (!(await listBackups(folder)).includes(name)) await writeBackup(database.pool, join(folder, name));
    for (const old of (await listBackups(folder)).slice(0, -KEPT)) await rm(join(folder, old));
  }

  const report = (error: unknown): Promise<void> =>
    faults.raise(
      FAULT,
      failed(text('The nightly backup failed ({cause}).', { cause: messageOf(error) }), joined([CURE, RETRIED])),
    );

  // The try at the start may meet the hourly one, and both would write the same file, so each waits its turn.
  let latest = Promise.resolve();
  function run(): Promise<void> {
    latest = latest.then(backUp, backUp).then(() => faults.clear(FAULT), report);
    return latest;
  }

  // Whoever has mended the folder often restarts the desk to see whether that worked.
  const isDueAtStart = async (): Promise<boolean> => (await faults.list()).some(({ key }) => key === FAULT);
  return { name: 'backup', everyMs: HOUR, slow: true, run, isDueAtStart };
}

export async function checkBackups(folder: string): Promise<Result> {
  const newest = (await listBackups(folder).catch(() => [])).at(-1);
  if (!newest) return warning(text('BACKUP_DIR has no backup yet'), CURE);
  const { mtime } = await stat(join(folder, newest));
  const { date, time } = localTime(mtime, 'UTC');
  const detail = text('The last one was made on {date} at {time} UTC', { date, time });
  return Date.now() - mtime.getTime() < 26 * HOUR ? ok(detail) : warning(detail, CURE);
}
