import pg from 'pg';
import { type Announcement, CHANGES_CHANNEL } from '../../platform/database/changes.ts';
import { type Database, poolConfig } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import { repeat, SECOND, sleep } from '../../platform/timing.ts';
import { createRecentEvents } from './recent-events.ts';

/** `refetch` comes first, and again after any gap: whatever the listener has loaded may be out of date. */
export type LiveEvent = Announcement | { type: 'refetch'; ids: [] };

export interface Listener {
  hear(event: LiveEvent): void;
  /** The desk is closing. */
  end(): void;
}

interface Polled {
  events: LiveEvent[];
  cursor: number;
}

export interface Live {
  /** Returns the function that stops listening. */
  listen(listener: Listener): () => void;
  /** What has happened since an earlier poll's `cursor`. If nothing has, it waits up to `waitMs` for something. */
  poll(cursor: number | undefined, waitMs: number): Promise<Polled>;
  close(): Promise<void>;
}

const CHECK_MS = SECOND;
/** Keeps a busy desk from being polled once for each event. */
const GATHER_MS = 200;
const REFETCH: LiveEvent = { type: 'refetch', ids: [] };

/** Passes every replica's changes to this one's listeners, over one connection that is opened for the first of them. */
export function createLive(database: Database, log: Log): Live {
  const listeners = new Set<Listener>();
  const recent = createRecentEvents<LiveEvent>();
  let client: pg.Client | undefined;
  let connecting: Promise<void> | undefined;
  let closed = false;

  function tell(event: LiveEvent): void {
    recent.add(event);
    for (const listener of listeners) listener.hear(event);
  }

  function relay({ payload = '' }: pg.Notification): void {
    try {
      tell(JSON.parse(payload));
    } catch {
      tell(REFETCH);
    }
  }

  function drop(lost: pg.Client, error: unknown): void {
    log.debug({ error }, 'live events lost their connection');
    if (client === lost) client = undefined;
    lost.end().catch(() => {});
  }

  async function connect(): Promise<void> {
    const fresh = new pg.Client({ ...poolConfig(database.url, 1), query_timeout: 5 * SECOND });
    fresh.on('error', (error) => drop(fresh, error)).on('notification', relay);
    try {
      await fresh.connect();
      await fresh.query(`LISTEN ${CHANGES_CHANNEL}`);
      client = fresh;
      tell(REFETCH);
    } catch (error) {
      drop(fresh, error);
    }
  }

  /** A connection that only listens would never notice that it has died, so it is asked something. */
  async function keepListening(): Promise<void> {
    const current = client;
    if (listeners.size === 0 || closed) return;
    if (current) return void (await current.query(`LISTEN ${CHANGES_CHANNEL}`).catch((error) => drop(current, error)));
    connecting ??= connect().finally(() => {
      connecting = undefined;
    });
    await connecting;
  }

  function nextEvent(waitMs: number): Promise<void> {
    return new Promise((resolve) => {
      const listener = { hear: end, end };
      const timer = setTimeout(end, closed ? 0 : waitMs);
      function end(): void {
        clearTimeout(timer);
        listeners.delete(listener);
        resolve();
      }
      listeners.add(listener);
      if (!client) void keepListening();
    });
  }

  async function poll(cursor: number | undefined, waitMs: number): Promise<Polled> {
    if (cursor === undefined) return { events: [REFETCH], cursor: recent.mark() };
    // The cursor may come from a replica whose clock is ahead.
    const after = Math.min(cursor, recent.mark());
    if (recent.since(after)?.length === 0) await nextEvent(waitMs);
    await sleep(GATHER_MS);
    return { events: recent.since(after) ?? [REFETCH], cursor: recent.mark() };
  }

  const stopChecking = repeat(CHECK_MS, keepListening);

  return {
    listen(listener): () => void {
      if (closed) listener.end();
      else listeners.add(listener);
      if (client && !closed) listener.hear(REFETCH);
      else void keepListening();
      return () => void listeners.delete(listener);
    },
    poll,
    async close(): Promise<void> {
      closed = true;
      stopChecking();
      for (const listener of listeners) listener.end();
      listeners.clear();
      await connecting;
      await client?.end();
    },
  };
}
