import { writeFile } from 'node:fs/promises';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { csv, folderWith, siteWith } from '../knowledge/import/fixtures.ts';
import { runCli } from '../support/cli.ts';
import { createDatabaseUrl } from '../support/database.ts';

async function kbIn(cwd: string) {
  const env = { DATABASE_URL: await createDatabaseUrl() };
  return (...args: string[]) => runCli(['kb', ...args], env, { cwd });
}

test('an export imports into another desk as the same articles, and into its own as no change', async () => {
  const folder = await folderWith({
    'faq.csv': csv('Open?,"Yes,\n**daily**"'),
    'more.jsonl': '{"id":7,"title":"Cash","body":"No","questions":["coins?"]}',
  });
  const [first, second] = [await kbIn(folder), await kbIn(folder)];
  expect(await first('import', '.')).toMatchObject({
    code: 0,
    stdout: expect.stringContaining('2 articles (2 added)'),
  });
  const { stdout: exported } = await first('export');
  expect(exported).toContain('{"id":"7","title":"Cash","body":"No","questions":["coins?"]}\n');

  await writeFile(join(folder, 'export.jsonl'), exported);
  expect((await first('import', 'export.jsonl')).stdout).toBe('export.jsonl: 2 articles (2 unchanged)\n');
  await second('import', 'export.jsonl');
  expect((await second('export')).stdout).toBe(exported);
});

test('a dry run previews on standard output, shows progress and failures on standard error, and saves nothing', async () => {
  const kb = await kbIn(await folderWith({ 'faq.csv': csv('Open?,Yes') }));
  const { code, stdout, stderr } = await kb('import', 'faq.csv', 'missing.csv', '--dry-run');
  expect(code).toBe(1);
  expect(stdout).toContain('+ Open?');
  expect(stderr).toMatch(/reading faq\.csv[\s\S]*missing\.csv: not imported\. There is no such file/);
  expect((await kb('export')).stdout).toBe('');
});

test('a private address needs --allow-private', async () => {
  const kb = await kbIn(await folderWith({}));
  const { origin } = await siteWith({ '/': '<h1>Help</h1>Call us.' });
  expect(await kb('import', origin)).toMatchObject({ code: 1, stderr: expect.stringContaining('--allow-private') });
  expect(await kb('import', origin, '--allow-private')).toMatchObject({ code: 0 });
});

test('articles are removed by id or by source, and a mistyped id removes none', async () => {
  const folder = await folderWith({
    'help/a.csv': csv('A?,a'),
    'b.jsonl': '{"id":1,"title":"B"}\n{"id":2,"title":"C"}',
  });
  const kb = await kbIn(folder);
  await kb('import', '.');
  expect(await kb('remove', '2', 'nine')).toMatchObject({ code: 1 });
  await kb('remove', '1');
  await kb('remove', '--source', 'help');
  expect((await kb('sources')).stdout).toBe(`1\t${join(folder, 'b.jsonl')}\n`);
});
