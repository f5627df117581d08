import { readdirSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { availability } from '../../src/handoff/opening-hours.ts';
import { connectDatabase } from '../../src/platform/database/database.ts';
import { applyMigrations, migrate, withSchemaLock } from '../../src/platform/database/migrate.ts';
import { DEFAULT_SETTINGS } from '../../src/settings/schema.ts';
import { age, settle } from '../support/age.ts';
import { testDatabase } from '../support/database.ts';
import { startDesk } from '../support/desk.ts';
import { serveLoopback } from '../support/loopback.ts';
import { until } from '../support/wait.ts';

async function startAlerting(env = {}) {
  const byId = new Map();
  const pager = await serveLoopback(({ body, json }) =>
    json(200, byId.set(JSON.parse(String(body)).id, JSON.parse(String(body))).size),
  );
  onTestFinished(pager.close);
  const started = await startDesk({
    ALERT_WEBHOOK_URL: pager.url,
    ALERT_WEBHOOK_SECRET: 'alert-secret-0123456789',
    ...env,
  });
  return { ...started, alerts: () => [...byId.values()].map(({ event, reason = 'held' }) => `${event} ${reason}`) };
}

async function startClaimed() {
  const started = await startAlerting();
  const ana = started.customer();
  await ana.ask('a human please');
  const { id } = await started.conversationOf(ana);
  const act = (step: string, body?: object, staff = 'Rui') =>
    started.api(`POST /conversations/${id}/${step}`, body, { 'x-staff': staff });
  await act('claim');
  const becomes = (state: string) => until(async () => (await started.conversationOf(ana)).state === state);
  return { ...started, ana, id, act, becomes, view: () => started.conversationOf(ana) };
}

test('a claim with no reply is overdue at the target, and back in the queue at four times that, once among replicas', async () => {
  const started = await startClaimed();
  const { ana, alerts, view, becomes, addReplica, transcriptOf } = started;
  const other = await addReplica();
  await age(started, 0.9);
  await until(() => alerts().includes('wait_exceeded held'));
  const { state, waitingSince } = await view();
  expect(state).toBe('staff');

  await Promise.all([age(started, 0.2), other.backgroundJobs.find(({ name }) => name === 'follow-up').run()]);
  await becomes('queued');
  await until(() => alerts().includes('handoff abandoned'));
  const back = await view();
  expect([back.assigneeId, Date.parse(waitingSince) - Date.parse(back.queuedAt)]).toEqual([null, 720_000]);
  expect((await transcriptOf(ana)).filter(({ kind }) => kind === 'returned')).toHaveLength(1);
  expect([alerts().length, ana.received().length]).toEqual([3, 1]);
});

test('the clock runs from the customer’s first unanswered message, and a reply stops it', async () => {
  const started = await startClaimed();
  const { ana, act, view, becomes } = started;
  await act('messages', { text: 'One moment' });
  await age(started, 20);
  expect(await view()).toMatchObject({ state: 'staff', waitingSince: null });
  await ana.say('any news?');
  await age(started, 0.7);
  await ana.say('please');
  await age(started, 0.4);
  await becomes('queued');
});

test('a conversation that fell due while no desk ran returns at the next start', async () => {
  const { desk, id, addReplica, env } = await startClaimed();
  await desk.close();
  const { pool, close } = connectDatabase(env.DATABASE_URL, 2);
  onTestFinished(close);
  await pool.query("UPDATE conversations SET waiting_since = now() - interval '2 hours'");
  await addReplica();
  await until(
    async () => (await pool.query("SELECT FROM conversations WHERE id = $1 AND state = 'queued'", [id])).rowCount,
  );
});

test('nothing returns or alerts while the desk is closed', async () => {
  const started = await startClaimed();
  const { api, view, alerts, becomes } = started;
  await api('PATCH /settings', { openingHours: { weekly: {} } });
  await age(started, 20);
  expect([(await view()).state, alerts().slice(1)]).toEqual(['staff', []]);
  await api('PATCH /settings', { openingHours: null });
  await becomes('queued');
});

test('the clocks start again at the local opening time on both sides of a change of daylight saving', () => {
  const days = [{ from: '09:00', to: '17:00' }];
  const settings = {
    ...DEFAULT_SETTINGS,
    timeZone: 'Europe/Lisbon',
    openingHours: { weekly: { fri: days, mon: days }, holidays: [] },
  };
  const instants = [
    '03-26T08:59',
    '03-26T09:00',
    '03-29T07:59',
    '03-29T08:00',
    '10-29T08:00',
    '11-01T08:59',
    '11-01T09:00',
  ];
  expect(instants.map((at) => availability(settings, new Date(`2027-${at}Z`)).open)).toEqual([
    false,
    true,
    false,
    true,
    true,
    false,
    true,
  ]);
});

test('when staff had the last word it resolves after three quiet days, asking for no rating', async () => {
  const started = await startClaimed();
  const { ana, api, act, view, becomes } = started;
  await api('PATCH /settings', { askForRating: true });
  await act('messages', { text: 'All done' });
  await age(started, 71);
  expect((await view()).state).toBe('staff');
  await age(started, 2);
  await becomes('resolved');
  expect(await ana.ask('new question')).toBe('Re: new question');
  expect(ana.received()).toHaveLength(3);
});

test('a snooze stops the clock until its time, or until the customer writes', async () => {
  const started = await startClaimed();
  const { ana, act, view } = started;
  const inHours = (hours: number) => ({ until: new Date(Date.now() + hours * 3_600_000).toISOString() });
  expect((await act('snooze', { until: null })).body.error.message).toMatch(/Reply first/);
  for (const hours of [-1, 1000]) expect((await act('snooze', inHours(hours))).status).toBe(400);

  await act('snooze', inHours(10));
  await age(started, 9);
  expect(await view()).toMatchObject({ state: 'staff', waitingSince: null, snoozed: { until: expect.any(String) } });
  await age(started, 2);
  await until(async () => !(await view()).snoozed);
  expect(await view()).toMatchObject({ state: 'staff', waitingSince: expect.any(String) });

  await act('messages', { text: 'Send me a photo' });
  expect((await act('snooze', { until: null })).body.snoozed).toEqual({ until: null });
  await ana.say('here it comes');
  expect(await view()).toMatchObject({ snoozed: null, waitingSince: expect.any(String) });
});

test('an upgrade gives old conversations their clocks, with no alert and no message', async () => {
  const database = await testDatabase('template0');
  const released = readdirSync('prisma/migrations').filter((name) => name.startsWith('20261220'));
  await withSchemaLock(database.pool, (client) => applyMigrations(client, released));
  await database.pool.query(`
    CREATE TEMP TABLE old AS SELECT gen_random_uuid() AS id, author, now() - interval '5 days' AS at
    FROM unnest('{customer,staff}'::author[]) author;
    INSERT INTO customers (id, channel, address, sender, last_inbound_at) SELECT id, 'whatsapp', author, 'us', at FROM old;
    INSERT INTO conversations (id, customer_id, channel, state, assignee_id, last_message_at) SELECT id, id, 'whatsapp', 'staff', 'rui', at FROM old;
    INSERT INTO messages (conversation_id, customer_id, author, text, status, created_at) SELECT id, id, author, 'hm', 'received', at FROM old;
    INSERT INTO settings VALUES ('askForRating', 'true')`);
  await migrate(database.pool);

  const started = await startAlerting({ DATABASE_URL: database.url });
  await until(async () => (await database.prisma.conversation.count({ where: { state: 'staff' } })) === 0);
  await settle(started);
  const { items } = (await started.api('GET /conversations')).body;
  expect(items.map(({ customer, state }) => `${customer.address} ${state}`).sort()).toEqual([
    'customer queued',
    'staff resolved',
  ]);
  await started.customer().ask('a human please');
  await until(() => started.alerts().length);
  expect([started.alerts(), started.twilio.sendRequests]).toEqual([['handoff request'], 0]);
});
