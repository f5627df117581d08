// A data folder that was copied, unzipped or restored may have lost what PostgreSQL insists on: one owner, permissions
// for that owner alone, and its empty folders.
import * as fs from 'node:fs';
import { join } from 'node:path';
import { UserError } from '../errors.ts';

const NOBODY = 65534;

const OFTEN_EMPTY = `pg_commit_ts pg_dynshmem pg_logical/mappings pg_logical/snapshots pg_notify pg_replslot pg_serial
  pg_snapshots pg_stat pg_stat_tmp pg_tblspc pg_twophase pg_wal/archive_status pg_wal/summaries`.split(/\s+/);

/**
 * The user that the server runs as, unless it is this process's own. PostgreSQL refuses to run as root, so root runs it
 * as whoever owns the cluster, or else as `nobody`.
 */
export function serverUser(cluster: string): number | undefined {
  if (process.getuid?.() !== 0) return undefined;
  return fs.statSync(cluster, { throwIfNoEntry: false })?.uid || NOBODY;
}

export function giveTo(user: number | undefined, path: string): void {
  if (user !== undefined) fs.lchownSync(path, user, user);
}

/** Only root can take over another user's files. */
export function refuseUnlessOurs(path: string, dataDir: string): void {
  const me = process.getuid?.();
  const owner = me ? fs.statSync(path, { throwIfNoEntry: false })?.uid : undefined;
  if (owner === undefined || owner === me) return;
  throw new UserError(
    `${path} belongs to another user (${owner}). Start Deskhand as that user, or make the folder yours with: ` +
      `sudo chown -R "$(id -u):$(id -g)" "${dataDir}"`,
  );
}

function mendTree(path: string, user: number | undefined): void {
  const entry = fs.lstatSync(path);
  if (entry.isSymbolicLink()) return;
  giveTo(user, path);
  fs.chmodSync(path, entry.isDirectory() ? 0o700 : 0o600);
  if (entry.isDirectory()) for (const name of fs.readdirSync(path)) mendTree(join(path, name), user);
}

/** For a cluster that no server runs on. It changes no file's content. */
export function mendCluster(cluster: string, user: number | undefined): void {
  const { uid, mode } = fs.statSync(cluster);
  // Windows has no such permissions.
  const isWrong = process.getuid && (uid !== (user ?? uid) || ![0o700, 0o750].includes(mode & 0o777));
  if (isWrong) mendTree(cluster, user);
  const missing = OFTEN_EMPTY.filter((folder) => !fs.existsSync(join(cluster, folder)));
  for (const folder of missing) fs.mkdirSync(join(cluster, folder), { recursive: true });
  if (missing.length > 0) mendTree(cluster, user);
}
