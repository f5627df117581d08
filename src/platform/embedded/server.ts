import { randomUUID } from 'node:crypto';
import { mkdirSync, readdirSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { messageOf, UserError } from '../errors.ts';
import { repeat, SECOND } from '../timing.ts';
import { prepareTools } from './binaries.ts';
import { clusterIn, connectionUrl, ensureCluster, freePort, startServer, stopServer } from './cluster.ts';
import { findOwnServer, isAlive, listeningPort, removeFalseLock } from './lock-file.ts';
import { mendCluster, refuseUnlessOurs, serverUser } from './ownership.ts';

export interface EmbeddedServer {
  url: string;
  /** Stops the server, unless another process still uses it. */
  release(): Promise<void>;
}

/** Starts the PostgreSQL server in `dataDir`, or joins the one that is running there, and keeps it running. */
export async function useEmbeddedServer(dataDir: string): Promise<EmbeddedServer> {
  const users = join(dataDir, 'postgres-users');
  const ticket = join(users, `${process.pid}-${randomUUID()}`);
  const cluster = clusterIn(dataDir);
  refuseUnlessOurs(cluster, dataDir);
  try {
    // Others may pass through but not look: under root, the server runs as another user.
    mkdirSync(users, { recursive: true, mode: 0o711 });
  } catch (error) {
    throw new UserError(`Cannot write to DATA_DIR (${messageOf(error)}). Choose a folder that this user owns.`);
  }
  const user = serverUser(cluster);
  const run = await prepareTools(dataDir, user);

  async function exclusively<Result>(work: () => Promise<Result>): Promise<Result> {
    const retries = { retries: 600, minTimeout: 100, maxTimeout: 100 };
    const unlock = await lock(users, { stale: 5 * SECOND, retries, onCompromised: () => {} });
    return work().finally(() => unlock().catch(() => {}));
  }

  async function ensureRunning(wantedPort?: number): Promise<number> {
    const running = await findOwnServer(dataDir);
    if (running) return running;
    mendCluster(cluster, user);
    // The tickets are then as false as the lock file, and would keep this server from ever being stopped.
    if (removeFalseLock(dataDir) && !wantedPort) for (const name of readdirSync(users)) rmSync(join(users, name));
    const port = wantedPort ?? (await freePort());
    await startServer(dataDir, port, run);
    return port;
  }

  const port = await exclusively(async () => {
    await ensureCluster(dataDir, run);
    const running = await ensureRunning();
    writeFileSync(ticket, '');
    return running;
  });

  let released = false;
  const stopWatching = repeat(2 * SECOND, async () => {
    if (!(await listeningPort(dataDir))) await exclusively(async () => released || ensureRunning(port));
  });

  return {
    url: connectionUrl(dataDir, port),
    release(): Promise<void> {
      released = true;
      stopWatching();
      return exclusively(async () => {
        rmSync(ticket, { force: true });
        for (const name of readdirSync(users)) if (!isAlive(Number.parseInt(name, 10))) rmSync(join(users, name));
        if (readdirSync(users).length === 0 && (await listeningPort(dataDir))) await stopServer(dataDir, run);
      });
    },
  };
}
