import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, readFileSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { type Cleanup, createCleanup } from '../../src/platform/cleanup.ts';
import type { Database } from '../../src/platform/database/database.ts';
import { openDatabase } from '../../src/platform/database/open.ts';
import { packagePath } from '../../src/platform/paths.ts';
import { SECOND, withTimeout } from '../../src/platform/timing.ts';
import { type FakeModel, startFakeModel } from '../../test/support/fake-model.ts';
import { type FakeTwilio, newSid, startFakeTwilio } from '../../test/support/fake-twilio.ts';
import { TWILIO } from '../../test/support/twilio-webhooks.ts';

export const DESKHAND = [packagePath('dist/cli/main.js'), 'serve'];
export const BASELINE = ['--import', import.meta.resolve('tsx'), packagePath('bench/support/baseline.ts')];

export function percentile(values: number[], share: number): number {
  const value = values.toSorted((a, b) => a - b)[Math.ceil(share * values.length) - 1] ?? Number.NaN;
  return Number(value.toFixed(1));
}

/** Runs `work` with an embedded PostgreSQL of its own, as durable as a real desk's. */
export async function withDatabase<Result>(
  work: (database: Database, cleanup: Cleanup) => Promise<Result>,
): Promise<Result> {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  const cleanup = createCleanup(console.error);
  cleanup.add(() => rmSync(folder, { recursive: true, force: true }));
  const config = { databaseUrl: undefined, databasePoolSize: 2, dataDir: join(folder, 'data') };
  // PostgreSQL runs apart from this process, so Ctrl-C alone would leave it running.
  const leave = (): void => void cleanup.run().finally(() => process.exit(1));
  process.on('SIGINT', leave);
  return openDatabase(config, cleanup)
    .then((database) => work(database, cleanup))
    .finally(cleanup.run)
    .finally(() => process.off('SIGINT', leave));
}

const statusKilobytes = (pid: string, field: string): number =>
  Number(new RegExp(`${field}:\\s*(\\d+)`).exec(readFileSync(`/proc/${pid}/status`, 'utf8'))?.[1] ?? 0);

function residentKilobytes(pid: string): number {
  const own = statusKilobytes(pid, 'VmRSS');
  const children = readFileSync(`/proc/${pid}/task/${pid}/children`, 'utf8').match(/\d+/g) ?? [];
  return children.map(residentKilobytes).reduce((sum, size) => sum + size, own);
}

/** The time that a process has had on a processor. `tid` narrows it to one thread. */
function processorMs(pid: number | string, tid?: number): number {
  const stat = readFileSync(tid ? `/proc/${pid}/task/${tid}/stat` : `/proc/${pid}/stat`, 'utf8');
  const [user, system] = stat.split(') ')[1]?.split(' ').slice(11, 13) ?? [];
  return 10 * (Number(user) + Number(system));
}

export interface Stage {
  url: string;
  twilio: FakeTwilio;
  model: FakeModel;
  /** The milliseconds from the webhook to the answer on the customer's phone, or NaN if none comes. */
  ask(address: string, text: string, patienceMs?: number): Promise<number>;
  /** The resident memory of the server and its child processes. It reads /proc, so it needs Linux. */
  megabytes(): number;
  /** The most that the server's own process has had resident since it started. */
  peakMegabytes(): number;
  /** The milliseconds of processor time that each part has used so far. */
  work(): Promise<Record<string, number>>;
  close(): Promise<void>;
}

/** A server in a process of its own, with this process as its Twilio, model and customers. */
export async function startStage(
  program: string[],
  { url, pool }: Database,
  variables: Record<string, string> = {},
): Promise<Stage> {
  const [twilio, model] = await Promise.all([startFakeTwilio(), startFakeModel()]);
  model.recording = false;
  const env = {
    ...{ NODE_ENV: 'production', PORT: '0', LOG_LEVEL: 'warn', DATABASE_URL: url, PUBLIC_URL: TWILIO.publicUrl },
    ...{ TWILIO_ACCOUNT_SID: TWILIO.accountSid, TWILIO_AUTH_TOKEN: TWILIO.authToken },
    ...{ TWILIO_WHATSAPP_FROM: TWILIO.sender, TWILIO_API_URL: twilio.url },
    ...{ OPENAI_API_KEY: 'bench', OPENAI_BASE_URL: model.url, ...variables },
  };
  // Started away from the checkout, whose .env may name real services.
  const cwd = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  const server = spawn(process.execPath, program, { cwd, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const [banner] = await Promise.race([once(server.stdout, 'data'), exited]);
  const serverUrl = /http:\/\/127\.0\.0\.1:\d+/.exec(String(banner))?.[0];
  if (!serverUrl) throw new Error('The server did not start.');
  twilio.deskUrl = () => serverUrl;

  // One reply answers all that a customer wrote while the desk was behind.
  const waiting = new Map<string, { text: string; resolve(): void }[]>();
  twilio.onSent = ({ to, body }) => {
    const asked = waiting.get(to) ?? [];
    for (const { text, resolve } of asked) if (body.includes(text)) resolve();
    waiting.set(
      to,
      asked.filter(({ text }) => !body.includes(text)),
    );
  };

  return {
    url: serverUrl,
    twilio,
    model,
    async ask(address, text, patienceMs = 30 * SECOND): Promise<number> {
      const [sid, started] = [newSid(), performance.now()];
      const answered = new Promise<void>((resolve) =>
        waiting.set(address, [...(waiting.get(address) ?? []), { text, resolve }]),
      );
      twilio.log.push({ sid, direction: 'inbound', from: address, to: TWILIO.sender, body: text, at: Date.now() });
      void twilio.callWebhook({ MessageSid: sid, From: address, To: TWILIO.sender, Body: text, NumMedia: '0' });
      return withTimeout(answered, patienceMs).then(
        () => performance.now() - started,
        () => Number.NaN,
      );
    },
    megabytes: () => Math.round(residentKilobytes(String(server.pid)) / 1024),
    peakMegabytes: () => Math.round(statusKilobytes(String(server.pid), 'VmHWM') / 1024),
    async work(): Promise<Record<string, number>> {
      const { rows } = await pool.query<{ pid: number }>('SELECT pid FROM pg_stat_activity');
      const eventLoop = processorMs(String(server.pid), server.pid);
      return {
        'event loop': eventLoop,
        'other threads': processorMs(String(server.pid)) - eventLoop,
        PostgreSQL: rows.reduce((sum, { pid }) => sum + processorMs(pid), 0),
        'stand-ins': processorMs(process.pid),
      };
    },
    async close(): Promise<void> {
      server.kill();
      await exited;
      await Promise.all([twilio.close(), model.close()]);
      rmSync(cwd, { recursive: true });
    },
  };
}
