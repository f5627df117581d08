import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';
import express, { type Express } from 'express';
import { isReachable } from '../platform/database/database.ts';
import { messageOf, UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { repeat, SECOND, withTimeout } from '../platform/timing.ts';
import type { Webhook } from '../whatsapp/provider.ts';
import { apiRouter } from './api/router.ts';
import { authorize } from './authenticate.ts';
import { securityHeaders } from './browser-guards.ts';
import { consoleFiles } from './console-files.ts';
import type { Desk } from './desk.ts';
import { handleErrors } from './errors.ts';
import { webhookListener } from './webhooks.ts';

export interface HttpServer {
  url: string;
  /** Stops accepting requests, and waits for those under way. */
  close(): Promise<void>;
}

async function whyNotReady({ database, checkDisk }: Desk): Promise<string | undefined> {
  const answering = withTimeout(isReachable(database), 2 * SECOND).catch(() => false);
  const [answers, disk] = await Promise.all([answering, checkDisk()]);
  if (disk.verdict === 'failed') return String(disk.detail);
  return answers ? undefined : 'the database is not answering';
}

function createApp(desk: Desk): Express {
  return express()
    .disable('x-powered-by')
    .disable('etag')
    .use(securityHeaders)
    .get('/healthz', (_request, response) => void response.json({ status: 'ok' }))
    .get('/readyz', async (_request, response) => {
      const obstacle = await whyNotReady(desk);
      response.status(obstacle ? 503 : 200).json({ status: obstacle ?? 'ok' });
    })
    .get('/metrics', async (request, response) => {
      await authorize(desk, request, 'admin');
      response.type(desk.metrics.registry.contentType).send(await desk.metrics.registry.metrics());
    })
    .use('/api/v1', apiRouter(desk))
    .use(consoleFiles())
    .use(() => {
      throw new UserError(text('There is no such route.'), 'not_found');
    })
    .use(handleErrors(desk.log));
}

/** Where a browser on this machine finds the desk. */
export function localUrl(host: string, port: number): string {
  const reachableHost = ['0.0.0.0', '::'].includes(host) ? 'localhost' : host.replace(/.*:.*/, '[$&]');
  return `http://${reachableHost}:${port}`;
}

export async function listen(desk: Desk, webhooks: Webhook[]): Promise<HttpServer> {
  const { host, port } = desk.config;
  const app = createApp(desk);
  const handleWebhook = webhookListener(webhooks, desk.log);
  // Longer than a proxy's idle time, so that it never reuses a connection just as we close it.
  const server = createServer(
    { keepAliveTimeout: 75 * SECOND },
    (request, response) => handleWebhook(request, response) || app(request, response),
  );
  await once(server.listen({ host, port, backlog: 4096 }), 'listening').catch((error: unknown) => {
    throw new UserError(`Cannot listen on ${host}:${port} (${messageOf(error)}). Choose another PORT or HOST.`);
  });

  return {
    url: localUrl(host, (server.address() as AddressInfo).port),
    async close(): Promise<void> {
      const closed = once(server.close(), 'close');
      const stopSweeping = repeat(50, async () => server.closeIdleConnections());
      await withTimeout(closed, 15 * SECOND).catch(() => server.closeAllConnections());
      stopSweeping();
    },
  };
}
