// Upgrades a desk that the first release filled, gives the time that it is down, and checks what follows:
// npm run bench upgrade [MESSAGES] [FOLDER]. The release is built from git history, and a FOLDER keeps that build.
import { execFile, execFileSync, spawn } from 'node:child_process';
import { once } from 'node:events';
import { existsSync, mkdirSync, mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join, resolve } from 'node:path';
import { pathToFileURL } from 'node:url';
import { promisify } from 'node:util';
import { addDays } from '../src/insights/dates.ts';
import type { Account } from '../src/insights/schema.ts';
import { createCleanup } from '../src/platform/cleanup.ts';
import { connectDatabase, type Database } from '../src/platform/database/database.ts';
import { useEmbeddedServer } from '../src/platform/embedded/server.ts';
import { packagePath } from '../src/platform/paths.ts';
import { MINUTE, SECOND, sleep } from '../src/platform/timing.ts';
import { type Customer, newCustomer } from '../test/support/customer.ts';
import { startFakeModel } from '../test/support/fake-model.ts';
import { startFakeTwilio } from '../test/support/fake-twilio.ts';
import { serveLoopback } from '../test/support/loopback.ts';
import { TWILIO } from '../test/support/twilio-webhooks.ts';
import { generateHistory, MESSAGES_PER_CONVERSATION } from './support/history.ts';

const RELEASE = '791912d';
const LIVE_CUSTOMERS = 100;
/** Catch-up, the clocks and every job that runs each minute have all had their turn by then. */
const WATCH_MS = 75 * SECOND;

/** Half of those with staff were left days ago, as on a real desk, so that today's clocks have something to find. */
const NEGLECT = `
  UPDATE conversations SET last_message_at = now() - interval '5 days' WHERE state = 'staff' AND newest_message_id % 20 = 9`;
/** No migration touches the search index, and building it would take longer than all the rest. */
const SKIP_INDEXING =
  'UPDATE search_progress SET (settled_through, seen_through) = (SELECT max(id), max(id) FROM messages)';

/** What must come through unchanged. */
const KEPT = {
  messages: 'id, conversation_id, author, kind, text, external_id, created_at',
  conversations: 'id, customer_id',
  customers: 'id, address, name, opted_out',
  handoffs: 'id, conversation_id, reason',
};

const messages = Number(process.argv[2] ?? 1_000_000);
const keptFolder = process.argv[3];
const cleanup = createCleanup(console.error);
const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
cleanup.add(() => rmSync(folder, { recursive: true, force: true }));
const release = resolve(keptFolder ?? folder, RELEASE);
const dataDir = join(folder, 'data');

function buildRelease(): void {
  if (!existsSync(join(release, 'package.json'))) {
    mkdirSync(release, { recursive: true });
    const archive = execFileSync('git', ['archive', RELEASE], { cwd: packagePath('.'), maxBuffer: 2 ** 30 });
    execFileSync('tar', ['-x', '-C', release], { input: archive });
  }
  execFileSync(process.execPath, ['scripts/ready.js'], { cwd: release, stdio: ['ignore', 2, 2] });
}

/** Holds the embedded server only meanwhile, so that its stop and start count towards the time down. */
async function withData<Result>(work: (database: Database) => Promise<Result>): Promise<Result> {
  const server = await useEmbeddedServer(dataDir);
  const database = connectDatabase(server.url, 2);
  return work(database).finally(() => database.close().then(server.release));
}

async function fill(database: Database): Promise<void> {
  await generateHistory(database, Math.ceil(messages / MESSAGES_PER_CONVERSATION));
  for (const statement of [NEGLECT, SKIP_INDEXING]) await database.pool.query(statement);
  // The release would have done this as the year went by.
  const { summariseAll } = await import(pathToFileURL(join(release, 'dist/review/insights/summaries.js')).href);
  await summariseAll(database);
  await database.pool.query('VACUUM ANALYZE');
}

async function fingerprint({ pool }: Database, before: Date): Promise<Record<string, string>> {
  const prints: Record<string, string> = {};
  for (const [table, columns] of Object.entries(KEPT)) {
    const sums = `count(*), sum(hashtextextended((${columns})::text, 0))`;
    const [{ count, sum }] = (await pool.query(`SELECT ${sums} FROM ${table} WHERE created_at < $1`, [before])).rows;
    prints[table] = `${count} rows, sum ${sum}`;
  }
  return prints;
}

let alerts = 0;
const [twilio, model, receiver] = await Promise.all([
  startFakeTwilio(),
  startFakeModel(),
  serveLoopback(({ body, json }) => {
    // The first weekly summary is due soon after an upgrade, and is no alarm.
    if (JSON.parse(String(body)).event !== 'weekly_summary') alerts += 1;
    return json(200, {});
  }),
]);
for (const { close } of [twilio, model, receiver]) cleanup.add(close);
const env = {
  ...{ PATH: process.env.PATH, PORT: '0', LOG_LEVEL: 'warn', DATA_DIR: dataDir, PUBLIC_URL: TWILIO.publicUrl },
  ...{ TWILIO_ACCOUNT_SID: TWILIO.accountSid, TWILIO_AUTH_TOKEN: TWILIO.authToken },
  ...{ TWILIO_WHATSAPP_FROM: TWILIO.sender, TWILIO_API_URL: twilio.url },
  ...{ OPENAI_API_KEY: 'bench', OPENAI_BASE_URL: model.url, EMBEDDING_MODEL: 'off', BURST_WAIT_MS: '0' },
  ...{ ALERT_WEBHOOK_URL: receiver.url, ALERT_WEBHOOK_SECRET: 'a-secret-for-the-benchmark' },
};

