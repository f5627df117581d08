// PostgreSQL's `postmaster.pid` names the process and the port of the server that runs on a folder. It is not to be
// trusted: a power cut leaves it empty or naming whatever now has that process id, and a copy of a running desk's folder
// brings along a file that names the original's server, with a password that opens it.
import { randomUUID } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { connect } from 'node:net';
import { join } from 'node:path';
import pg from 'pg';
import { messageOf, UserError } from '../errors.ts';
import { SECOND, sleep } from '../timing.ts';
import { clusterIn, connectionUrl, LOOPBACK } from './cluster.ts';

/** Long enough for a server to recover from a crash. */
const PATIENCE_MS = 60 * SECOND;
/** PostgreSQL's codes for a server that is starting or stopping, and for one with no connection to spare. */
const NOT_READY = ['57P03', '53300'];

const lockFileIn = (dataDir: string): string => join(clusterIn(dataDir), 'postmaster.pid');

function readLockFile(dataDir: string): { pid?: number; port?: number } | undefined {
  if (!fs.existsSync(lockFileIn(dataDir))) return undefined;
  const [pid, , , port] = fs.readFileSync(lockFileIn(dataDir), 'utf8').split('\n').map(Number);
  return { pid, port };
}

export function isAlive(pid: number): boolean {
  try {
    return process.kill(pid, 0);
  } catch (error) {
    return (error as NodeJS.ErrnoException).code === 'EPERM';
  }
}

/** The port in the lock file, if its process is alive and something listens there. */
export async function listeningPort(dataDir: string): Promise<number | undefined> {
  const { pid, port } = readLockFile(dataDir) ?? {};
  if (!pid || !port || !isAlive(pid)) return undefined;
  const socket = connect(port, LOOPBACK);
  const accepted = await once(socket, 'connect').then(Boolean, () => false);
  socket.destroy();
  return accepted ? port : undefined;
}

/** Asks the server for a file that was just put in this folder. Paths cannot tell, since folders are moved and mounted. */
async function seesThisFolder(dataDir: string, port: number): Promise<boolean> {
  const name = `deskhand-${randomUUID()}`;
  const client = new pg.Client({
    connectionString: connectionUrl(dataDir, port),
    connectionTimeoutMillis: 10 * SECOND,
  });
  client.on('error', () => {});
  fs.writeFileSync(join(clusterIn(dataDir), name), '');
  try {
    await client.connect();
    return (await client.query('SELECT (pg_stat_file($1, true)).size IS NOT NULL AS found', [name])).rows[0].found;
  } finally {
    fs.rmSync(join(clusterIn(dataDir), name));
    await client.end().catch(() => {});
  }
}

/** The port of the server that runs on this very folder, if one does. */
export async function findOwnServer(dataDir: string): Promise<number | undefined> {
  for (const deadline = performance.now() + PATIENCE_MS; ; await sleep(200)) {
    const port = await listeningPort(dataDir);
    if (!port) return undefined;
    try {
      return (await seesThisFolder(dataDir, port)) ? port : undefined;
    } catch (error) {
      const isBusy = NOT_READY.includes(String((error as pg.DatabaseError).code)) || /timeout/.test(messageOf(error));
      // Otherwise it is another desk's server, or no PostgreSQL at all.
      if (!isBusy) return undefined;
      if (performance.now() > deadline) {
        throw new UserError(`The database in ${dataDir} does not answer on port ${port}: ${messageOf(error)}`);
      }
    }
  }
}

/**
 * For a folder on which no server runs. PostgreSQL clears away a lock file whose process has ended, but refuses to start
 * beside any other, so that is removed. Returns whether it was. Should a server run here after all, PostgreSQL still
 * notices by its shared memory, and starts no second one.
 */
export function removeFalseLock(dataDir: string): boolean {
  const lock = readLockFile(dataDir);
  if (!lock || (lock.pid && !isAlive(lock.pid))) return false;
  fs.rmSync(lockFileIn(dataDir));
  return true;
}
