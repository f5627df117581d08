import { expect, test } from 'vitest';
import { startDesk } from '../../support/desk.ts';

const NAMES = ['Ada', 'Ben', 'Cy', 'Di'];

test('of several saves from one reading only one is taken, and a save that names no reading overwrites', async () => {
  const { api, customer } = await startDesk();
  await customer().ask('Hello');
  const [record] = (await api('GET /customers')).body.items;
  const testCase = { name: 'Hours', messages: ['When do you open?'], expect: { handoff: false } };
  const { body: saved } = await api('POST /eval/cases', testCase);

  for (const { operation, field, read, rest } of [
    { operation: 'PATCH /settings', field: 'businessName', read: '' },
    { operation: `PATCH /customers/${record.id}`, field: 'notes', read: '' },
    { operation: `PUT /eval/cases/${saved.id}`, field: 'name', read: 'Hours', rest: testCase },
  ]) {
    const save = (value: string, was?: object) => api(operation, { ...rest, [field]: value, was });
    const answers = await Promise.all(NAMES.map((name) => save(name, { [field]: read })));
    expect(answers.map(({ status }) => status).sort(), operation).toEqual([200, 409, 409, 409]);

    const winner = NAMES[answers.findIndex(({ status }) => status === 200)];
    expect((await save('Eve', { [field]: winner })).status).toBe(200);
    expect((await save('Flo')).body[field]).toBe('Flo');
    expect((await save('Gus', { misspelt: '' })).body.error.message).toContain('"misspelt"');
  }
});

test('settings that one replica has saved are read at once from another, and can be sent back whole', async () => {
  const { api, addReplica } = await startDesk();
  await (await addReplica()).settings.update({ keywords: ['lawyer'] });
  const { body: settings } = await api('GET /settings');
  expect(settings.keywords).toEqual(['lawyer']);
  expect((await api('PATCH /settings', { ...settings, was: settings })).status).toBe(200);
});
