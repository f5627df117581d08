import { isReal } from '../platform/channels.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import type { Job } from '../platform/jobs.ts';
import { SECOND } from '../platform/timing.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { Alert } from './alerts.ts';
import { runClocks } from './clocks.ts';
import { showHandoffs } from './events.ts';
import { queueThoseGoneQuiet } from './gone-quiet.ts';
import { availability } from './opening-hours.ts';
import { HANDOFF_REASONS, type HandoffReason } from './reasons.ts';

interface Parts {
  database: Database;
  settings: SettingsStore;
  changes: Changes;
  publicUrl: string | undefined;
  /** In demo mode, a simulated customer's handoff notifies staff as a real one would. */
  demo: boolean;
  alert(alert: Alert): Promise<void>;
  /** `again` is the customer's newest message, if it has been triaged before. */
  queueTriage(handoffId: number, again?: number): Promise<void>;
}

interface HandoffRow {
  id: number;
  conversationId: string;
  reason: HandoffReason;
  channel: string;
  newestMessageId: number;
  /** Some staff look after topics of their own. */
  isRouted: boolean;
}

interface HeldRow extends Pick<HandoffRow, 'conversationId' | 'channel'> {
  since: Date;
}

const COLUMNS = `h.id, h.conversation_id AS "conversationId", h.reason, c.channel,
  c.newest_message_id AS "newestMessageId", routes_by_topic() AS "isRouted"`;

const UNANNOUNCED = `
  SELECT ${COLUMNS} FROM handoffs h JOIN conversations c ON c.id = h.conversation_id
  WHERE h.announced_at IS NULL ORDER BY h.id LIMIT 200`;

const WAITING = `
  SELECT ${COLUMNS} FROM conversations c,
  LATERAL (SELECT * FROM handoffs WHERE conversation_id = c.id ORDER BY id DESC LIMIT 1) h
  WHERE c.state = 'queued'`;

const OVERDUE = `${WAITING} AND c.queued_at < now() - $1 * interval '1 minute' AND h.overdue_at IS NULL LIMIT 200`;

/** Triage costs model calls, so a customer who keeps writing gets one in ten seconds at most. */
const WITH_MORE_TO_TRIAGE = `${WAITING} AND h.triaged_at < now() - interval '10 seconds'
  AND h.triaged_through IS NOT NULL AND has_written_since(c, h.triaged_through, 'hasWords') LIMIT 200`;

const MARK_TRIAGED = `
  UPDATE handoffs SET announced_at = coalesce(announced_at, now()), triaged_through = $2, triaged_at = now() WHERE id = $1`;

const LEFT_WAITING = `
  SELECT id AS "conversationId", channel, waiting_since AS since FROM conversations
  WHERE state = 'staff' AND waiting_since < now() - $1 * interval '1 minute' AND wait_alert IS NULL LIMIT 200`;

/**
 * Turns recorded handoffs and long waits into alerts and triage. A handoff is marked only after its jobs are queued,
 * so a crash may repeat an alert but cannot lose one.
 */
export function createFollowUpJob(parts: Parts): Job {
  const { database, settings, changes, publicUrl, demo, alert, queueTriage } = parts;

  const urlOf = (conversationId: string): string => `${publicUrl}/inbox/${conversationId}`;

  async function tell(event: Alert['event'], handoff: HandoffRow, headline: string): Promise<void> {
    if (!isReal(handoff.channel)) return;
    const { id, conversationId, reason } = handoff;
    const url = urlOf(conversationId);
    const text = `${headline} ${HANDOFF_REASONS[reason]}. ${url}`;
    await alert({ id: `${event}-${conversationId}-${id}`, event, text, conversationId, reason, url });
  }

  function ring({ conversationId, channel }: HandoffRow): void {
    if (demo || isReal(channel)) changes.announce(conversationId, 'handoff');
  }

  async function announce(handoff: HandoffRow): Promise<void> {
    const { id, conversationId, newestMessageId, isRouted } = handoff;
    await showHandoffs(database.prisma, conversationId);
    await tell('handoff', handoff, 'A customer is waiting for a person.');
    await queueTriage(id);
    await database.query(MARK_TRIAGED, [id, newestMessageId]);
    changes.announce(conversationId);
    // Where the topic decides whom it rings, triage says when it is known.
    if (!isRouted) ring(handoff);
  }

  async function triageAgain({ id, newestMessageId }: HandoffRow): Promise<void> {
    await queueTriage(id, newestMessageId);
    await database.query(MARK_TRIAGED, [id, newestMessageId]);
  }

  async function reportOverdue(minutes: number): Promise<void> {
    const headline = `A customer has waited more than ${minutes} min.`;
    for (const handoff of await database.query<HandoffRow>(OVERDUE, [minutes])) {
      await tell('wait_exceeded', handoff, headline);
      await database.query('UPDATE handoffs SET overdue_at = now() WHERE id = $1', [handoff.id]);
      if (handoff.isRouted) ring(handoff);
    }
    for (const { conversationId, channel, since } of await database.query<HeldRow>(LEFT_WAITING, [minutes])) {
      const [event, url] = ['wait_exceeded' as const, urlOf(conversationId)];
      const text = `${headline} A member of staff has the conversation. ${url}`;
      if (isReal(channel))
        await alert({ id: `${event}-${conversationId}-${since.getTime()}`, event, text, conversationId, url });
      await database.query("UPDATE conversations SET wait_alert = 'sent' WHERE id = $1 AND waiting_since = $2", [
        conversationId,
        since,
      ]);
      changes.announce(conversationId);
    }
  }

  return {
    name: 'follow-up',
    everyMs: 2 * SECOND,
    async run(): Promise<void> {
      const { targetWaitMinutes, queueUnhelped } = settings.current();
      const { open } = availability(settings.current(), new Date());
      await runClocks({ database, changes }, open ? targetWaitMinutes : undefined);
      await queueThoseGoneQuiet({ database, changes }, queueUnhelped);
      for (const handoff of await database.query<HandoffRow>(UNANNOUNCED)) await announce(handoff);
      for (const handoff of await database.query<HandoffRow>(WITH_MORE_TO_TRIAGE)) await triageAgain(handoff);
      if (open) await reportOverdue(targetWaitMinutes);
    },
  };
}
