import pg from 'pg';
import { type Announcement, CHANGES_CHANNEL } from '../platform/changes.ts';
import { type Database, poolConfig } from '../platform/database.ts';
import type { Log } from '../platform/log.ts';
import { repeat, SECOND } from '../platform/timing.ts';

/** `refetch` comes first, and again after any gap: whatever the listener has loaded may be out of date. */
export type LiveEvent = Announcement | { type: 'refetch'; ids: [] };

export interface Listener {
  hear(event: LiveEvent): void;
  /** The desk is closing. */
  end(): void;
}

export interface Live {
  /** Returns the function that stops listening. */
  listen(listener: Listener): () => void;
  close(): Promise<void>;
}

const CHECK_MS = SECOND;
const REFETCH: LiveEvent = { type: 'refetch', ids: [] };

/** Passes every replica's changes to this one's listeners, over one connection that is opened for the first of them. */
export function createLive(database: Database, log: Log): Live {
  const listeners = new Set<Listener>();
  let client: pg.Client | undefined;
  let connecting: Promise<void> | undefined;
  let closed = false;

  function tell(event: LiveEvent): void {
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
    if (listeners.size === 0) return;
    if (current) return void (await current.query(`LISTEN ${CHANGES_CHANNEL}`).catch((error) => drop(current, error)));
    connecting ??= connect().finally(() => {
      connecting = undefined;
    });
    await connecting;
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
