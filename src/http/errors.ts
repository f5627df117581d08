import type { ErrorRequestHandler } from 'express';
import type { Desk } from '../desk.ts';
import { isConnectionError } from '../platform/connection-error.ts';
import { STATUS_BY_CODE, UserError } from '../platform/errors.ts';

/** Express and its body parsers mark a client's mistake with a 4xx status. */
function fromExpress(error: unknown): UserError | undefined {
  const { status = 500, limit, type } = Object(error) as { status?: number; limit?: number; type?: string };
  if (status === 413) return new UserError(`The request is larger than the limit of ${limit} bytes.`, 'too_large');
  if (type === 'entity.parse.failed') return new UserError('The body is not valid JSON.');
  const isClients = status < 500 && (error instanceof URIError || (error instanceof Error && 'expose' in error));
  return isClients ? new UserError(`The request could not be read: ${error.message}`) : undefined;
}

function explain(error: unknown): UserError | undefined {
  if (error instanceof UserError) return error;
  if (isConnectionError(error))
    return new UserError('The database is not answering. Try again shortly.', 'unavailable');
  return fromExpress(error);
}

export function handleErrors({ log }: Desk): ErrorRequestHandler {
  return (error, request, response, _next) => {
    const known = explain(error);
    if (!known || known.code === 'unavailable') log.error({ error, route: request.route?.path }, 'a request failed');
    if (response.headersSent) return void response.destroy();
    const { code = 'internal', message = 'Something went wrong. The log has the details.' } = known ?? {};
    if (code === 'unauthorized') response.set('www-authenticate', 'Bearer');
    response.status(known ? STATUS_BY_CODE[known.code] : 500).json({ error: { code, message } });
  };
}
