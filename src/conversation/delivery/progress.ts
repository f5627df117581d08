import type { Changes } from '../../platform/database/changes.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Metrics } from '../../platform/health/metrics.ts';
import type { Progress } from '../channel.ts';
import { callSql } from '../sql-calls.ts';

/** Records how far a message has come. `messageId` is ours, when the report carries it. */
export type RecordProgress = (progress: Progress, messageId?: number) => Promise<void>;

interface Parts {
  database: Database;
  changes: Changes;
  metrics: Metrics;
  log: Log;
}

/** See prisma/functions/record_progress.sql. */
export function createProgressRecorder({ database, changes, metrics, log }: Parts): RecordProgress {
  return async (progress, messageId) => {
    const failure = progress.status === 'failed' ? progress.failure : undefined;
    const { externalId, status } = progress;
    const conversationId = await callSql(database, 'record_progress', `message ${messageId ?? externalId}`, {
      message_id: messageId,
      external_id: externalId,
      status,
      code: failure?.code,
      cause: failure && String(failure.cause),
      opted_out: failure?.optedOut ?? false,
      content_refused: failure?.contentRefused ?? false,
    });
    if (!conversationId) return;
    changes.announce(conversationId);
    if (failure) {
      metrics.sendFailures.inc({ outcome: 'failed' });
      log.warn({ messageId, code: failure.code }, `a message was not delivered: ${failure.cause}`);
    }
  };
}
