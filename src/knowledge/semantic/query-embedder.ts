import type { Log } from '../../platform/health/log.ts';
import { truncate } from '../../platform/text.ts';
import { type Embedder, embedWithin } from '../embedder.ts';
import { retryInBackground } from './retry.ts';

/**
 * Never rejects. It gives undefined when the provider is slow or failing, or is being skipped after several failures.
 */
export type QueryEmbedder = (query: string, signal?: AbortSignal) => Promise<Float32Array | undefined>;

const QUERY_TIMEOUT_MS = 800;
const MAX_QUERY_LENGTH = 1000;
const FAILURES_TO_BENCH = 3;

/**
 * After several failures in a row, searches stop waiting for the provider, and it is tried in the background until it
 * works. A usual circuit breaker would make a customer wait for that trial.
 */
export function createQueryEmbedder(embedder: Embedder, log: Log, closed: AbortSignal): QueryEmbedder {
  let failuresInARow = 0;
  let benched = false;

  async function tryToEmbed(text: string, signal?: AbortSignal): Promise<Float32Array | undefined> {
    const [vector] = await embedWithin(embedder, [text], QUERY_TIMEOUT_MS, signal).catch(() => []);
    if (vector) failuresInARow = 0;
    else if (!signal?.aborted) failuresInARow++;
    return vector;
  }

  async function bench(): Promise<void> {
    benched = true;
    log.warn({ model: embedder.model }, 'embeddings are slow or failing, so search goes by words alone for now');
    await retryInBackground(async () => (await tryToEmbed('hello', closed)) !== undefined, closed);
    benched = false;
    if (!closed.aborted) log.info({ model: embedder.model }, 'embeddings are back');
  }

  return async (query, signal) => {
    if (benched) return undefined;
    const vector = await tryToEmbed(truncate(query, MAX_QUERY_LENGTH), signal);
    if (failuresInARow >= FAILURES_TO_BENCH && !benched) void bench();
    return vector;
  };
}
