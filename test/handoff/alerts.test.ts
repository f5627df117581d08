import { createHmac } from 'node:crypto';
import { expect, onTestFinished, test } from 'vitest';
import { startDesk } from '../support/desk.ts';
import { serveLoopback } from '../support/loopback.ts';
import { until } from '../support/wait.ts';

const SECRET = 'alert-secret-0123456789';

async function startAlerted(env = {}, statuses: number[] = []) {
  const alerts: { id: string; event: string; text: string; signed: boolean }[] = [];
  const receiver = await serveLoopback(({ request: { headers }, body, json }) => {
    const expected = createHmac('sha256', SECRET).update(`${headers['x-deskhand-timestamp']}.${body}`).digest('hex');
    alerts.push({ ...JSON.parse(String(body)), signed: headers['x-deskhand-signature'] === `sha256=${expected}` });
    json(statuses.shift() ?? 200, {});
  });
  onTestFinished(receiver.close);
  return { alerts, ...(await startDesk({ ALERT_WEBHOOK_URL: receiver.url, ALERT_WEBHOOK_SECRET: SECRET, ...env })) };
}

test('staff get a signed alert on a handoff, retried until it is taken, and another past the target wait', async () => {
  const { alerts, customer, desk, conversationOf, metrics } = await startAlerted({}, [500]);
  const ana = customer();
  await ana.ask('a human please');
  await until(() => alerts.length === 2);
  expect(alerts[1]).toEqual(alerts[0]);
  expect(alerts[0]).toMatchObject({
    event: 'handoff',
    reason: 'request',
    signed: true,
    conversationId: (await conversationOf(ana)).id,
  });
  expect(alerts[0].text).toMatch(/asked for a person/);

  await desk.database.pool.query("UPDATE conversations SET queued_at = now() - interval '16 minutes'");
  await until(() => alerts.length === 3);
  expect(alerts[2]).toMatchObject({ event: 'wait_exceeded', signed: true });
  expect(await metrics()).toMatch(/^deskhand_queue_depth 1$[\s\S]*^deskhand_queue_oldest_wait_seconds 9\d\d/m);
});

test('a spent token budget turns the model off on every replica, and tells the admin', async () => {
  const { alerts, customer, model, addReplica } = await startAlerted({ DAILY_TOKEN_BUDGET: '200' });
  for (const text of ['one', 'two']) await customer().ask(text);
  expect(await customer().ask('three')).toMatch(/don't know/);
  await until(() => alerts.length);
  expect(await customer().ask('four', { deskUrl: (await addReplica()).url })).toMatch(/don't know/);
  expect(model.requests).toHaveLength(2);
  expect(alerts).toMatchObject([{ event: 'token_budget_spent' }]);
});
