import { mkdtempSync, rmSync } from 'node:fs';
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
import { processorMs, residentKilobytes, startServer, statusKilobytes } from './server.ts';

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

export interface Stage {
  url: string;
  twilio: FakeTwilio;
  model: FakeModel;
  /** The milliseconds from the webhook to the answer on the customer's phone, or NaN if none comes. */
  ask(address: string, text: string, patienceMs?: number): Promise<number>;
  /** The resident memory of every replica and its child processes. */
  megabytes(): number;
  /** The most that the first replica's own process has had resident since it started. */
  peakMegabytes(): number;
  /** The milliseconds of processor time that each part has used so far. */
  work(): Promise<Record<string, number>>;
  close(): Promise<void>;
}

/** Replicas of a server, with this process as their Twilio, model and customers. */
export async function startStage(
  program: string[],
  { url, pool }: Database,
  variables: Record<string, string> = {},
  replicas = 1,
): Promise<Stage> {
  const [twilio, model] = await Promise.all([startFakeTwilio(), startFakeModel()]);
  model.recording = false;
  const env = {
    ...{ NODE_ENV: 'production', PORT: '0', LOG_LEVEL: 'warn', DATABASE_URL: url, PUBLIC_URL: TWILIO.publicUrl },
    ...{ TWILIO_ACCOUNT_SID: TWILIO.accountSid, TWILIO_AUTH_TOKEN: TWILIO.authToken },
    ...{ TWILIO_WHATSAPP_FROM: TWILIO.sender, TWILIO_API_URL: twilio.url },
    ...{ OPENAI_API_KEY: 'bench', OPENAI_BASE_URL: model.url, ...variables },
  };
  const first = await startServer(program, env);
  const servers = [first];
  while (servers.length < replicas) servers.push(await startServer(program, env));
  const total = (measure: (pid: number) => number): number => servers.reduce((sum, { pid }) => sum + measure(pid), 0);
  // Each in its turn, as a load balancer would.
  let webhooks = 0;
  twilio.deskUrl = () => (servers[webhooks++ % replicas] ?? first).url;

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
    url: first.url,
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
    megabytes: () => Math.round(total(residentKilobytes) / 1024),
    peakMegabytes: () => Math.round(statusKilobytes(first.pid, 'VmHWM') / 1024),
    async work(): Promise<Record<string, number>> {
      const { rows } = await pool.query<{ pid: number }>('SELECT pid FROM pg_stat_activity');
      const eventLoop = total((pid) => processorMs(pid, pid));
      return {
        'event loop': eventLoop,
        'other threads': total(processorMs) - eventLoop,
        PostgreSQL: rows.reduce((sum, { pid }) => sum + processorMs(pid), 0),
        'stand-ins': processorMs(process.pid),
      };
    },
    async close(): Promise<void> {
      await Promise.all(servers.map((server) => server.close()));
      await Promise.all([twilio.close(), model.close()]);
    },
  };
}
