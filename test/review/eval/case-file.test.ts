import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { parseCases, readCaseFile } from '../../../src/review/eval/case-file.ts';
import { tempFolder } from '../../support/cli.ts';

const LINE = '{"name": "Café", "messages": "¿Abren hoy?", "expect": {"contains": "sí"}}';
const CASE = { name: 'Café', messages: ['¿Abren hoy?'], expect: { contains: ['sí'], excludes: [] } };

test.each([
  ['UTF-8 with a mark and Windows line ends', Buffer.from(`\uFEFF\r\n${LINE}\r\n\r\n`)],
  ['UTF-16', Buffer.from(`\uFEFF${LINE}\r\n`, 'utf16le')],
  ['a JSON array', Buffer.from(`[\n${LINE}\n]`)],
])('a file saved as %s gives the same cases', async (_, bytes) => {
  const path = join(tempFolder(), 'cases.jsonl');
  writeFileSync(path, bytes);
  expect((await readCaseFile(path)).cases).toMatchObject([CASE]);
});

test.each([
  ['{"name": ', 'Line 3 is not valid JSON'],
  [LINE, 'Line 3 repeats the name "Café" of line 1'],
  ['{"name": "a", "messages": ["hi"], "expect": {"handof": true}}', /Line 3 .*handof/],
  ['{"name": "a", "messages": ["hi"], "expect": {}}', /Line 3 .*expect: must name at least one thing/],
  ['{"name": "a", "messages": [], "expect": {"handoff": false}}', /Line 3 .*at least one message/],
])('the line %s is refused by its number', (line, message) => {
  expect(() => parseCases(`${LINE}\n\n${line}`)).toThrow(message);
});
