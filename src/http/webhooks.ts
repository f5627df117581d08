import type { IncomingMessage, ServerResponse } from 'node:http';
import { promisify } from 'node:util';
import express from 'express';
import { UserError } from '../platform/errors.ts';
import type { Log } from '../platform/health/log.ts';
import type { Webhook } from '../whatsapp/provider.ts';
import { sendError } from './errors.ts';

/** The longest message, all in emoji, is about a sixth of this. */
const MAX_BYTES = 128 * 2 ** 10;

type Serve = (request: IncomingMessage & { body?: Buffer }, response: ServerResponse) => Promise<void>;

function withBody({ handle, maxBytes = MAX_BYTES }: Webhook): Serve {
  const readBody = promisify(express.raw({ type: () => true, limit: maxBytes, inflate: false }));
  return async (request, response) => {
    await readBody(request, response);
    const { url = '', headers, body = Buffer.alloc(0) } = request;
    await handle({ url, headers, body }, response);
  };
}

/**
 * The listener handles a request and returns true if it is a provider's.
 * These are nearly all of a desk's traffic and need nothing that Express adds, so they do not pay for it.
 */
export function webhookListener(
  webhooks: Webhook[],
  log: Log,
): (request: IncomingMessage, response: ServerResponse) => boolean {
  const handlers = new Map(webhooks.map((webhook) => [`${webhook.method} ${webhook.path}`, withBody(webhook)]));
  const refusal =
    webhooks.length > 0
      ? 'No provider that this desk is connected to has this webhook.'
      : 'Deskhand is in demo mode, and accepts no webhooks.';
  const refuse: Serve = () => Promise.reject(new UserError(refusal, 'forbidden'));

  return (request, response) => {
    const { method, url = '' } = request;
    const [path = ''] = url.split('?');
    if (!path.startsWith('/webhook/')) return false;
    const serve = handlers.get(`${method} ${path.replace(/\/$/, '')}`) ?? refuse;
    serve(request, response).catch((error: unknown) => sendError(log, error, path, response));
    return true;
  };
}
