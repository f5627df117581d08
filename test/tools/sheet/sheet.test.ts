import iconv from 'iconv-lite';
import { expect, test } from 'vitest';
import { validate } from '../../../src/platform/input/validate.ts';
import { httpToolSchema } from '../../../src/settings/tools.ts';
import { NOT_FOUND } from '../../../src/tools/call-log.ts';
import { type Send, ServiceAnswer } from '../../../src/tools/service.ts';
import { csvAddressOf } from '../../../src/tools/sheet/preview.ts';
import { fetchSheet } from '../../../src/tools/sheet/sheet-tool.ts';
import { startDesk } from '../../support/desk.ts';
import { callTool, resultIn } from '../../support/fake-model.ts';
import { PHONE, startService, useTool } from '../../support/tools.ts';

const SHEET = `Order,Phone Number,Item,Cost
1042,(555) 010-0123,Café table,40
1043,+1 555 010 0456,Stove,9
1044,,Lamp,3
`;
const GUARDS = { owner: 'phone_number', countryCode: '+1', fields: ['Order', 'Item'] };
const OWN = 'HTTP 200\n[{"Order":"1042","Item":"Café table"}]';

const publish = (file: string | Buffer, type = 'text/csv') =>
  startService(({ response }) => response.writeHead(200, { 'content-type': type }).end(file));

test('through a sheet that redirects, a customer sees their own order and no other', async () => {
  const { url, requests } = await startService(({ url, response }) =>
    url.pathname === '/pub' ? response.writeHead(307, { location: '/file' }).end() : response.end(SHEET),
  );
  const { desk, model, customer, api } = await startDesk();
  const { body: preview } = await api('POST /tools/sheet', { url: `${url}/pub` });
  expect(preview.rows).toBe(3);
  expect(preview.columns.filter(({ phones }) => phones > 0)).toEqual([{ name: 'Phone Number', phones: 2 }]);

  const tool = { name: 'orders', description: 'Lists orders.', sheet: true, url: preview.url };
  await desk.settings.update({ tools: [{ ...tool, owner: 'Phone Number', countryCode: '+1' }] });
  model.behave = (request) => (resultIn(request) ? { output: { reply: resultIn(request) } } : callTool('orders', {}));
  expect(await customer(`whatsapp:${PHONE}`).ask('Where is order 1043?')).toContain('1042');
  expect(await customer('whatsapp:+15550100789').ask('Where is order 1044?')).toBe(NOT_FOUND);
  expect(JSON.stringify(model.requests)).not.toMatch(/Stove|Lamp/);
  expect(JSON.stringify(requests.map(({ request }) => request.headers))).not.toContain('customer');
});

test.each<[string, string | Buffer, string?]>([
  ['as plain text', SHEET, 'text/plain'],
  ['with a mark, semicolons and CRLF', `\uFEFF${SHEET.replaceAll(',', ';').replaceAll('\n', '\r\n')}`],
  ['as Excel’s Unicode text', iconv.encode(SHEET.replaceAll(',', '\t'), 'utf-16'), 'application/octet-stream'],
  ['in a code page, and called UTF-8', iconv.encode(SHEET, 'windows-1252'), 'text/csv; charset=utf-8'],
  ['under a title that names the column', `Orders,,,\nPhone number:,+15550100000,,\n,,,\n${SHEET}`],
  ['with its header in capitals', SHEET.replace(/.*/, (header) => header.toUpperCase())],
  ...['15550100123', '15550100123.0', "'+15550100123", '"=""5550100123"""', '1.5550100123E+10'].map(
    (phone): [string, string] => [`with the number as ${phone}`, SHEET.replace('(555) 010-0123', phone)],
  ),
])('any tool reads CSV that was saved %s', async (_, file, type) => {
  const { url } = await publish(file, type);
  expect((await useTool({ url, ...GUARDS })).result).toBe(OWN);
});

