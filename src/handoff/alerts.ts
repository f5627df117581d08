import { createHmac } from 'node:crypto';
import { request } from 'undici';
import type { Config } from '../config/config.ts';
import type { Job } from '../platform/jobs.ts';
import { SECOND } from '../platform/timing.ts';

export interface Alert {
  /** The same on every retry, so that a receiver can drop repeats. */
  id: string;
  event: 'handoff' | 'wait_exceeded' | 'token_budget_spent';
  /** One line for a person to read. With it, the body is also a valid Slack message. */
  text: string;
  conversationId?: string;
  reason?: string;
  url?: string;
}

export const budgetAlert = (day: string): Alert => ({
  id: `token-budget-${day}`,
  event: 'token_budget_spent',
  text: `DAILY_TOKEN_BUDGET is spent for ${day}. Until midnight the bot answers from articles alone, or offers a person.`,
});

/** Posts an alert to the staff's webhook, trying for about half an hour. Alerts name no customer and quote no message. */
export function createAlertJob(webhook: Config['alertWebhook']): Job<Alert> {
  return {
    name: 'alert',
    attempts: 12,
    slow: true,
    async run(alert): Promise<void> {
      if (!webhook) return;
      const body = JSON.stringify(alert);
      const timestamp = String(Math.floor(Date.now() / SECOND));
      const signature =
        webhook.secret && createHmac('sha256', webhook.secret).update(`${timestamp}.${body}`).digest('hex');
      const response = await request(webhook.url, {
        method: 'POST',
        body,
        signal: AbortSignal.timeout(10 * SECOND),
        headers: {
          'content-type': 'application/json',
          ...(signature && { 'x-deskhand-timestamp': timestamp, 'x-deskhand-signature': `sha256=${signature}` }),
        },
      });
      await response.body.dump();
      if (response.statusCode >= 300) throw new Error(`ALERT_WEBHOOK_URL answered ${response.statusCode}`);
    },
  };
}
