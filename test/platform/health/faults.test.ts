import { expect, test } from 'vitest';
import { DISK_FAULT, judgeRoom } from '../../../src/platform/health/disk.ts';
import { failed, ok, warning } from '../../../src/platform/health/finding.ts';
import { createJobWatch } from '../../../src/platform/health/job-watch.ts';
import { text } from '../../../src/platform/texts/text.ts';
import { MINUTE, SECOND } from '../../../src/platform/timing.ts';
import { listenForAlerts } from '../../support/alerts.ts';
import { testDatabase } from '../../support/database.ts';
import { startDesk } from '../../support/desk.ts';
import { apiError } from '../../support/fake-model.ts';
import { startFakePush } from '../../support/fake-push.ts';
import { signedIn } from '../../support/staff.ts';
import { until } from '../../support/wait.ts';

async function start(env = {}) {
  const pager = await listenForAlerts();
  return { ...pager, ...(await startDesk({ ...pager.env, ...env })) };
}

test('a fault that two replicas meet is one alert, one push to admins alone, and a banner until it is mended', async () => {
  const { desk, addReplica, faultAlerts } = await start({ IMPORT_ALLOW_PRIVATE: 'true' });
  const replica = await addReplica();
  const [admin, agent] = [await signedIn(desk, 'Olga', 'admin'), await signedIn(desk, 'Ada')];
  const spanish = { 'accept-language': 'es' };
  const { publicKey } = (await admin.api('GET /push/key')).body;
  const [adminsPhone, agentsPhone] = [await startFakePush(publicKey), await startFakePush(publicKey)];
  await admin.api('PUT /push/subscription', adminsPhone.subscription, spanish);
  await agent.api('PUT /push/subscription', agentsPhone.subscription);

  const trouble = failed(text('The desk cannot send messages.'), 'Ring us.');
  await Promise.all([desk, replica, desk, replica].map(({ faults }) => faults.raise('line', trouble)));
  const translated = 'La central no puede enviar mensajes.';
  expect(await adminsPhone.waitFor(2)).toMatchObject({ title: translated, body: 'Ring us.' });
  expect(await desk.database.prisma.push.count()).toBe(1);
  await until(() => faultAlerts().length > 0);
  expect((await agent.api('GET /faults', undefined, spanish)).body.items).toMatchObject([{ cause: translated }]);
  expect((await desk.checkUp()).findings.at(-1)).toMatchObject({ subject: 'Fault', mend: 'Ring us.' });

  expect((await agent.api('DELETE /faults/line')).status).toBe(403);
  await admin.api('DELETE /faults/line');
  expect(await replica.faults.list()).toEqual([]);
  await replica.faults.raise('line', trouble);
  await until(() => faultAlerts().length > 1);
  expect(new Set(faultAlerts().map(({ id }) => id)).size).toBe(2);
  expect(faultAlerts()).toMatchObject(
    Array(2).fill({ reason: 'line', text: 'The desk cannot send messages. Ring us.' }),
  );

  // What one replica sees, another that does not see it leaves standing, until nobody reports it.
  await desk.faults.report('fan', warning('It is hot.', 'Open a window.'));
  await replica.faults.report('fan', ok(''));
  expect(await desk.faults.list()).toHaveLength(2);
  await desk.database.query("UPDATE faults SET seen_at = now() - interval '5 minutes'");
  await replica.faults.refresh();
  expect(await desk.faults.list()).toMatchObject([{ key: 'line' }]);
});

test('a model whose spending limit is reached is a fault until it answers again', async () => {
  const { desk, model, customer, faultAlerts } = await start();
  const { behave } = model;
  model.behave = () => apiError(429, { code: 'project_spend_limit_exceeded' });
  await Promise.all([customer().ask('my tap leaks'), customer().ask('my door sticks')]);
  await until(() => faultAlerts().length > 0);
  expect(faultAlerts()).toMatchObject([{ text: expect.stringContaining('out of credit') }]);

  model.behave = behave;
  await desk.database.query("UPDATE faults SET seen_at = now() - interval '2 minutes'");
  await customer().ask('my lamp flickers');
  await until(async () => (await desk.faults.list()).length === 0);
});

test('a database that answers but has no room fails /readyz and the doctor, and still alerts', async () => {
  const { desk, faultAlerts } = await start();
  await desk.database.pool.query(`
    CREATE FUNCTION no_room() RETURNS trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
    CREATE TRIGGER no_room BEFORE INSERT ON faults EXECUTE FUNCTION no_room();
    CREATE FUNCTION no_file() RETURNS event_trigger LANGUAGE plpgsql AS 'BEGIN RAISE disk_full; END';
    CREATE EVENT TRIGGER no_file ON ddl_command_start EXECUTE FUNCTION no_file()`);

  const response = await fetch(`${desk.url}/readyz`);
  expect([response.status, (await response.json()).status]).toEqual([503, expect.stringContaining('disk is full')]);
  expect((await desk.checkUp()).findings).toContainEqual(
    expect.objectContaining({ subject: 'Disk', verdict: 'failed' }),
  );
  await desk.faults.report(DISK_FAULT, await desk.checkDisk());
  await until(() => faultAlerts().length > 0);
  expect(await desk.faults.list()).toMatchObject([{ key: DISK_FAULT, verdict: 'failed' }]);
});

test('a disk is a warning under 1 GB until it has clearly more, and a failure when the embedded database has no room', () => {
  const verdictAt = (free: number, known = {}) =>
    judgeRoom(free, { holdsDatabase: true, wasLow: false, ...known }).verdict;
  expect([1100, 900, 20].map((free) => verdictAt(free))).toEqual(['ok', 'warning', 'failed']);
  expect(verdictAt(1100, { wasLow: true })).toBe('warning');
  expect(verdictAt(20, { holdsDatabase: false })).toBe('warning');
});

test('a job that no replica has finished for five minutes is named, until one does', async () => {
  const database = await testDatabase();
  let elapsed = 0;
  const [watch, otherReplica] = [createJobWatch(database, () => elapsed), createJobWatch(database)];
  const jobs = [
    { name: 'sweep', everyMs: SECOND },
    { name: 'dust', everyMs: SECOND },
    { name: 'polish', everyMs: 60 * MINUTE },
    { name: 'on-demand' },
  ];
  await watch.check(jobs);
  elapsed += 6 * MINUTE;
  otherReplica.noteFinished('dust');
  await otherReplica.check(jobs);
  expect(String((await watch.check(jobs)).detail)).toMatch(/stopped: sweep\.$/);

  watch.noteFinished('sweep');
  expect((await watch.check(jobs)).verdict).toBe('ok');
});
