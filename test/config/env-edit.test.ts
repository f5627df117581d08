import { chmodSync, lstatSync, readdirSync, readFileSync, statSync, symlinkSync, writeFileSync } from 'node:fs';
import { dirname, join } from 'node:path';
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { editEnvFile, readDrafts } from '../../src/config/env-edit.ts';
import { parseEnvFile } from '../../src/config/env-file.ts';
import { tempFolder } from '../support/cli.ts';
import { SEEDED } from '../support/seed.ts';

const BEFORE = `# Loja da Conceição
OTHER = 'ação'
PORT=1
export PORT="2"  # até março
KEY= # a chave
# MODEL=example
GONE=segredo
LAST=1`;
const AFTER = `# Loja da Conceição
OTHER = 'ação'
PORT=1
export PORT=3  # até março
KEY='a #b' # a chave
# MODEL=example
MODEL=m
# GONE=segredo
LAST=1
NEW=n
`;

test.each<[string, (text: string) => Buffer]>([
  ['UTF-8', (text) => Buffer.from(text)],
  ['UTF-8 with a mark and CRLF', (text) => Buffer.from(`\uFEFF${text.replaceAll('\n', '\r\n')}`)],
  ['a legacy code page', (text) => Buffer.from(text, 'latin1')],
  ['UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le')],
  ['big-endian UTF-16', (text) => Buffer.from(`\uFEFF${text}`, 'utf16le').swap16()],
])('an edit of a file in %s changes no other byte', (_, encode) => {
  const file = join(tempFolder(), '.env');
  writeFileSync(file, encode(BEFORE));
  editEnvFile(file, { variables: { PORT: '3', KEY: 'a #b', MODEL: 'm', GONE: undefined, NEW: 'n' }, drafts: {} });
  expect(readFileSync(file).toString('latin1')).toBe(encode(AFTER).toString('latin1'));
});

test('a file ends up private whether it is new, changed or left as it is, and a link stays a link', () => {
  const file = join(tempFolder(), 'real');
  editEnvFile(file, { variables: { A: '1' }, drafts: {} });
  expect(statSync(file).mode & 0o777).toBe(0o600);

  const link = join(dirname(file), '.env');
  chmodSync(file, 0o640);
  symlinkSync(file, link);
  editEnvFile(link, { variables: { A: '2' }, drafts: {} });
  expect([readFileSync(file, 'utf8'), statSync(file).mode & 0o777]).toEqual(['A=2\n', 0o600]);
  chmodSync(file, 0o666);
  editEnvFile(link, { variables: { A: '2' }, drafts: {} });
  expect(statSync(file).mode & 0o777).toBe(0o600);
  expect(lstatSync(link).isSymbolicLink()).toBe(true);
  expect(readdirSync(dirname(file)).sort()).toEqual(['.env', 'real']);
});

test('any value is read back as it was written, and a draft sets nothing', () => {
  const file = join(tempFolder(), '.env');
  const values = fc.string({ unit: fc.constantFrom(...'a #"\'$\\=é“”:'), minLength: 1 });
  fc.assert(
    fc.property(values, (value) => {
      editEnvFile(file, { variables: { A: value }, drafts: { B: value } });
      expect([parseEnvFile(readFileSync(file)), readDrafts(file)]).toEqual([{ A: value }, { B: value }]);
    }),
    { ...SEEDED, numRuns: 60 },
  );
});
