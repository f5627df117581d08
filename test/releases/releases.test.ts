// Each backup here was written by that release: the sample week, an admin, a few settings, an article, a saved test,
// and three customers, of whom the second opted out and the third opted out and was erased. From 0.3.0 on, a fourth
// has opened a ticket.
import { readdirSync, readFileSync } from 'node:fs';
import { gunzipSync } from 'node:zlib';
import { describe, expect, test } from 'vitest';
import { restoreBackup } from '../../src/platform/backup/restore.ts';
import { testDatabase } from '../support/database.ts';
import { DEMO, NO_MODEL, startDesk } from '../support/desk.ts';
import { newVisitor, PASSWORD } from '../support/staff.ts';

const FOLDER = 'test/releases';

/** The id is each table's first column. */
function idsIn(file: string, table: string) {
  const lines = String(gunzipSync(readFileSync(file))).split('\n');
  const start = lines.findIndex((line) => line.startsWith(`{"name":"${table}"`)) + 1;
  return lines.slice(start, lines.indexOf('\\.', start)).map((line) => line.split('\t')[0]);
}

describe.for(readdirSync(FOLDER).filter((name) => name.endsWith('.backup')))('the data of %s', (name) => {
  const file = `${FOLDER}/${name}`;

  async function restore() {
    const database = await testDatabase('template0');
    return { database, manifest: await restoreBackup(database.pool, file) };
  }

  test('was written by migrations that have not been edited since', async () => {
    const { database, manifest } = await restore();
    const applied = await database.query('SELECT migration_name AS name, checksum FROM _prisma_migrations');
    expect(applied).toEqual(expect.arrayContaining(manifest.migrations));
  });

  test('opens whole, and its admin can sign in', async () => {
    const { desk, api } = await startDesk({ ...DEMO, DATABASE_URL: (await restore()).database.url });
    const { items } = (await api('GET /conversations?limit=500')).body;
    expect(items).toHaveLength(idsIn(file, 'conversations').length);
    const messages = [];
    for (const { id } of items) messages.push(...(await api(`GET /conversations/${id}/messages?limit=500`)).body.items);
    const stored = idsIn(file, 'messages');
    expect(stored.length).toBeGreaterThan(100);
    // There may be more: deadlines have passed since the backup was written, and the desk acts on them.
    expect(messages.map(({ id }) => String(id))).toEqual(expect.arrayContaining(stored));
    expect((await api('GET /settings')).body).toMatchObject({
      businessName: 'Fernhill Outdoors',
      keywords: ['chargeback'],
    });
    expect(JSON.stringify((await api('GET /eval/cases')).body)).toContain('Kayaks');
    const signIn = await newVisitor(desk.url).api('POST /session', { email: 'admin@example.com', password: PASSWORD });
    expect(signIn.status).toBe(200);
  });

  test('still answers from its article, and keeps its opt-outs', async () => {
    const { customer } = await startDesk({ ...NO_MODEL, DATABASE_URL: (await restore()).database.url });
    const [first, ...optedOut] = [1, 2, 3].map((number) => customer(`whatsapp:+1555010020${number}`));
    for (const each of optedOut) await each.say('Do you rent kayaks?');
    expect(await first.ask('Do you rent kayaks?')).toBe('Only in summer.');
    expect(optedOut.map((each) => each.received())).toEqual([[], []]);
  });
});
