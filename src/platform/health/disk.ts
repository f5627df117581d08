// Whether there is room to store a message. A database on a full disk still answers, so asking it is not enough.
import { statfs } from 'node:fs/promises';
import type { Database } from '../database/database.ts';
import type { DatabaseConfig } from '../database/open.ts';
import { text } from '../texts/text.ts';
import { SECOND, withTimeout } from '../timing.ts';
import { failed, ok, type Result, warning } from './finding.ts';

export const DISK_FAULT = 'disk';

const MB = 1e6;
/** PostgreSQL writes its log in files of 16 MB, and stops if it cannot make the next. */
const FULL_BELOW_MB = 32;
const LOW_BELOW_MB = 1000;
/** A disk that was low needs this much, so that one which hovers at the mark does not alert again and again. */
const ROOMY_FROM_MB = 1200;
const RESULT_LASTS_MS = 5 * SECOND;

const MAKE_ROOM = text('Delete files that you do not need, such as old backups, or make the disk larger.');

const FULL = failed(text('The database’s disk is full, so customers’ messages cannot be stored.'), MAKE_ROOM);

/** By PostgreSQL's code. A hosted database turns read-only when it runs out of room. */
const REFUSALS: Record<string, Result> = {
  53100: FULL,
  25006: failed(
    text('The database is read-only, so customers’ messages cannot be stored.'),
    text('Its disk may be full. Give it more storage, and check that DATABASE_URL does not name a standby.'),
  ),
};

/** A new table needs a new page on the disk, which a row in an old one may not. */
const WRITE_A_PAGE = 'CREATE TEMPORARY TABLE disk_probe ON COMMIT DROP AS SELECT 1';

/** Any other error, such as a database that is away, says nothing of its disk. */
const findRefusal = (database: Promise<Database>): Promise<Result | undefined> =>
  withTimeout(
    database.then(({ pool }) => pool.query(WRITE_A_PAGE)),
    2 * SECOND,
  ).then(
    () => undefined,
    (error: unknown) => REFUSALS[Object(error).code],
  );

/** `free` is in megabytes. */
export function judgeRoom(
  free: number,
  { holdsDatabase, wasLow }: { holdsDatabase: boolean; wasLow: boolean },
): Result {
  if (free < FULL_BELOW_MB && holdsDatabase) return FULL;
  return free < (wasLow ? ROOMY_FROM_MB : LOW_BELOW_MB)
    ? warning(text('The desk’s disk is nearly full: {free, number} MB are left.', { free }), MAKE_ROOM)
    : ok(text('{free, number} MB are free for DATA_DIR', { free }));
}

/** Only the embedded database is known to be on DATA_DIR's disk, though in Docker another often shares it. */
export async function checkDisk(
  { databaseUrl, dataDir }: DatabaseConfig,
  open: () => Promise<Database>,
  wasLow = false,
): Promise<Result> {
  const [refusal, disk] = await Promise.all([findRefusal(open()), statfs(dataDir).catch(() => undefined)]);
  if (refusal) return refusal;
  if (!disk?.blocks) return ok(text('No write was refused. Watch the free space where the database runs'));
  return judgeRoom(Math.floor((disk.bavail * disk.bsize) / MB), { holdsDatabase: !databaseUrl, wasLow });
}

/** The same for a running desk. Anyone may call /readyz, so callers within a few seconds share one look. */
export function createDiskCheck(config: DatabaseConfig, database: Database): () => Promise<Result> {
  let latest: Promise<Result> | undefined;
  let takenAt = 0;
  let wasLow = false;

  async function look(): Promise<Result> {
    const result = await checkDisk(config, async () => database, wasLow);
    wasLow = result.verdict !== 'ok';
    return result;
  }

  return () => {
    if (!latest || performance.now() - takenAt > RESULT_LASTS_MS) {
      takenAt = performance.now();
      latest = look();
    }
    return latest;
  };
}