/** Resolves once it listens, with the function that stops it. */
async function serve(root: string): Promise<() => Promise<unknown>> {
  const program = [join(root, 'dist/cli/main.js'), 'serve'];
  const server = spawn(process.execPath, program, { cwd: folder, env, stdio: ['ignore', 'pipe', 'inherit'] });
  const exited = once(server, 'exit');
  const stop = (): Promise<unknown> => (server.kill() ? exited : Promise.resolve());
  cleanup.add(stop);
  let output = '';
  const url = await new Promise<string>((found, failed) => {
    server.stdout.on('data', (text) => {
      output += text;
      const [listening] = /http:\/\/127\.0\.0\.1:\d+/.exec(output) ?? [];
      if (listening) found(listening);
    });
    void exited.then(() => failed(new Error(`The desk in ${root} did not start.`)));
  });
  twilio.deskUrl = () => url;
  return stop;
}

async function until(what: string, isDone: () => boolean): Promise<void> {
  for (const end = Date.now() + 3 * MINUTE; !isDone(); await sleep(10)) {
    if (Date.now() > end) throw new Error(`Gave up waiting for ${what}.`);
  }
}

async function ask(customer: Customer, text: string): Promise<void> {
  const before = customer.received().length;
  await customer.say(text);
  await until(`the answer to "${text}"`, () => customer.received().length > before);
}

/** It reads the whole log anew, so any alert about the past is due once this returns. */
async function drawAccount(): Promise<Account> {
  const from = addDays(new Date().toISOString().slice(0, 10), -366);
  const command = [packagePath('dist/cli/main.js'), 'insights', '--json', '--from', from];
  return JSON.parse((await promisify(execFile)(process.execPath, command, { cwd: folder, env })).stdout).account;
}

const sentCount = (): number => twilio.log.filter(({ direction }) => direction !== 'inbound').length;
const seconds = (from: number, to: number): string => `${((to - from) / SECOND).toFixed(1)} s`;

async function upgrade(): Promise<void> {
  buildRelease();
  await (await serve(release))();
  console.error(`Preparing a year of ${messages} messages`);
  await withData(fill);

  const stopRelease = await serve(release);
  const customers = Array.from({ length: LIVE_CUSTOMERS }, (_, at) =>
    newCustomer(twilio, `whatsapp:+1556${2_000_000 + at}`),
  );
  const [returning, unlucky, optedOut, waiting] = customers as [Customer, Customer, Customer, Customer];
  for (const customer of customers) await ask(customer, 'Where is my parcel?');
  await ask(optedOut, 'STOP');
  await ask(waiting, 'I want to talk to a person');
  await until('the alert of that handoff', () => alerts > 0);
  // Its triage, and the line in its transcript, are part of what the release leaves.
  await sleep(5 * SECOND);
  const takenAt = new Date();
  const before = await withData((database) => fingerprint(database, takenAt));
  const [alertsBefore, sentBefore] = [alerts, sentCount()];

  const stopping = performance.now();
  await stopRelease();
  const stopped = performance.now();
  unlucky.write('Is anyone there?');
  await serve(packagePath('.'));
  const listening = performance.now();
  await ask(returning, 'And when will it come?');
  const answered = performance.now();
  const remembers = JSON.stringify(model.requests.at(-1)).includes('Where is my parcel?');

  await optedOut.say('Do you sell tents?');
  await until('the answer to the message that came meanwhile', () => unlucky.received().length > 1);
  const { received, unaccounted } = await drawAccount();
  const accounted = performance.now();
  await sleep(WATCH_MS);
  const after = await withData((database) => fingerprint(database, takenAt));

  console.table({
    'The release stops': seconds(stopping, stopped),
    'Today’s desk migrates and listens': seconds(stopped, listening),
    'Down in all': seconds(stopping, listening),
    'Its first answer then takes': seconds(listening, answered),
    'The year’s insights are ready after': seconds(listening, accounted),
  });
  const checks = {
    ...Object.fromEntries(
      Object.entries(before).map(([table, print]) => [
        `${Number.parseInt(print, 10)} ${table} are unchanged`,
        print === after[table],
      ]),
    ),
    'A conversation goes on with its history': remembers,
    'A message that came meanwhile is answered once': unlucky.received().length === 2,
    [`All ${received} customer messages are accounted for`]: received >= messages / 2 && unaccounted === 0,
    'An opt-out holds': optedOut.received().length === 2,
    [`No message but those two answers (${sentCount() - sentBefore} in all)`]: sentCount() - sentBefore === 2,
    [`No alert (${alerts - alertsBefore})`]: alerts === alertsBefore,
  };
  console.table(checks);
  if (Object.values(checks).includes(false)) process.exitCode = 1;
}

await upgrade().finally(cleanup.run);
