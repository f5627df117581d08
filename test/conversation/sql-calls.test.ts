import { readFileSync } from 'node:fs';
import { expect, test } from 'vitest';
import { testDatabase } from '../support/database.ts';

const SQL_TYPES = `
  SELECT replace(initcap(relname), '_', '') AS name, array_agg(attname::text) AS fields
  FROM pg_class t JOIN pg_attribute ON attrelid = t.oid
  WHERE relkind = 'c' AND relnamespace = current_schema()::regnamespace GROUP BY relname`;

test('the argument of each SQL call has exactly the fields of its SQL type', async () => {
  const source = readFileSync('src/conversation/sql-calls.ts', 'utf8');
  const declared = [...source.matchAll(/^interface (?!SqlCalls)(\w+) \{(.*?)^\}/gms)].map(([, name, body]) => [
    name,
    new Set([...body.matchAll(/^ {2}(\w+):/gm)].map(([, field]) => field)),
  ]);
  const installed = (await (await testDatabase()).query(SQL_TYPES)).map(({ name, fields }) => [name, new Set(fields)]);
  expect(installed).not.toEqual([]);
  expect(Object.fromEntries(declared)).toEqual(Object.fromEntries(installed));
});
