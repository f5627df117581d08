// Tells staff and their monitoring of a message that got neither an answer nor a person.
import type { Alert } from '../../handoff/alerts.ts';
import { IS_REAL } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Log } from '../../platform/health/log.ts';
import type { Metrics } from '../../platform/health/metrics.ts';
import { DAY } from '../../platform/timing.ts';
import { DEFAULT_DAYS } from '../dates.ts';
import { plural } from '../format.ts';
import type { InsightParts } from '../scope.ts';
import { summariseSuspects } from '../summaries.ts';
import { consoleUrl } from './account.ts';
import { LOSS_CAUSES, type LossCause } from './names.ts';

export interface WatchParts extends Pick<InsightParts, 'config' | 'database'> {
  log: Log;
  alert(alert: Alert): Promise<void>;
}

interface Found {
  id: number;
  conversationId: string;
  cause: LossCause;
}

const watchedSince = (): Date => new Date(Date.now() - DEFAULT_DAYS * DAY);

const RECENT = `
  SELECT l.*, s.conversation_id FROM conversation_summaries s JOIN conversations c ON c.id = s.conversation_id,
    jsonb_to_recordset(s.losses) l (id bigint, at timestamptz, cause text)
  WHERE s.losses IS NOT NULL AND s.last_at >= $1 AND l.at >= $1 AND ${IS_REAL}`;

/**
 * Returns the losses to alert on. After an outage, work looks overdue until it is picked up, so it must be seen twice.
 * The row's lock gives each loss to one replica.
 */
const CLAIM = `
  WITH found AS (
    SELECT l.* FROM (${RECENT}) l JOIN messages m ON m.id = l.id
    WHERE NOT EXISTS (SELECT FROM noticed_losses WHERE message_id = l.id AND alerted_at IS NOT NULL)),
  noted AS (
    INSERT INTO noticed_losses AS n SELECT id, CASE WHEN cause IN ('missing', 'dropped', 'failed') THEN now() END FROM found ORDER BY id
    ON CONFLICT (message_id) DO UPDATE SET alerted_at = now() WHERE n.alerted_at IS NULL RETURNING *)
  SELECT id, conversation_id AS "conversationId", cause FROM found JOIN noted ON message_id = id
  WHERE alerted_at IS NOT NULL ORDER BY id`;

/** One alert for all that a round has found, be it an outage or the past of a desk that was just upgraded. */
function alertOf({ id, conversationId, cause }: Found, all: Found[], config: WatchParts['config']): Alert {
  const common = { id: `message_unaccounted-${conversationId}-${id}`, event: 'message_unaccounted' } as const;
  const headline = `${plural(all.length, 'customer message')} got neither an answer nor a person.`;
  if (all.some((other) => other.conversationId !== conversationId)) {
    const url = consoleUrl(config, '/insights?figure=unaccounted');
    return { ...common, text: `${headline} ${url}`, url };
  }
  const url = consoleUrl(config, `/inbox/${conversationId}`);
  return { ...common, text: `${headline} ${LOSS_CAUSES[cause]}. ${url}`, conversationId, reason: cause, url };
}

/** Losses count as reported only once their alert is queued, so a crash may repeat an alert but cannot lose one. */
export async function reportLosses({ config, database, log, alert }: WatchParts): Promise<void> {
  const since = watchedSince();
  await summariseSuspects(database, since);
  const client = await database.pool.connect();
  try {
    await client.query('BEGIN');
    const { rows } = await client.query<Found>(CLAIM, [since]);
    if (rows[0]) {
      const found = alertOf(rows[0], rows, config);
      log.warn({ count: rows.length, url: found.url }, 'customer messages got neither an answer nor a person');
      await alert(found);
    }
    await client.query('COMMIT');
    client.release();
  } catch (error) {
    client.release(true);
    throw error;
  }
}

export function measureLosses(database: Database, metrics: Metrics): void {
  metrics.gauge(
    'messages_unaccounted',
    `Customer messages of the last ${DEFAULT_DAYS} days that got neither an answer nor a person`,
    async () =>
      (await database.query<{ count: number }>(`SELECT count(*) FROM (${RECENT}) l`, [watchedSince()]))[0]?.count ?? 0,
  );
}
