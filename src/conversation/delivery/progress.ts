import type { Changes } from '../../platform/database/changes.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Faults } from '../../platform/health/faults.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Metrics } from '../../platform/health/metrics.ts';
import type { Progress } from '../channel.ts';
import { callSql } from '../sql-calls.ts';
import { cutOffKey, raiseCutOff } from './cut-off.ts';

/** Records how far a message has come. `messageId` is ours, when the report carries it. */
export type RecordProgress = (progress: Progress, messageId?: number) => Promise<void>;

interface Parts {
  database: Database;
  changes: Changes;
  faults: Faults;
  metrics: Metrics;
  log: Log;
}

/** See prisma/functions/record_progress.sql. */
export function createProgressRecorder({ database, changes, faults, metrics, log }: Parts): RecordProgress {
  return async (progress, messageId) => {
    const failure = progress.status === 'failed' ? progress.failure : undefined;
    const { externalId, status } = progress;
    const changed = await callSql(database, 'record_progress', `message ${messageId ?? externalId}`, {
      message_id: messageId,
      external_id: externalId,
      status,
      code: failure?.code,
      cause: failure && String(failure.cause),
      opted_out: failure?.optedOut ?? false,
      content_refused: failure?.contentRefused ?? false,
      cut_off: failure?.cure ? cutOffKey(failure) : undefined,
    });
    if (!changed) return;
    changes.announce(changed.conversationId);
    if (failure?.cure) await raiseCutOff(faults, failure, changed.sender ?? undefined);
    if (changed.isKept) metrics.sendFailures.inc({ outcome: 'refused' });
    else if (failure) {
      metrics.sendFailures.inc({ outcome: 'failed' });
      log.warn({ messageId, code: failure.code }, `a message was not delivered: ${failure.cause}`);
    }
  };
}
