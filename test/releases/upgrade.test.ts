// Beside each release's backup are the SQL functions that it installed at start, which a backup does not hold.

import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { expect, onTestFinished, test } from 'vitest';
import { applyMigrations, migrate, withSchemaLock } from '../../src/platform/database/migrate.ts';
import { testDatabase } from '../support/database.ts';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { serveLoopback } from '../support/loopback.ts';
import { describeSchema } from './describe-schema.ts';

const RELEASES = readdirSync('test/releases').flatMap((file) => /^(.*)\.backup$/.exec(file)?.[1] ?? []);
const unzip = (file: string) => String(gunzipSync(readFileSync(`test/releases/${file}`)));

/** An empty database, as that release left it. */
async function databaseOf(release: string) {
  const database = await testDatabase('template0');
  const { migrations } = JSON.parse(unzip(`${release}.backup`).split('\n', 1)[0]);
  const names = migrations.map(({ name }) => name);
  await withSchemaLock(database.pool, (client) => applyMigrations(client, names));
  await database.pool.query(unzip(`${release}.functions.sql.gz`));
  return database;
}

test('prisma/schema.sql shows the schema of a fresh database', async () => {
  await expect(await describeSchema(await testDatabase())).toMatchFileSnapshot('../../prisma/schema.sql');
});

test.for(RELEASES)('a database that is upgraded from %s equals a fresh one', async (release) => {
  const upgraded = await databaseOf(release);
  await migrate(upgraded.pool);
  expect(await describeSchema(upgraded)).toBe(await describeSchema(await testDatabase()));
});

test('a function that only another release installed is dropped, and one of the operator’s own is kept', async () => {
  const database = await testDatabase();
  const fresh = await describeSchema(database);
  await database.pool.query(`
    CREATE FUNCTION theirs() RETURNS int LANGUAGE sql AS 'SELECT 1';
    CREATE FUNCTION outdated() RETURNS int LANGUAGE sql AS 'SELECT 1';
    COMMENT ON FUNCTION outdated IS 'Installed by Deskhand (another checksum)'`);
  await migrate(database.pool);
  await database.pool.query('DROP FUNCTION theirs');
  expect(await describeSchema(database)).toBe(fresh);
});

test('a conversation that 0.2.0 left in the middle of a question carries on', async () => {
  const database = await databaseOf('0.2.0');
  const action = { id: crypto.randomUUID(), tool: 'cancel', arguments: { id: 'A1' }, question: 'Cancel A1?' };
  const choices = [{ label: 'Kayaks', articleId: 'kayaks' }, { label: 'Talk to a person' }];
  const left = [
    { memory: { action, requests: [{ action, said: [] }] }, says: 'yes', hears: /Cancel A1\?/ },
    { memory: { offer: { choices }, offeredPerson: false }, says: 'yes', hears: /^Only in summer/ },
    { memory: { offer: { choices, taken: true }, offeredMore: true }, says: '1', hears: /^Only in summer/ },
    { memory: { offeredPerson: true, unanswered: 1 }, says: 'yes', hears: /passing you to a person/ },
    { memory: { offeredMore: true }, says: 'yes', hears: /what would you like|how can I help|go ahead/i },
  ].map((each, at) => ({ ...each, address: `whatsapp:+1555010030${at}` }));
  await database.query(`INSERT INTO articles (id, title, body) VALUES ('kayaks', 'Kayaks', 'Only in summer.')`);
  for (const { address, memory } of left) {
    const asked = { channel: 'whatsapp', phoneKey: address, address, externalId: address, kind: 'text', text: 'hello' };
    const argument = { ...asked, sender: 'whatsapp:+15550100001', files: [], leaseMs: 0 };
    const [{ turn }] = await database.query('SELECT run_call($1) AS turn', [{ name: 'store_message', argument }]);
    await database.query(
      `UPDATE conversations SET memory = $2, sender = NULL, version = 1, answered_through = newest_message_id, due_at = NULL
       WHERE id = $1`,
      [turn.conversationId, { ...memory, at: Date.now() }],
    );
  }

  const cancelled: string[] = [];
  const cancel = {
    name: 'cancel',
    description: 'Cancels.',
    parameters: { id: { type: 'string' as const } },
    changes: true,
    run: ({ id }) => cancelled.push(id) && 'gone',
  };
  const { customer } = await startDesk({ ...NO_MODEL, DATABASE_URL: database.url }, { tools: [cancel] });
  for (const { address, says, hears } of left) expect(await customer(address).ask(says)).toMatch(hears);
  expect(cancelled).toEqual(['A1']);
});

test('the sources that 0.2.0 imported carry on, with their ids and edits', async () => {
  const sheet = (name: string) => `Product,Price,Stock\n${name},£5,0`;
  const site = await serveLoopback(({ response }) => response.setHeader('content-type', 'text/csv').end(sheet('Jug')));
  onTestFinished(site.close);
  const database = await databaseOf('0.2.0');
  await database.query(
    `INSERT INTO articles (id, title, body, source, url)
     VALUES ('mug', 'Mug', 'Price: £4', 'list.csv', NULL), ('jug', 'Jug', 'Price: £4', $1, $1)`,
    [`${site.url}/list.csv`],
  );
  await database.query(`UPDATE articles SET title = 'Big ' || id, body = body || E'\\n\\nHandmade.'`);

  const { desk, runJob } = await startDesk({ ...NO_MODEL, DATABASE_URL: database.url, IMPORT_ALLOW_PRIVATE: 'on' });
  await desk.importer.fromUpload('list (1).csv', Buffer.from(sheet('Mug')));
  await database.query("UPDATE sources SET checked_at = now() - interval '1 day'");
  await runJob('refresh-sources');
  expect((await desk.articles.list({ limit: 9 })).items).toMatchObject(
    ['jug', 'mug'].map((id) => ({ id, title: `Big ${id}`, body: 'Price: £5\nSold out\n\nHandmade.' })),
  );
});
