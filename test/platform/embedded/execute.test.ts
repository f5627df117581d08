import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { execute } from '../../../src/platform/embedded/execute.ts';
import { isAlive } from '../../../src/platform/embedded/lock-file.ts';
import { tempFolder } from '../../support/cli.ts';

test('a tool is done when it exits, though the server that it started holds its pipes, as on Windows', async () => {
  const cwd = tempFolder();
  const tool = `
    const options = { stdio: 'inherit', detached: true };
    const server = child_process.spawn(process.execPath, ['-e', 'setTimeout(() => {}, 200_000)'], options);
    fs.writeFileSync('pid', String(server.pid));
    server.unref();`;
  await execute(process.execPath, ['-e', tool], { cwd });
  const pid = Number(readFileSync(join(cwd, 'pid'), 'utf8'));
  expect(isAlive(pid)).toBe(true);
  process.kill(pid);
});

test('a tool that fails is quoted', async () => {
  const tool = 'console.error("no room on the disk"); process.exitCode = 1';
  await expect(execute(process.execPath, ['-e', tool])).rejects.toThrow('no room on the disk');
});
