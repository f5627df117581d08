import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { buffer } from 'node:stream/consumers';
import { gunzipSync } from 'node:zlib';
import { expect, test } from 'vitest';
import { findUpload, readBytes } from '../../src/conversation/files/store.ts';
import { hideInAddress, hideInTool } from '../../src/privacy/written-secrets.ts';
import { addCase, listCases } from '../../src/review/eval/cases.ts';
import { runCli, tempFolder } from '../support/cli.ts';
import { createDatabaseUrl } from '../support/database.ts';
import { NO_MODEL, startDesk } from '../support/desk.ts';
import { addUser } from '../support/staff.ts';

const SHEET = 'https://sheets.example.com/d/e/2PACX-1vQx7Lm_0aZk93TtYw2bNc/pub?output=csv';
const HELP = 'https://example.com/help/how-to-return-a-parcel-in-2027?lang=en';

test.for([
  [SHEET, 'https://sheets.example.com/d/e/REMOVED/pub?output=csv'],
  ['https://ana:pw@example.com/a?api_key=abc&id={id}', 'https://example.com/a?api_key=REMOVED&id={id}'],
  ['https://example.com/hook/0b1f6c1e-52aa-4c0d-9f3e-7d2a6b8c9e01', 'https://example.com/hook/REMOVED'],
  ['https://example.com/find?key={orderNumber}', 'https://example.com/find?key={orderNumber}'],
  [HELP, HELP],
])('the address %s is shared as %s', ([address, shared]) => {
  expect(hideInAddress(address)).toBe(shared);
});

test('a tool loses the keys that were typed into it, and keeps the names of its variables', () => {
  const kept = { auth: { type: 'bearer', token: 'TOOL_TOKEN' }, headers: { 'x-key': 'TOOL_KEY' } };
  expect(hideInTool({ ...kept, body: { login: [{ password: 'hunter2' }], order: '{id}', size: 2 } })).toEqual({
    ...kept,
    body: { login: [{ password: 'REMOVED' }], order: '{id}', size: 2 },
  });
});

test('a sheet’s address is never shared', () => {
  const sheet = { sheet: true, url: 'https://shop.example/orders.csv' };
  expect(hideInTool(sheet)).toEqual({ sheet: true, url: 'https://example.com/REMOVED' });
});

test('another desk starts from a starter, which holds no customer, user or secret', async () => {
  const { desk, env, api, customer, conversationOf } = await startDesk(NO_MODEL);
  const { database } = desk;
  const { prisma } = database;
  const upload = (bytes: string) =>
    prisma.file.create({
      data: {
        name: 'a.pdf',
        contentType: 'application/pdf',
        size: bytes.length,
        chunks: { create: { start: 0, bytes: Buffer.from(bytes) } },
      },
    });
  const [fees, invoice] = [await upload('%PDF-1.4 fees'), await upload('%PDF-1.4 an invoice')];
  await prisma.source.createMany({ data: [SHEET, HELP].map((address) => ({ name: address, address })) });
  await prisma.article.createMany({
    data: [
      { id: 'fees', title: 'What are your fees?', body: 'Ten pounds.', file: fees.id },
      { id: 'hours', title: 'When are you open?', body: 'Nine to five.', source: SHEET, url: SHEET },
      { id: 'returns', title: 'Can I return it?', body: 'Yes.', source: HELP, url: HELP },
      { id: 'keys', title: 'Who has a spare key?', body: 'Mrs Okafor does.', source: 'faq.csv' },
    ],
  });
  await prisma.article.updateMany({ where: { id: { in: ['returns', 'keys'] } }, data: { body: 'Ask us.' } });
  const tools = [{ name: 'orders', description: 'It’s a \\ look-up.', url: 'https://example.com/o?token=hunter2' }];
  await api('PATCH /settings', { businessName: 'O’Neil & Co', lateReplyTemplate: 'HX123', tools });
  await addUser(desk, 'Maya Lindqvist', 'admin');
  const tom = customer();
  await tom.ask('My boiler is cold', { fields: { ProfileName: 'Tom Okafor' } });
  const expectation = { article: 'hours', contains: [], excludes: [] };
  await addCase(database, { name: 'Typed', messages: ['When are you open?'], expect: expectation });
  await addCase(
    database,
    { name: 'His', messages: ['My boiler is cold'], expect: expectation },
    (await conversationOf(tom)).id,
  );

  const file = join(tempFolder(), 'shop.starter');
  const written = await runCli(['starter', file], { DATABASE_URL: env.DATABASE_URL });
  expect(written.stderr).toMatch(
    /4 articles and 1 test case.*tool orders has REMOVED.*1 test case made.*1 web source/s,
  );
  const contents = String(gunzipSync(readFileSync(file)));
  expect(contents).not.toMatch(/Okafor|boiler|whatsapp:|Lindqvist|hunter2|2PACX|HX123/);
  const secrets = await database.query<{ value: string }>('SELECT value FROM secrets');
  for (const value of [invoice.id, ...secrets.map(({ value }) => value)]) expect(contents).not.toContain(value);

  const DATABASE_URL = await createDatabaseUrl('template0');
  expect((await runCli(['restore', file], { DATABASE_URL })).stderr).toContain('4 articles and 1 test case');
  const second = await startDesk({ ...NO_MODEL, DATABASE_URL });
  const copy = second.desk.database;
  expect(second.desk.settings.current()).toMatchObject({
    businessName: 'O’Neil & Co',
    lateReplyTemplate: null,
    tools: [{ ...tools[0], url: 'https://example.com/o?token=REMOVED' }],
  });
  expect(await listCases(second.desk)).toMatchObject([{ name: 'Typed' }]);
  expect(String(await buffer(readBytes(copy, await findUpload(copy, fees.id))))).toBe('%PDF-1.4 fees');
  expect(await copy.prisma.articleOriginal.findMany()).toMatchObject([{ articleId: 'returns', body: 'Yes.' }]);
  expect(await copy.query("SELECT FROM secrets WHERE name = 'forgotten'")).toHaveLength(1);
  expect(await second.customer().ask('When are you open?')).toBe('Nine to five.');
});
