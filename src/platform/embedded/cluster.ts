import { randomBytes } from 'node:crypto';
import { once } from 'node:events';
import * as fs from 'node:fs';
import { type AddressInfo, createServer } from 'node:net';
import { join } from 'node:path';
import { UserError } from '../errors.ts';
import type { RunTool } from './binaries.ts';
import { giveTo, serverUser } from './ownership.ts';

const MAJOR_VERSION = '17';
export const LOOPBACK = '127.0.0.1';

const INITDB_OPTIONS = [
  '--username=deskhand',
  '--auth=scram-sha-256',
  '--encoding=UTF8',
  '--locale=C',
  '--locale-provider=builtin',
  '--builtin-locale=C.UTF-8',
  `--set=listen_addresses=${LOOPBACK}`,
  '--set=unix_socket_directories=',
  // By default the log would quote failed statements and rows, which hold customers' text.
  '--set=log_min_error_statement=panic',
  '--set=log_error_verbosity=terse',
  '--set=log_checkpoints=off',
];

export const clusterIn = (dataDir: string): string => join(dataDir, 'postgres');
const versionIn = (dataDir: string): string => join(clusterIn(dataDir), 'PG_VERSION');
const passwordIn = (dataDir: string): string => join(dataDir, 'postgres-password');

export const hasCluster = (dataDir: string): boolean => fs.existsSync(versionIn(dataDir));

export async function ensureCluster(dataDir: string, run: RunTool): Promise<void> {
  if (hasCluster(dataDir)) {
    const version = fs.readFileSync(versionIn(dataDir), 'utf8').trim();
    if (version === MAJOR_VERSION) return;
    throw new UserError(`${dataDir} holds PostgreSQL ${version} data, but the embedded server is ${MAJOR_VERSION}.`);
  }

  // Built aside and then renamed, so that an interrupted first start leaves nothing half made.
  const staging = join(dataDir, 'postgres-new');
  const [cluster, passwordCopy] = [join(staging, 'cluster'), join(staging, 'password')];
  const password = randomBytes(24).toString('hex');
  fs.rmSync(staging, { recursive: true, force: true });
  fs.mkdirSync(staging, { mode: 0o700 });
  for (const file of [passwordIn(dataDir), passwordCopy]) fs.writeFileSync(file, password, { mode: 0o600 });
  for (const path of [passwordCopy, staging]) giveTo(serverUser(clusterIn(dataDir)), path);
  await run('initdb', ['--pgdata', cluster, '--pwfile', passwordCopy, ...INITDB_OPTIONS]);
  fs.renameSync(cluster, clusterIn(dataDir));
  fs.rmSync(staging, { recursive: true });
}

export async function freePort(): Promise<number> {
  const server = createServer().listen(0, LOOPBACK);
  await once(server, 'listening');
  const { port } = server.address() as AddressInfo;
  await once(server.close(), 'close');
  return port;
}

export async function startServer(dataDir: string, port: number, run: RunTool): Promise<void> {
  const cluster = clusterIn(dataDir);
  await run('pg_ctl', ['start', '--wait', '-D', cluster, '-l', join(cluster, 'server.log'), '-o', `-p ${port}`]);
}

export async function stopServer(dataDir: string, run: RunTool): Promise<void> {
  await run('pg_ctl', ['stop', '--wait', '--mode=fast', '-D', clusterIn(dataDir)]);
}

export function connectionUrl(dataDir: string, port: number): string {
  return `postgresql://deskhand:${fs.readFileSync(passwordIn(dataDir), 'utf8').trim()}@${LOOPBACK}:${port}/postgres`;
}
