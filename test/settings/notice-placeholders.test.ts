import { expect, test } from 'vitest';
import { LANGUAGES } from '../../src/language/languages.ts';
import { NOTICE_KEYS } from '../../src/language/pack/notices.ts';
import { checkPlaceholders } from '../../src/settings/notice-placeholders.ts';
import { builtInNotice } from '../../src/settings/wording.ts';
import { startDesk } from '../support/desk.ts';

test.each([
  ['backAt', 'Back at {time}.', /“Back at \{time\}\.” has \{time\}.*you can use: \{when\}, \{business\}/],
  ['handoffClosed', 'Back {When}.', /has \{When\}/],
  ['handoffClosed', 'Back {{when}}.', /has \{\{when\}\}/],
  ['handoffClosed', 'Back {when', /has \{when,/],
  ['handoffClosed', 'Back when}.', /has when\}/],
  ['greeting', 'Hello! We open {when}.', /has \{when\}.*you can use: \{business\}$/],
  ['confirmAction', 'Are you sure?', /“Are you sure\?” needs \{action\}/],
])('%s cannot be worded "%s"', (key, wording, reason) => {
  expect(() => checkPlaceholders({ [key]: { all: wording } }, {})).toThrow(reason);
});

test('every built-in notice would be accepted as a business’s own', () => {
  const inEveryLanguage = (key) => Object.fromEntries(LANGUAGES.map((each) => [each, builtInNotice(key, each)]));
  const notices = Object.fromEntries(NOTICE_KEYS.map((key) => [key, inEveryLanguage(key)]));
  expect(() => checkPlaceholders(notices, {})).not.toThrow();
});

test('a faulty notice that an earlier release stored still opens, and blocks only a save of its own wording', async () => {
  const { desk, api } = await startDesk();
  const old = { confirmAction: { all: 'Are you sure?' } };
  await desk.database.prisma.setting.create({ data: { key: 'notices', value: old } });
  expect((await api('GET /settings')).body.notices).toEqual(old);

  const notices = { ...old, greeting: { en: 'Hello from {business}!' } };
  expect((await api('PATCH /settings', { businessName: 'Jasmine', notices })).status).toBe(200);
  const refused = await api('PATCH /settings', { businessName: 'Rose', notices: { confirmAction: { all: 'Sure?' } } });
  expect(refused).toMatchObject({ status: 400, body: { error: { message: expect.stringContaining('{action}') } } });
  expect((await api('GET /settings')).body).toMatchObject({ businessName: 'Jasmine', notices });
});
