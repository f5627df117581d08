import { writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { runCli, tempFolder } from '../support/cli.ts';
import { DEMO, NO_MODEL, startSurroundings } from '../support/surroundings.ts';

test('eval passes on the sample shop, and exits with 1 when a case in a file fails', async () => {
  const { env } = await startSurroundings({ ...DEMO, ...NO_MODEL });
  expect(await runCli(['eval'], env)).toMatchObject({ code: 0, stdout: expect.stringContaining(' 0 failed.') });

  const path = join(tempFolder(), 'cases.jsonl');
  writeFileSync(path, '{"name": "Hello", "messages": ["Hello"], "expect": {"handoff": true}}');
  const { code, stdout } = await runCli(['eval', '--json', path], env);
  expect([code, JSON.parse(stdout)]).toMatchObject([1, { passed: 0, failed: 1, results: [{ name: 'Hello' }] }]);
});

test('eval does not pass when there are no cases', async () => {
  const { env } = await startSurroundings(NO_MODEL);
  const { code, stderr } = await runCli(['eval'], env);
  expect([code, stderr]).toEqual([1, expect.stringContaining('There are no test cases.')]);
});
