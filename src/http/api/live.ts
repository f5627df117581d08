import type { Request, Response } from 'express';
import { z } from 'zod';
import type { Live, LiveEvent } from '../../inbox/live/live.ts';
import { bePresent, leave, listOthers, viewerSchema } from '../../inbox/live/presence.ts';
import { repeat, SECOND } from '../../platform/timing.ts';
import { authenticate, type Gatekeeper } from '../authenticate.ts';
import { byId } from './paging.ts';
import { pushRoutes } from './push.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'accounts' | 'changes' | 'config' | 'database' | 'inbox'>();

const RECHECK_MS = 3 * SECOND;
/** A browser that has stopped reading is cut off. It reconnects and refetches. */
const MOST_UNSENT_BYTES = 2 ** 20;

function streamEvents(live: Live, gatekeeper: Gatekeeper, request: Request, response: Response): void {
  if (request.socket.destroyed) return;
  // The second header keeps nginx from holding events back.
  response.writeHead(200, { 'content-type': 'text/event-stream', 'x-accel-buffering': 'no' });
  const end = (): void => void response.end();
  const write = (frame: string): void => {
    if (response.writableLength > MOST_UNSENT_BYTES) response.destroy();
    else if (!response.writableEnded) response.write(`${frame}\n\n`);
  };

  write(`retry: ${SECOND}`);
  const stopListening = live.listen({
    hear: (event) => write(`event: ${event.type}\ndata: ${JSON.stringify(event)}`),
    end,
  });
  // The comment also keeps proxies from closing a quiet stream.
  const stopChecking = repeat(RECHECK_MS, () => authenticate(gatekeeper, request).then(() => write(':'), end));
  response.on('close', () => {
    stopListening();
    stopChecking();
  });
}

const onPresence = { path: '/conversations/:id/presence', access: 'staff', params: byId } as const;
// The description leaves `type` open, so that a release may add one. The console is of this release, and knows them all.
const eventSchema = z.object({ type: z.string(), ids: z.array(z.string()) }) as z.ZodType<LiveEvent>;
const others = z.object({ items: z.array(viewerSchema) });

export const liveRoutes = [
  route({
    method: 'get',
    path: '/events',
    summary:
      'Follow changes as server-sent events, each with `{ type, ids }` of conversations: `change`, `handoff`, ' +
      '`transfer`, `presence`, and `refetch` at the start and after any gap. `erased` has customers’ ids, and `user` staff’s',
    access: 'staff',
    returns: 'text/event-stream',
    handle: async ({ desk, request, response }) => streamEvents(desk.inbox.live, desk, request, response),
  }),
  route({
    method: 'get',
    path: '/events/poll',
    summary: 'Get the same events where a proxy holds streams back. It waits about three seconds for one',
    access: 'staff',
    query: z.object({ cursor: z.coerce.number<number>().int().optional().describe('From the poll before.') }),
    returns: z.object({
      events: z.array(eventSchema),
      cursor: z.int(),
    }),
    handle: ({ desk, query }) => desk.inbox.live.poll(query.cursor, RECHECK_MS),
  }),
  route({
    ...onPresence,
    method: 'get',
    summary: 'List who else has a conversation open',
    returns: others,
    handle: async ({ desk, params, staff }) => ({ items: await listOthers(desk.database, params.id, staff) }),
  }),
  route({
    ...onPresence,
    method: 'put',
    summary: 'Say that you have a conversation open, and list who else has. Repeat it every 10 seconds',
    body: z.object({ typing: z.boolean().default(false) }),
    returns: others,
    async handle({ desk, params, staff, body }) {
      await bePresent(desk, params.id, staff, body.typing);
      return { items: await listOthers(desk.database, params.id, staff) };
    },
  }),
  route({
    ...onPresence,
    method: 'delete',
    summary: 'Say that you have left a conversation',
    handle: ({ desk, params, staff }) => leave(desk, params.id, staff),
  }),
  ...pushRoutes,
];
