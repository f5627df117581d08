import type { Config, SignedWebhook } from '../config/config.ts';
import type { Database } from '../platform/database/database.ts';
import { FAULT_COLUMNS, type Fault, type FaultRow, type Faults, readFault } from '../platform/health/faults.ts';
import type { Log } from '../platform/health/log.ts';
import type { Job } from '../platform/jobs.ts';
import { postSigned } from './signed-post.ts';

/** docs/reference/insights.md explains the fields. */
export interface WeeklySummary {
  from: string;
  to: string;
  active: number;
  helped: number;
  handedOver: number;
  tickets: number;
  gaps: { question: string; customers: number }[];
}

export interface Alert {
  /** The same on every retry, so that a receiver can drop repeats. */
  id: string;
  event: 'handoff' | 'wait_exceeded' | 'token_budget_spent' | 'message_unaccounted' | 'fault' | 'weekly_summary';
  /** For a person to read. With it, the body is also a valid Slack message. */
  text: string;
  conversationId?: string;
  reason?: string;
  url?: string;
  summary?: WeeklySummary;
}

export const budgetAlert = (day: string): Alert => ({
  id: `token-budget-${day}`,
  event: 'token_budget_spent',
  text: `DAILY_TOKEN_BUDGET is spent for ${day}. Until midnight the bot answers from articles alone, or offers a person.`,
});

/** Posts an alert to the staff's webhook, trying for about half an hour. Alerts name no customer. */
export function createAlertJob(webhook: Config['alertWebhook']): Job<Alert> {
  return {
    name: 'alert',
    attempts: 12,
    slow: true,
    async run(alert): Promise<void> {
      if (webhook) await postSigned('ALERT_WEBHOOK_URL', webhook, alert);
    },
  };
}

/** The lease is also the pause after a try that failed. One that ends too far ahead is from before the clock was put back. */
const CLAIM_FAULTS = `
  UPDATE faults SET alert_due_at = now() + interval '30 seconds'
  WHERE alert_due_at NOT BETWEEN now() AND now() + interval '1 minute' RETURNING ${FAULT_COLUMNS}`;

interface AlerterParts {
  database: Database;
  faults: Faults;
  webhook: SignedWebhook;
  log: Log;
}

/**
 * Returns one round of posting the alerts that faults are owed, each until it is taken or its fault is mended.
 * It does without the job queue, which may be the very thing that has stopped.
 */
export function createFaultAlerter({ database, faults, webhook, log }: AlerterParts): () => Promise<void> {
  const toldUnstored = new WeakSet<Fault>();

  async function post({ id, key, cause, cure }: Fault): Promise<boolean> {
    const alert: Alert = { id: `fault-${id}`, event: 'fault', reason: key, text: `${cause} ${cure}` };
    try {
      await postSigned('ALERT_WEBHOOK_URL', webhook, alert);
      return true;
    } catch (error) {
      log.warn({ error, fault: key }, 'the alert of a fault was not taken');
      return false;
    }
  }

  async function tellStored(fault: Fault): Promise<void> {
    if (await post(fault)) await database.query('UPDATE faults SET alert_due_at = NULL WHERE id = $1', [fault.id]);
  }

  return async () => {
    for (const fault of faults.unstored()) {
      if (!toldUnstored.has(fault) && (await post(fault))) toldUnstored.add(fault);
    }
    await Promise.all((await database.query<FaultRow>(CLAIM_FAULTS)).map(readFault).map(tellStored));
  };
}
