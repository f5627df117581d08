import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { onTestFinished } from 'vitest';
import type { Environment } from '../../src/config/env-file.ts';
import { packagePath } from '../../src/platform/paths.ts';
import { until } from './wait.ts';

export function tempFolder() {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-'));
  onTestFinished(() => rmSync(folder, { recursive: true, force: true }));
  return folder;
}

/** Starts the built command with only the given variables and no local model, in a folder with no `.env`, and ends it with the test. */
function spawnCli(args: string[], env: Environment = {}, cwd = tempFolder()) {
  // It lives for seconds, in which V8's optimising compiler would cost more than it saves.
  const child = spawn(process.execPath, ['--no-opt', packagePath('dist/cli/main.js'), ...args], {
    cwd,
    env: { PATH: process.env.PATH, EMBEDDING_MODEL: 'off', ...env },
  });
  const output = { stdout: '', stderr: '' };
  child.stdout.setEncoding('utf8').on('data', (text) => (output.stdout += text));
  child.stderr.setEncoding('utf8').on('data', (text) => (output.stderr += text));
  const ended = once(child, 'close').then(([code]) => ({ code, ...output }));
  const stop = (signal: NodeJS.Signals) => {
    child.kill(signal);
    return ended;
  };
  onTestFinished(async () => void (await stop('SIGTERM')));
  return { child, output, ended, stop };
}

export function runCli(args: string[], env?: Environment, { input = '', cwd }: { input?: string; cwd?: string } = {}) {
  const { child, ended } = spawnCli(args, env, cwd);
  child.stdin.on('error', () => {}).end(input);
  return ended;
}

/** `deskhand serve` as a process of its own, once it is listening. */
export async function startServer(env: Environment, cwd?: string) {
  const server = spawnCli(['serve'], { PORT: '0', ...env }, cwd);
  const [url] = await until(() => {
    if (server.child.exitCode !== null) throw new Error(`the server exited: ${server.output.stderr}`);
    return /http:\/\/127\.0\.0\.1:\d+/.exec(server.output.stdout);
  }, 50_000);
  return { ...server, url };
}
