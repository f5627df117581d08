// The official client, made to send as any other tool does: within the same limits, and to the given address only.
// Import this file when it is first needed, since the client is slow to load and most desks never use it.
import {
  Client,
  type FetchLike,
  ProtocolError,
  SdkHttpError,
  StreamableHTTPClientTransport,
} from '@modelcontextprotocol/client';
import { UserError } from '../../platform/errors.ts';
import { VERSION } from '../../platform/paths.ts';
import { text } from '../../platform/texts/text.ts';
import { SECOND } from '../../platform/timing.ts';
import { fieldOf, parseJson } from '../json-path.ts';
import { failureOf, type Send, type ServiceRequest, tooLong } from '../service.ts';

const GOODBYE_MS = 2 * SECOND;

/** What each request of a visit has in common. `changes` is about the tool that is called. */
export type Visit = Pick<ServiceRequest, 'url' | 'headers' | 'credentials' | 'changes' | 'signal'>;

function fetchThrough(send: Send, visit: Visit): FetchLike {
  const { 'idempotency-key': callId, 'content-type': _, ...common } = visit.headers;
  return async (_url, { method = 'GET', headers: given, body } = {}) => {
    const headers = { ...common, ...Object.fromEntries(new Headers(given)) };
    // This would open a stream of the server's news. A GET that resumes an answer is let through.
    if (method === 'GET' && !headers['last-event-id']) return new Response(null, { status: 405 });
    const message = typeof body === 'string' ? body : undefined;
    const isCall = fieldOf(parseJson(message ?? ''), 'method') === 'tools/call';
    const answer = await send({
      ...visit,
      method,
      body: message,
      // Only the call carries the idempotency key. If the handshake did too, a gateway would take the call for a repeat
      // of it, and send the handshake's answer again.
      headers: isCall && callId ? { ...headers, 'idempotency-key': callId } : headers,
      changes: isCall && visit.changes,
      isHandshake: !isCall,
      signal: method === 'DELETE' ? AbortSignal.timeout(GOODBYE_MS) : visit.signal,
    });
    if (answer.cut) throw tooLong();
    if (answer.status >= 300 && answer.status < 400) throw failureOf(visit.url, answer);
    return new Response(answer.text || null, { status: answer.status, headers: answer.headers });
  };
}

/** The client's own errors quote the server, which may repeat a key or a customer's words. */
function explain(error: unknown, url: URL): Error {
  const { host } = url;
  if (error instanceof ProtocolError) {
    return new UserError(text('{host} refused the request with the MCP error {code}', { host, code: `${error.code}` }));
  }
  if (error instanceof SdkHttpError && ![400, 404, 405].includes(error.status)) return failureOf(url, error);
  return new UserError(
    text('{host} does not answer as an MCP server. Give its Streamable HTTP address, which often ends in /mcp', {
      host,
    }),
  );
}

/**
 * Connects, does one job and leaves. A connection that was kept would save a few round trips, but would let a server
 * carry one customer's session over to the next, and a broken one would cost more than its own call.
 */
export async function visitServer<Result>(
  send: Send,
  visit: Visit,
  job: (client: Client) => Promise<Result>,
): Promise<Result> {
  const { url, signal } = visit;
  const fetch = fetchThrough(send, visit);
  let failure: unknown;
  const transport = new StreamableHTTPClientTransport(url, {
    fetch: (...request) =>
      fetch(...request).catch((error) => {
        // Kept here, because the client would wrap it in an error that hides the cause.
        failure ??= error;
        throw error;
      }),
  });
  const client = new Client(
    { name: 'deskhand', version: VERSION },
    // Left to itself, it would send a call again when the server asks for more input.
    { versionNegotiation: { mode: 'auto' }, inputRequired: { autoFulfill: false } },
  );
  try {
    await client.connect(transport, { signal });
    return await job(client);
  } catch (error) {
    throw failure ?? (signal.aborted ? signal.reason : explain(error, url));
  } finally {
    // Not awaited, so that a server which is slow to end the session cannot make a finished action time out.
    void transport
      .terminateSession()
      .finally(() => client.close())
      .catch(() => {});
  }
}
