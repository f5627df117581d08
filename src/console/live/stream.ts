import type { LiveEvent } from '../../inbox/live/live.ts';
import { api, apiUrl, hasCode } from '../api/client.ts';

/** `alive` is the desk's word that it is still there, and `offline` the lack of it. */
export type Heard = LiveEvent | { type: 'alive' | 'offline' | 'signed-out' };

type Hear = (heard: Heard) => void;

/** The desk writes every three seconds. EventSource hides those writes, and so cannot tell that a line has died. */
const SILENCE_MS = 8000;
/** The desk writes at once, so a stream that is silent for this long is probably held back by a proxy. */
const FIRST_WORD_MS = 2000;
const RETRY_MS = 1500;
const LONGEST_RETRY_MS = 60_000;

/** Ends early on `stop`, so that another tab need not wait for the lock. */
function pause(ms: number, stop: AbortSignal): Promise<void> {
  return new Promise((resolve) => {
    const end = (): void => {
      stop.removeEventListener('abort', end);
      resolve();
    };
    stop.addEventListener('abort', end);
    setTimeout(end, stop.aborted ? 0 : ms);
  });
}

/** Runs a request that is given up on `stop`, with the network, or after a silence that `stillThere` has not broken. */
async function watched<Result>(
  stop: AbortSignal,
  request: (signal: AbortSignal, stillThere: () => void) => Promise<Result>,
): Promise<Result> {
  const attempt = new AbortController();
  const abort = (): void => attempt.abort();
  stop.addEventListener('abort', abort, { signal: attempt.signal });
  addEventListener('offline', abort, { signal: attempt.signal });
  let watchdog = setTimeout(abort, SILENCE_MS);
  try {
    return await request(attempt.signal, () => {
      clearTimeout(watchdog);
      watchdog = setTimeout(abort, SILENCE_MS);
    });
  } finally {
    clearTimeout(watchdog);
    abort();
  }
}

async function readStream(hear: Hear, signal: AbortSignal, stillThere: () => void): Promise<void> {
  const response = await fetch(apiUrl('GET /events'), { signal, cache: 'no-store' });
  if (!response.ok || !response.body) return;
  const reader = response.body.pipeThrough(new TextDecoderStream()).getReader();
  let unfinished = '';
  for (let chunk = await reader.read(); !chunk.done; chunk = await reader.read()) {
    stillThere();
    const lines = (unfinished + chunk.value).split('\n');
    unfinished = lines.pop() ?? '';
    for (const line of lines) {
      if (line === ':') hear({ type: 'alive' });
      if (line.startsWith('data:')) hear(JSON.parse(line.slice('data:'.length)));
    }
  }
}

/** The desk does the waiting between polls, since a hidden tab's timers may fire only once a minute. */
async function keepPolling(hear: Hear, stop: AbortSignal): Promise<void> {
  let cursor: number | undefined;
  while (!stop.aborted) {
    try {
      const polled = await watched(stop, (signal) => api('GET /events/poll', { query: { cursor }, signal }));
      cursor = polled.cursor;
      hear({ type: 'alive' });
      for (const event of polled.events) hear(event);
    } catch (error) {
      if (stop.aborted) return;
      hear({ type: hasCode(error, 'unauthorized') ? 'signed-out' : 'offline' });
      cursor = undefined;
      await pause(RETRY_MS, stop);
    }
  }
}

/** Reads the stream, and polls for as long as that carries nothing. So only a failed poll means `offline`. */
async function keepHearing(hear: Hear, stop: AbortSignal): Promise<void> {
  let polling: AbortController | undefined;
  function startPolling(): void {
    if (polling || stop.aborted) return;
    polling = new AbortController();
    stop.addEventListener('abort', stopPolling, { signal: polling.signal });
    void keepPolling(hear, polling.signal);
  }
  function stopPolling(): void {
    polling?.abort();
    polling = undefined;
  }

  let retryMs = RETRY_MS;
  while (!stop.aborted) {
    const patience = setTimeout(startPolling, FIRST_WORD_MS);
    const hearStream: Hear = (heard) => {
      clearTimeout(patience);
      stopPolling();
      retryMs = RETRY_MS;
      hear(heard);
    };
    await watched(stop, (signal, stillThere) => readStream(hearStream, signal, stillThere)).catch(() => {});
    clearTimeout(patience);
    startPolling();
    await pause(retryMs, stop);
    retryMs = Math.min(2 * retryMs, LONGEST_RETRY_MS);
  }
}

/**
 * Follows the desk's events until `stop`. The tabs of one browser share one stream, because over HTTP/1.1 six of
 * them would use up its connections. `first` is true in the tab that holds it.
 */
export function followEvents(hear: (heard: Heard, first: boolean) => void, stop: AbortSignal): void {
  const tabs = new BroadcastChannel('deskhand-events');
  tabs.onmessage = ({ data }: MessageEvent<Heard>) => hear(data, false);
  stop.addEventListener('abort', () => tabs.close());

  function share(heard: Heard): void {
    if (stop.aborted) return;
    // Locks are missing on plain http, and there each tab reads for itself.
    if (navigator.locks) tabs.postMessage(heard);
    hear(heard, true);
  }

  const follow = (): Promise<void> => keepHearing(share, stop);
  if (navigator.locks) navigator.locks.request('deskhand-events', { signal: stop }, follow).catch(() => {});
  else void follow();
}
