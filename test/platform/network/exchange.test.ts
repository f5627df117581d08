import { expect, onTestFinished, test } from 'vitest';
import { exchange } from '../../../src/platform/network/exchange.ts';
import { serveLoopback } from '../../support/loopback.ts';
import { gate } from '../../support/wait.ts';

test('the time limit also ends a response that stalls halfway, and drops its connection', async () => {
  const dropped = gate();
  const server = await serveLoopback(({ response }) => {
    response.on('close', dropped.open).writeHead(200).write('half');
  });
  onTestFinished(server.close);
  await expect(exchange(server.url, { method: 'GET', timeoutMs: 2000 })).rejects.toMatchObject({
    name: 'TimeoutError',
  });
  await dropped.opened;
});
