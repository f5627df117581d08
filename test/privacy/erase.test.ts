import { expect, onTestFinished, test } from 'vitest';
import type { Turn } from '../../src/conversation/types.ts';
import { updateSearchIndex } from '../../src/inbox/search/word-index.ts';
import { expireHashes } from '../../src/privacy/retention.ts';
import { runCli } from '../support/cli.ts';
import { startDesk, type TestDesk } from '../support/desk.ts';
import { callTool } from '../support/fake-model.ts';
import { hasRedis, startRedis } from '../support/redis.ts';
import { findTraces } from '../support/traces.ts';
import { gate, until } from '../support/wait.ts';
import { catchUp, saveCase } from './support.ts';

const NUMBER = 'whatsapp:+5215587654321';
const THEIRS = ['5587654321', 'quokka', 'Zenobia', 'MX.hidden1'];
const fields = { ProfileName: 'Zenobia', ExternalUserId: 'MX.hidden1' };

const erase = ({ api }: TestDesk, address = NUMBER) => api('POST /customers/erase', { address });

async function startWithRedis(extensions = {}) {
  const redis = await startRedis();
  return { redis, started: await startDesk({ REDIS_URL: redis.url }, extensions) };
}

test.skipIf(!hasRedis)('erasing leaves no text or number in any table or Redis key, and spares others', async () => {
  const look = { name: 'look', description: 'Looks.', parameters: {}, run: () => 'a quokka' };
  const { redis, started } = await startWithRedis({ tools: [look] });
  const { desk, api, model } = started;
  model.behave = ({ messages }) => (messages.at(-1)?.content === 'my quokka' ? callTool('look', {}) : {});
  model.triage = () => ({ output: { summary: 'About a quokka' } });
  const [zenobia, other] = [started.customer(NUMBER), started.customer()];
  await other.ask('my wombat');
  await zenobia.ask('my quokka', { fields });
  await zenobia.ask('I want to talk to a person', { fields });
  const { id, customer } = await started.conversationOf(zenobia);
  await api(`POST /conversations/${id}/notes`, { text: 'has a quokka' });
  await api(`POST /conversations/${id}/attachments?name=a.pdf`, Buffer.from('%PDF- quokka'));
  await saveCase(started, customer.id, 'my quokka');
  await updateSearchIndex(desk.database, 0);
  const places =
    'aliases customers eval_cases file_chunks message_words messages tool_calls triage_steps deskhand:history';
  await expect
    .poll(() => findTraces(desk.database, THEIRS, redis.client), { interval: 200 })
    .toEqual(expect.arrayContaining(places.split(' ')));

  const exported = await runCli(['customer', 'export', 'MX.hidden1'], started.env);
  const [held] = JSON.parse(exported.stdout).customers;
  expect(held).toMatchObject({ name: 'Zenobia', address: NUMBER, savedCases: [{ name: 'my quokka' }] });
  expect(held.conversations[0].messages[0]).toMatchObject({ author: 'customer', text: 'my quokka' });
  expect(exported.stdout).not.toMatch(/wombat|attachments\//);

  const erased = await runCli(['customer', 'erase', '+52', '55 8765-4321', '--yes'], started.env);
  expect(erased).toMatchObject({ code: 0, stdout: expect.stringContaining('1 conversation') });
  expect(await findTraces(desk.database, THEIRS, redis.client)).toEqual([]);
  expect(await redis.client.keys(`*${customer.id}`)).toEqual([`deskhand:erased:${customer.id}`]);
  expect(await started.transcriptOf(other)).toHaveLength(2);
});

test('the command erases nothing without --yes, and says when an address is unknown', async () => {
  const started = await startDesk();
  await started.customer(NUMBER).ask('my quokka');
  const [unconfirmed, unknown] = await Promise.all([
    runCli(['customer', 'erase', NUMBER], started.env),
    runCli(['customer', 'erase', '+15587654321', '--yes'], started.env),
  ]);
  expect(unconfirmed).toMatchObject({ code: 1, stderr: expect.stringMatching(/2 messages.*Add --yes/) });
  expect(unknown).toMatchObject({ code: 1, stderr: expect.stringContaining('No customer has this address') });
  expect(await started.desk.database.prisma.message.count()).toBe(2);
});

test.skipIf(!hasRedis)('a running turn sends nothing and writes nothing back', async () => {
  const { redis, started } = await startWithRedis();
  const { desk, model } = started;
  const [zenobia, thinking] = [started.customer(NUMBER), gate()];
  model.behave = () => thinking.opened.then(() => ({}));
  const saying = zenobia.say('my quokka');
  await until(() => model.requests.length);
  const { id, customer } = await started.conversationOf(zenobia);
  await erase(started);
  thinking.open();
  await Promise.all([saying, desk.idle()]);
  // As a turn does that committed just before the erasure. The load returns only after that write.
  const turn = { conversationId: id, version: 1, historyAfter: 0, answeredThrough: 0, memory: {}, customer } as Turn;
  desk.history.save(turn, [{ role: 'user', text: 'my quokka' }]);
  expect(await desk.history.load({ ...turn, version: 2 })).toEqual([]);

  expect(zenobia.received()).toEqual([]);
  expect(await findTraces(desk.database, THEIRS, redis.client)).toEqual([]);
});

test.skipIf(!hasRedis)('with Redis down, the database is erased and the command says what is left', async () => {
  const { redis, started } = await startWithRedis();
  await started.customer(NUMBER).ask('my quokka');
  await redis.kill();
  const { code, stderr } = await runCli(['customer', 'erase', NUMBER, '--yes'], started.env);
  expect([code, stderr]).toEqual([1, expect.stringContaining('Redis could not be reached')]);
  expect(await findTraces(started.desk.database, THEIRS)).toEqual([]);
});

test('neither catch-up nor a repeated webhook brings messages back, and a new one starts afresh', async () => {
  const started = await startDesk();
  const { desk, twilio } = started;
  const zenobia = started.customer(NUMBER);
  const [stored, missed] = [zenobia.write('my quokka', { fields }), zenobia.write('my other quokka', { fields })];
  await twilio.callWebhook(stored);
  await erase(started);

  async function repeatAll() {
    await twilio.callWebhook(stored);
    await catchUp(started);
    await twilio.callWebhook(missed);
  }
  await repeatAll();
  expect(await findTraces(desk.database, THEIRS)).toEqual([]);
  expect(await desk.database.prisma.customer.count()).toBe(0);

  expect(await zenobia.ask('my wombat')).toBe('Re: my wombat');
  await repeatAll();
  expect((await started.transcriptOf(zenobia)).map(({ text }) => text)).toEqual(['my wombat', 'Re: my wombat']);
});

test('an opt-out outlasts the erasure and the other hashes, until START', async () => {
  const started = await startDesk();
  const { database } = started.desk;
  const zenobia = started.customer(NUMBER);
  await zenobia.ask('STOP');
  await erase(started);
  await database.query("UPDATE forgotten_aliases SET erased_at = now() - interval '1 year'");
  await expireHashes(database);
  expect(await findTraces(database, THEIRS)).toEqual([]);

  await zenobia.say('are you there?');
  await started.desk.idle();
  expect(zenobia.received()).toHaveLength(1);
  await zenobia.ask('START');
  await erase(started);
  expect(await zenobia.ask('my wombat')).toBe('Re: my wombat');
});

test('a STOP that was missed before the erasure is honoured without being stored', async () => {
  const started = await startDesk();
  const zenobia = started.customer(NUMBER);
  await zenobia.ask('my quokka');
  zenobia.write('STOP');
  await erase(started);
  await catchUp(started);
  await zenobia.say('my wombat');
  expect((await started.conversationOf(zenobia)).customer.optedOut).toBe(true);
  expect(await started.transcriptOf(zenobia)).toHaveLength(1);
});

test('an earlier record that has lost the number is erased too', async () => {
  const started = await startDesk();
  await started.customer('whatsapp:+525587654321').ask('my quokka');
  await started.customer('whatsapp:MX.hidden1').ask('my hidden quokka');
  await started.customer(NUMBER).ask('both are me', { fields });
  const { body } = await erase(started, 'MX.hidden1');
  expect(body.customerIds).toHaveLength(2);
  expect(await findTraces(started.desk.database, THEIRS)).toEqual([]);
});

test('an erasure that deadlocks with other work still goes through', async () => {
  const started = await startDesk();
  const { database } = started.desk;
  await started.customer(NUMBER).ask('my quokka');
  const other = await database.pool.connect();
  onTestFinished(() => other.release(true));
  await other.query("BEGIN; SELECT FROM messages WHERE author = 'customer' FOR KEY SHARE");
  const erasing = erase(started);
  // Once the erasure waits for the message, this waits for the conversation. PostgreSQL undoes the first to notice.
  const closeTheCircle = `
    DO $$ BEGIN
      WHILE NOT EXISTS (SELECT FROM pg_locks WHERE NOT granted AND pg_backend_pid() = ANY(pg_blocking_pids(pid)))
      LOOP PERFORM pg_sleep(0.02); END LOOP;
    END $$;
    SELECT FROM conversations FOR KEY SHARE`;
  await other.query(closeTheCircle).catch((error) => expect(error.code).toBe('40P01'));
  await other.query('ROLLBACK');

  expect(await erasing).toMatchObject({ status: 200, body: { messages: 2 } });
  expect(await findTraces(database, THEIRS)).toEqual([]);
});
