// What the chaos test kills: PostgreSQL, Redis and the replicas. Each is in a process group of its own, where Ctrl-C does not reach.
import { type ChildProcess, execFile, spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { createInterface } from 'node:readline';
import { setTimeout as pause } from 'node:timers/promises';
import { promisify } from 'node:util';
import type { Cleanup } from '../../../src/platform/cleanup.ts';
import { connectDatabase, isReachable } from '../../../src/platform/database/database.ts';
import { freePort } from '../../../src/platform/embedded/cluster.ts';
import { useEmbeddedServer } from '../../../src/platform/embedded/server.ts';
import { packagePath } from '../../../src/platform/paths.ts';

/** A killed process loses nothing that it has handed to the system, so waiting for the disk would prove no more. */
const TUNING = ['fsync = off', 'full_page_writes = off', "shared_buffers = '512MB'", "checkpoint_timeout = '1min'"];

const hasEnded = (child: ChildProcess) => child.exitCode !== null || child.signalCode !== null;

async function kill(child: ChildProcess) {
  if (!hasEnded(child) && child.kill('SIGKILL')) await once(child, 'exit');
}

/** Resolves with the first match in its output, or with nothing if it ends first. */
const hearFrom = (child: ChildProcess, pattern: RegExp) =>
  new Promise<string | undefined>((resolve) => {
    createInterface(child.stdout).on('line', (line) => pattern.test(line) && resolve(pattern.exec(line)[0]));
    child.on('exit', () => resolve(undefined));
  });

export async function startPostgres(dataDir: string, cleanup: Cleanup) {
  const untuned = await useEmbeddedServer(dataDir);
  const admin = connectDatabase(untuned.url);
  for (const setting of TUNING) await admin.pool.query(`ALTER SYSTEM SET ${setting}`);
  await admin.close();
  await untuned.release();
  const { url, release } = await useEmbeddedServer(dataDir);
  cleanup.add(release);
  const database = connectDatabase(url, 3);
  cleanup.add(database.close);

  /** The embedded server's own watchdog starts it again. */
  async function crash() {
    const { rows } = await database.pool.query('SELECT pid FROM pg_stat_activity');
    const postmaster = Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'), 10);
    for (const pid of [postmaster, ...rows.map(({ pid }) => pid)]) {
      try {
        process.kill(pid, 'SIGKILL');
      } catch {
        // It had just ended.
      }
    }
    do await pause(500);
    while (!(await isReachable(database)));
  }
  return { url, database, crash };
}

export async function startRedis(cwd: string, cleanup: Cleanup) {
  const port = String(await freePort());
  let server: ChildProcess;
  async function start() {
    // While it is down, a passing connection may have its port.
    do server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], { cwd, detached: true });
    while (!(await hearFrom(server, /Ready to accept connections/)) && !server.killed && (await pause(1000, true)));
  }
  cleanup.add(() => kill(server));
  await start();
  return {
    url: `redis://127.0.0.1:${port}`,
    async crash() {
      await kill(server);
      await pause(2000);
      await start();
    },
  };
}

interface ReplicaParts {
  env: Record<string, string>;
  cwd: string;
  /** Each warning and error that it logs. */
  onComplaint(text: string): void;
  fault(text: string): void;
  cleanup: Cleanup;
}

function complaintIn(line: string) {
  if (!line.startsWith('{"level"')) return line;
  const { level, msg, error } = JSON.parse(line);
  return [`${level}: ${msg}`, error?.message].filter(Boolean).join(': ');
}

export async function startReplica({ env, cwd, onComplaint, fault, cleanup }: ReplicaParts) {
  let child: ChildProcess;
  let isOver = false;
  const replica = {
    url: '',
    /** As a load balancer sees it, which takes a moment to notice a death. */
    isUp: false,
    /** Megabytes of resident memory, sampled through each of its lives. */
    lives: [] as number[][],
    async sample() {
      if (!replica.isUp || hasEnded(child)) return;
      const life = replica.lives.at(-1);
      const { stdout } = await promisify(execFile)('ps', ['-o', 'rss=', '-p', String(child.pid)]);
      // One that has just been killed has none.
      if (Number(stdout)) life.push(Math.round(Number(stdout) / 1024));
    },
    async crash() {
      await kill(child);
      await pause(500);
      await start();
    },
  };

  async function start() {
    replica.isUp = false;
    if (isOver) return;
    const started = spawn(process.execPath, [packagePath('dist/cli/main.js'), 'serve'], { env, cwd, detached: true });
    child = started;
    // A kill may cut its last line short.
    createInterface(started.stderr).on('line', (line) => started.killed || onComplaint(complaintIn(line)));
    started.on('exit', (code, signal) => started.killed || fault(`a replica ended by itself, with ${code ?? signal}`));
    const url = await hearFrom(started, /http:\/\/127\.0\.0\.1:\d+/);
    if (!url) return;
    replica.lives.push([]);
    Object.assign(replica, { url, isUp: true });
  }

  cleanup.add(() => {
    isOver = true;
    return kill(child);
  });
  await start();
  return replica;
}

export type Replica = Awaited<ReturnType<typeof startReplica>>;
