import { expect, onTestFinished, test } from 'vitest';
import { createAsideReceiver } from '../../../src/conversation/intake/asides.ts';
import { summariseAll } from '../../../src/insights/summaries.ts';
import { restoreBackup } from '../../../src/platform/backup/restore.ts';
import { testDatabase } from '../../support/database.ts';
import { DEMO, startDesk } from '../../support/desk.ts';
import { serveLoopback } from '../../support/loopback.ts';
import { TWILIO } from '../../support/twilio-webhooks.ts';
import { until } from '../../support/wait.ts';

async function startWatched(env = {}) {
  const alerts: { id: string; text: string; url: string }[] = [];
  const receiver = await serveLoopback(({ body, json }) => {
    const alert = JSON.parse(String(body));
    if (alert.event === 'message_unaccounted') alerts.push(alert);
    json(200, {});
  });
  onTestFinished(receiver.close);
  const around = await startDesk({
    ALERT_WEBHOOK_URL: receiver.url,
    ALERT_WEBHOOK_SECRET: 'alert-secret-0123456789',
    ...env,
  });
  const account = async (range = '') => (await around.api(`GET /insights?${range}`)).body.account;
  const sql = (text: string, ...values: unknown[]) => around.desk.database.pool.query(text, values);
  function react({ address }: { address: string }) {
    const party = { address, phoneKey: address, channel: 'whatsapp', sender: TWILIO.sender } as const;
    const event = { kind: 'reaction', text: '❤️' } as const;
    const receiveAside = createAsideReceiver(around.desk.database, around.desk.changes, around.desk.intake);
    return receiveAside({ ...party, externalId: 'reaction', author: 'customer', sentAt: new Date(), event });
  }
  return { ...around, alerts, account, sql, react };
}

test('every right way to leave a message unanswered is accounted for', async () => {
  const { desk, api, customer, conversationOf, account, runJob, metrics, sql, react } = await startWatched({
    RATE_LIMIT_PER_MINUTE: '3',
  });
  const [ana, ben, cleo, dev, eli] = Array.from({ length: 5 }, () => customer());
  async function chat(who: typeof ana, ...texts: string[]) {
    for (const text of texts) {
      await who.say(text);
      await desk.idle();
    }
  }
  await chat(ana, 'When do you open?', '🎉');
  await chat(ben, 'I want to talk to a person', 'Anyone there?');
  await chat(cleo, 'STOP', 'Do you sell tents?');
  await chat(dev, 'Tents?', 'Boots?', 'Ropes?', 'Maps?', 'Stoves?');
  await api('POST /customers/block', { address: eli.address });
  await chat(eli, 'Buy my coins');
  const fates = { answered: 5, withPerson: 2, optedOut: 1, blocked: 1, limited: 2, noReplyNeeded: 1, inProgress: 0 };
  await expect.poll(() => account()).toEqual({ received: 12, ...fates, unaccounted: 0, losses: [] });

  await chat(cleo, 'START');
  await api(`POST /conversations/${(await conversationOf(ben)).id}/messages`, { text: 'Here I am.' });
  await react(ana);
  await expect
    .poll(() => account())
    .toMatchObject({ received: 14, answered: 8, withPerson: 0, optedOut: 1, noReplyNeeded: 2, unaccounted: 0 });
  await runJob('report-losses');
  expect((await sql('SELECT FROM noticed_losses')).rowCount).toBe(0);
  expect(await metrics()).toMatch(/^deskhand_messages_unaccounted 0$/m);
});

test('a planted loss is listed, measured and alerted on once, by two replicas, until a person takes it', async () => {
  const { desk, api, twilio, customer, conversationOf, account, alerts, addReplica, metrics, sql } =
    await startWatched();
  twilio.callbacks = [];
  const replicas = [desk, await addReplica()];
  const report = () =>
    Promise.all(
      replicas.map(({ backgroundJobs }) => backgroundJobs.find(({ name }) => name === 'report-losses').run()),
    );
  const reply = "conversation_id = $1 AND author = 'bot'";
  const plants = [
    ['missing', `DELETE FROM messages WHERE ${reply}`],
    ['failed', `UPDATE messages SET status = 'failed', due_at = NULL WHERE ${reply}`],
    ['stuck', `UPDATE messages SET status = 'unsent', due_at = NULL WHERE ${reply}`],
  ];

  for (const [at, [cause, plant]] of plants.entries()) {
    const who = customer();
    await who.ask('When do you open?');
    await desk.idle();
    const { id } = await conversationOf(who);
    // It is summarised as answered first.
    expect(await account()).toMatchObject({ received: at + 1, answered: 1 });
    await sql(plant, id);
    await report();
    await report();
    await until(() => alerts.length > at);
    const url = `${TWILIO.publicUrl}/inbox/${id}`;
    expect(alerts[at]).toMatchObject({ reason: cause, url, text: expect.stringMatching(/^1 customer message got/) });
    expect((await account()).losses[0]).toMatchObject({ conversationId: id, cause, url });
  }
  expect(await account()).toMatchObject({ received: 3, answered: 0, unaccounted: 3 });
  expect(await account('to=2025-01-01')).toMatchObject({ received: 0, losses: [] });
  expect(await metrics()).toMatch(/^deskhand_messages_unaccounted 3$/m);

  for (const { id } of (await api('GET /insights/conversations?figure=unaccounted')).body.items) {
    await api(`POST /conversations/${id}/claim`);
  }
  await report();
  expect(await metrics()).toMatch(/^deskhand_messages_unaccounted 0$/m);
  expect(await account()).toMatchObject({ withPerson: 3, unaccounted: 0 });
  expect(alerts).toHaveLength(3);
});

