import type { Database } from '../database/database.ts';
import { DatabaseFault } from '../database/fault.ts';
import type { DatabaseConfig } from '../database/open.ts';
import { messageOf } from '../errors.ts';
import { text } from '../texts/text.ts';
import { withTimeout } from '../timing.ts';
import { CHECK_TIMEOUT_MS, failed, ok, type Result, warning } from './finding.ts';
import { redact } from './log.ts';

export async function checkDatabase(
  { databaseUrl, dataDir }: DatabaseConfig,
  open: () => Promise<Database>,
): Promise<Result> {
  try {
    const [server] = await (await open()).query<{ version: string; durable: boolean }>(
      `SELECT split_part(current_setting('server_version'), ' ', 1) AS version,
              current_setting('fsync') = 'on' AND current_setting('synchronous_commit') <> 'off' AS durable`,
    );
    const name = `PostgreSQL ${server?.version}`;
    const detail = databaseUrl ? name : text('{name}, embedded in {dataDir}', { name, dataDir });
    return server?.durable
      ? ok(detail)
      : warning(
          text('{detail} may lose the last messages in a crash', { detail }),
          text('Turn on fsync and synchronous_commit.'),
        );
  } catch (error) {
    if (error instanceof DatabaseFault) return failed(error.detail, error.mend);
    const mend = databaseUrl
      ? text('Start the server, and check the host, port, user, password and name in DATABASE_URL.')
      : text('Check that DATA_DIR is writable and that its disk has room.');
    return failed(redact(messageOf(error)), mend);
  }
}

export async function checkRedis(redisUrl: string | undefined): Promise<Result> {
  if (!redisUrl) return ok(text('Not used: history comes from the log, and limits are kept in memory'));
  const { Redis } = await import('ioredis');
  const redis = new Redis(redisUrl, { lazyConnect: true, retryStrategy: null, disconnectTimeout: 100 });
  let cause: unknown;
  redis.on('error', (error) => {
    cause ??= error;
  });
  try {
    await withTimeout(redis.ping(), CHECK_TIMEOUT_MS);
    return ok(text('Answers##it works'));
  } catch (error) {
    return failed(
      redact(messageOf(cause ?? error)),
      text('Start Redis or correct REDIS_URL. The desk also works with it unset.'),
    );
  } finally {
    redis.disconnect();
  }
}
