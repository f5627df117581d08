import type { Redis } from 'ioredis';
import type { Log } from './health/log.ts';
import { onFirstUse } from './on-first-use.ts';

export type { Redis };

const ioredis = onFirstUse<typeof import('ioredis')>('ioredis');

/** A turn waits on Redis twice at most, so a hanging server costs it half a second. */
const COMMAND_TIMEOUT_MS = 250;

/** Redis holds only copies and counters, so its commands fail fast rather than wait for it to come back. */
export function connectRedis(url: string, log: Log): Redis {
  const { Redis } = ioredis();
  const redis = new Redis(url, {
    commandTimeout: COMMAND_TIMEOUT_MS,
    // Drops a connection that has gone silent, after which commands fail at once.
    socketTimeout: 2000,
    enableAutoPipelining: true,
    enableOfflineQueue: false,
    maxRetriesPerRequest: 0,
    autoResendUnfulfilledCommands: false,
    retryStrategy: () => 500,
    disconnectTimeout: 100,
  });

  let healthy = true;
  redis.on('error', (error) => {
    if (healthy) log.warn({ error }, 'Redis is unreachable: history comes from the log, and limits are kept in memory');
    healthy = false;
  });
  redis.on('ready', () => {
    if (!healthy) log.info('Redis is back');
    healthy = true;
  });
  return redis;
}
