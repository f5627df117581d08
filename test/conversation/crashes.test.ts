import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { lock } from 'proper-lockfile';
import { expect, onTestFinished, test } from 'vitest';
import { connectDatabase } from '../../src/platform/database/database.ts';
import { useEmbeddedServer } from '../../src/platform/embedded/server.ts';
import { startServer, tempFolder } from '../support/cli.ts';
import { startSurroundings } from '../support/surroundings.ts';
import { gate, until } from '../support/wait.ts';

async function startKillable(env = {}) {
  const around = await startSurroundings(env);
  const database = connectDatabase(String(around.env.DATABASE_URL), 2);
  onTestFinished(database.close);
  const running = { server: await startServer(around.env) };
  around.twilio.deskUrl = () => running.server.url;
  return {
    ...around,
    running,
    async killAndRestart() {
      await running.server.stop('SIGKILL');
      running.server = await startServer(around.env);
    },
    settled: () =>
      until(async () => {
        const owed =
          'SELECT 1 FROM conversations WHERE due_at IS NOT NULL UNION SELECT 1 FROM messages WHERE due_at IS NOT NULL';
        return (await database.query(owed)).length === 0;
      }, 40_000),
  };
}

test('after kill -9 during a model call, before a send and after one, each customer is answered once', async () => {
  const { customer, model, twilio, killAndRestart, settled } = await startKillable({ TWIML_BUDGET_MS: '0' });
  const [thinking, unsent, unconfirmed] = [customer(), customer(), customer()];
  const killed = gate();
  twilio.callbacks = [];
  model.behave = async ({ messages }) => void (messages.at(-1)?.content === 'thinking' && (await killed.opened));
  // One send never gets through. The other is accepted before the kill, and the desk does not live to hear so.
  twilio.fault = ({ To }) => (To === unsent.address ? killed.opened.then(() => 'cut' as const) : undefined);
  twilio.beforeAnswering = () => killed.opened;
  await Promise.all([thinking.say('thinking'), unsent.say('unsent'), unconfirmed.say('unconfirmed')]);
  await until(() => model.requests.length === 3 && twilio.sendRequests === 2);
  await unconfirmed.waitForReplies(1);

  twilio.fault = () => undefined;
  await killAndRestart();
  killed.open();
  await settled();
  expect([thinking, unsent, unconfirmed].map((each) => each.received())).toEqual([
    ['Re: thinking'],
    ['Re: unsent'],
    ['Re: unconfirmed'],
  ]);
});

test('SIGTERM finishes a running turn and its send, then exits', async () => {
  const { customer, model, running } = await startKillable({ TWIML_BUDGET_MS: '0' });
  const [ana, answering] = [customer(), gate()];
  model.behave = async () => void (await answering.opened);
  await ana.say('a slow one');
  await until(() => model.requests.length);

  const ended = running.server.stop('SIGTERM');
  await until(() => running.server.output.stderr.includes('stopping'));
  answering.open();
  expect((await ended).code).toBe(0);
  expect(ana.received()).toEqual(['Re: a slow one']);
});

test('while PostgreSQL is down the desk says 503, and afterwards it finishes the turn by itself', async () => {
  const dataDir = join(tempFolder(), 'data');
  const first = await useEmbeddedServer(dataDir);
  onTestFinished(first.release);
  const { customer, model, api, running, settled } = await startKillable({
    DATABASE_URL: first.url,
    TWIML_BUDGET_MS: '0',
  });
  const ready = async () => (await fetch(`${running.server.url}/readyz`)).status;
  const [ana, answering] = [customer(), gate()];
  model.behave = async () => void (await answering.opened);
  await ana.say('before the crash');
  await until(() => model.requests.length);

  // Holding the folder's lock keeps the embedded server's watchdog from restarting it just yet.
  const unlock = await lock(join(dataDir, 'postgres-users'), { stale: 5000, retries: 5 });
  process.kill(Number.parseInt(readFileSync(join(dataDir, 'postgres/postmaster.pid'), 'utf8'), 10), 'SIGQUIT');
  await until(async () => (await ready()) === 503);
  expect((await customer().say('anyone?')).status).toBe(503);
  expect((await api('GET /conversations')).status).toBe(503);
  expect((await fetch(`${running.server.url}/healthz`)).status).toBe(200);
  answering.open();
  await until(() => running.server.output.stderr.includes('a turn failed'));
  await unlock();

  await until(async () => (await ready()) === 200);
  await settled();
  expect(ana.received()).toEqual(['Re: before the crash']);
});
