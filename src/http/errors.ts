import type { ServerResponse } from 'node:http';
import type { ErrorRequestHandler } from 'express';
import { isConnectionError } from '../platform/database/connection-error.ts';
import { STATUS_BY_CODE, UserError } from '../platform/errors.ts';
import type { Log } from '../platform/health/log.ts';
import { text } from '../platform/texts/text.ts';
import { translate } from '../platform/texts/translate.ts';
import { isOpenedAsPage, sendErrorPage } from './error-page.ts';
import { isFromPerson, localeOf } from './locale.ts';

/** Express and its body parsers mark a client's mistake with a 4xx status. */
function fromExpress(error: unknown): UserError | undefined {
  const { status = 500, limit = 0, type } = Object(error) as { status?: number; limit?: number; type?: string };
  if (status === 413) {
    const megabytes = limit / 2 ** 20;
    return new UserError(text('This is too large. The limit is {megabytes, number} MB.', { megabytes }), 'too_large');
  }
  if (type === 'entity.parse.failed') return new UserError(text('The body is not valid JSON.'));
  const isClients = status < 500 && (error instanceof URIError || (error instanceof Error && 'expose' in error));
  return isClients
    ? new UserError(text('The request could not be read: {cause}', { cause: error.message }))
    : undefined;
}

function explain(error: unknown): UserError | undefined {
  if (error instanceof UserError) return error;
  if (!isConnectionError(error)) return fromExpress(error);
  return new UserError(text('The database is not answering. Try again shortly.'), 'unavailable');
}

/** `route` is for the log, so it is a pattern rather than a path with a customer's number in it. */
export function sendError(log: Log, error: unknown, route: string | undefined, response: ServerResponse): void {
  const known = explain(error);
  if (!known || known.code === 'unavailable') log.error({ error, route }, 'a request failed');
  if (response.headersSent) {
    response.destroy();
    return;
  }
  const { code = 'internal', words = text('Something went wrong. The log has the details.') } = known ?? {};
  const status = known ? STATUS_BY_CODE[known.code] : 500;
  if (code === 'unauthorized') response.setHeader('www-authenticate', 'Bearer');
  if (isOpenedAsPage(response.req)) {
    sendErrorPage(response, status, words);
    return;
  }
  const message = isFromPerson(response.req) ? translate(words, localeOf(response.req)) : String(words);
  response.writeHead(status, { 'content-type': 'application/json; charset=utf-8' });
  response.end(JSON.stringify({ error: { code, message } }));
}

export function handleErrors(log: Log): ErrorRequestHandler {
  return (error, request, response, _next) => sendError(log, error, request.route?.path, response);
}