test.for([
  ['a reaction', { received: 2, answered: 1, noReplyNeeded: 1 }],
  ['a loss', { received: 1, answered: 0, unaccounted: 1 }],
] as const)('%s is counted though it came while its conversation was being summarised', async ([change, expected]) => {
  const { desk, customer, account, sql, react } = await startWatched();
  const ana = customer();
  await ana.ask('When do you open?');
  await desk.idle();
  await until(async () => (await sql("SELECT FROM messages WHERE status IN ('unsent', 'sending')")).rowCount === 0);

  let isChanged = false;
  async function query(text: string, values: unknown[]) {
    const rows = await desk.database.query(text, values);
    if (isChanged) return rows;
    isChanged = true;
    await (change === 'a reaction' ? react(ana) : sql("DELETE FROM messages WHERE author = 'bot'"));
    return rows;
  }
  // The desk's own first round may get to it before this one does.
  await until(async () => {
    await sql('DELETE FROM conversation_summaries');
    await summariseAll({ ...desk.database, query });
    return isChanged;
  });
  expect(await account()).toMatchObject(expected);
});

test('a summary that was read before a loss does not replace one that was read after it', async () => {
  const { desk, customer, sql } = await startWatched();
  await customer().ask('When do you open?');
  await desk.idle();
  await until(async () => (await sql("SELECT FROM messages WHERE status IN ('unsent', 'sending')")).rowCount === 0);

  let isOvertaken = false;
  async function query(text: string, values: unknown[]) {
    const rows = await desk.database.query(text, values);
    if (isOvertaken) return rows;
    isOvertaken = true;
    await sql("DELETE FROM messages WHERE author = 'bot'");
    await summariseAll(desk.database);
    return rows;
  }
  await until(async () => {
    await sql('DELETE FROM conversation_summaries');
    await summariseAll({ ...desk.database, query });
    return isOvertaken;
  });
  expect((await sql('SELECT from_bot FROM conversation_summaries')).rows).toEqual([{ from_bot: 0 }]);
});

test('a reaction counts on its own day, however old its conversation', async () => {
  const { desk, customer, account, sql, react } = await startWatched();
  const ana = customer();
  await ana.ask('When do you open?');
  await desk.idle();
  await sql(`
    UPDATE messages SET created_at = now() - interval '1 year';
    UPDATE conversations SET last_message_at = now() - interval '1 year', state = 'resolved', version = version + 1`);
  await summariseAll(desk.database);
  await react(ana);
  expect(await account()).toMatchObject({ received: 1, noReplyNeeded: 1 });
});

test('the data of 0.1.0 balances, and old losses in it make one alert', async () => {
  const database = await testDatabase('template0');
  await restoreBackup(database.pool, 'test/releases/0.1.0.backup');
  const demo = await startDesk({ ...DEMO, DATABASE_URL: database.url });
  const { account, received } = (await demo.api('GET /insights?from=2020-01-01&to=2099-01-01')).body;
  expect(received).toBeGreaterThan(50);
  expect(account).toMatchObject({ received, inProgress: 0, unaccounted: 0 });
  await demo.desk.close();

  await database.pool.query(`
    DELETE FROM messages WHERE author <> 'customer';
    DELETE FROM conversation_summaries;
    UPDATE customers SET channel = 'whatsapp';
    UPDATE messages SET created_at = now() - interval '3 days';
    UPDATE conversations SET channel = 'whatsapp', state = 'resolved', last_message_at = now() - interval '3 days'`);
  const { alerts, runJob, sql } = await startWatched({ DATABASE_URL: database.url });
  await runJob('report-losses');
  await until(() => alerts.length > 0);
  const { rowCount } = await sql('SELECT FROM noticed_losses');
  expect(rowCount).toBeGreaterThan(50);
  expect(alerts).toMatchObject([{ text: expect.stringMatching(`^${rowCount} customer messages got`) }]);
});