test('a table needs no owner to be decoded, or to have its fields chosen', async () => {
  const { url } = await publish(iconv.encode('Item;Price;Cost\nCafé;3;1\n', 'utf-16'));
  expect((await useTool({ url })).result).toBe('HTTP 200\nItem;Price;Cost\nCafé;3;1\n');
  expect((await useTool({ url, fields: ['item', 'price'] })).result).toBe('HTTP 200\n[{"item":"Café","price":"3"}]');
});

test('a hidden number, a number that has lost digits and another country’s own nothing', async () => {
  const { url } = await publish('Order,Phone,Country\n1,,US\n2,1.55501E+10,US\n3,5550100123,MX\n');
  for (const phone of ['', PHONE, '+15550100000']) {
    expect((await useTool({ url, sheet: true, owner: 'Phone', countryCode: '+1' }, {}, { phone })).result).toBe(
      NOT_FOUND,
    );
  }
});

test.each([
  ['+34612345678', '[{"Order":"1"}]'],
  ['+33612345678', '[{"Order":"2"}]'],
  ['+31612345678', NOT_FOUND],
])('a number with no country code is not that of a stranger abroad: %s', async (phone, seen) => {
  const { url } = await publish('Order,Phone\n1,612 345 678\n2,+33 6 12 34 56 78\n');
  const tool = { url, sheet: true, owner: 'Phone', countryCode: '+34', fields: ['Order'] };
  expect((await useTool(tool, {}, { phone })).result?.replace('HTTP 200\n', '')).toBe(seen);
});

test.each([
  ['whose shown column was renamed', SHEET.replace('Item', 'Product'), 'no column "Item"'],
  ['whose phone column was renamed', SHEET.replace('Phone Number', 'Tel'), 'no column "phone_number"'],
  ['with two such columns', SHEET.replace('Cost', 'Phone Number'), 'More than one column'],
  ['with a torn row', SHEET.replace('Stove', 'Stove, large'), 'Row 3 has more cells'],
  ['that is no longer published', '<!DOCTYPE html><title>Sign in</title>', 'Publish the sheet'],
  ['that is too long', SHEET + ' '.repeat(6 * 2 ** 20), 'over 5 MB'],
])('a sheet %s fails with the cause, and does not deny the order', async (_, file, cause) => {
  const { url } = await publish(file, 'text/plain');
  const outcome = await useTool({ url, sheet: true, ...GUARDS });
  expect(outcome).toMatchObject({ status: 'failed', error: expect.stringContaining(cause) });
});

test('a redirect to another host is followed only over https, and not for ever', async () => {
  async function follow(location: string) {
    const asked: string[] = [];
    const send: Send = async ({ url }) => new ServiceAnswer(asked.push(url.href) && 307, '', false, { location });
    await expect(fetchSheet('https://sheets.example/a', send, new AbortController().signal)).rejects.toThrow('307');
    return asked;
  }
  expect(await follow('http://files.example/b')).toHaveLength(1);
  expect(await follow('https://files.example/b')).toHaveLength(6);
});

test.each([
  ['d/abc/edit?usp=sharing#gid=7', 'd/abc/export?format=csv&gid=7'],
  ['d/e/2PACX-1/pubhtml?gid=3&single=true', 'd/e/2PACX-1/pub?output=csv&gid=3'],
  ['d/abc/gviz/tq?tqx=out:csv', 'd/abc/gviz/tq?tqx=out:csv'],
])('Google’s %s is read at %s', (copied, csv) => {
  const root = 'https://docs.google.com/spreadsheets/';
  expect(csvAddressOf(root + copied)).toBe(root + csv);
});

test('a sheet cannot be saved without its owner column, or its country code', () => {
  const tool = { name: 'orders', description: 'Lists orders.', sheet: true, url: 'https://sheets.example/a' };
  expect(() => validate(httpToolSchema, tool)).toThrow('every customer would see every row');
  expect(() => validate(httpToolSchema, { ...tool, owner: 'Phone' })).toThrow('a sheet needs countryCode');
});
