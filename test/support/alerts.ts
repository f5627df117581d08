import { onTestFinished } from 'vitest';
import type { Alert } from '../../src/handoff/alerts.ts';
import { serveLoopback } from './loopback.ts';

/** Stands in for the staff's webhook. Start the desk with its `env`. */
export async function listenForAlerts() {
  const alerts: Alert[] = [];
  const receiver = await serveLoopback(({ body, json }) => {
    alerts.push(JSON.parse(String(body)));
    json(200, {});
  });
  onTestFinished(receiver.close);
  return {
    env: { ALERT_WEBHOOK_URL: receiver.url, ALERT_WEBHOOK_SECRET: 'alert-secret-0123456789' },
    alerts,
    faultAlerts: () => alerts.filter(({ event }) => event === 'fault'),
  };
}
