import { spawn, spawnSync } from 'node:child_process';
import { once } from 'node:events';
import { tmpdir } from 'node:os';
import { Redis } from 'ioredis';
import { onTestFinished } from 'vitest';
import { freePort } from '../../src/platform/embedded/cluster.ts';
import { until } from './wait.ts';

export const hasRedis = !spawnSync('redis-server', ['--version']).error;

/** A `redis-server` from the PATH, until the current test ends. */
export async function startRedis() {
  const port = String(await freePort());
  const server = spawn('redis-server', ['--bind', '127.0.0.1', '--port', port, '--save', ''], { cwd: tmpdir() });
  const exited = once(server, 'exit');
  let output = '';
  server.stdout.on('data', (text) => (output += text));
  await until(() => output.includes('Ready to accept connections'));

  const url = `redis://127.0.0.1:${port}`;
  const client = new Redis(url, { retryStrategy: null }).on('error', () => {});
  async function kill() {
    client.disconnect();
    server.kill('SIGKILL');
    await exited;
  }
  onTestFinished(kill);
  return { url, client, kill, freeze: () => server.kill('SIGSTOP'), thaw: () => server.kill('SIGCONT') };
}
