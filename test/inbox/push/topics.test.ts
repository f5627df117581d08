import { expect, onTestFinished, test } from 'vitest';
import { exportCustomer } from '../../../src/privacy/customer-export.ts';
import { age } from '../../support/age.ts';
import { serveLoopback } from '../../support/loopback.ts';
import { until } from '../../support/wait.ts';
import { startPushingDesk } from './support.ts';

const LEAK = {
  id: 'leak',
  title: 'I have a leak',
  body: 'Turn the water off.',
  questions: [],
  ask: ['Where?'],
  handTo: 'repairs',
};

test('a ticket rings whoever looks after its topic, and everybody once it is overdue or if nobody does', async () => {
  const started = await startPushingDesk();
  const { addArticles, subscribed, customer, conversationOf, waiting, drain } = started;
  await addArticles(LEAK);
  const [kim, lee, ana] = [await subscribed('Kim'), await subscribed('Lee'), customer()];
  expect((await kim.api('GET /session/topics')).body.available).toContain('repairs');
  await kim.api('PUT /session/topics', { topics: ['Repairs'] });
  await ana.ask(LEAK.title);
  await ana.ask('Flat 3, the kitchen');
  await until(() => kim.phone.received.length);
  await drain();
  expect(kim.phone.received).toMatchObject([{ body: 'I have a leak\nFlat 3, the kitchen' }]);
  expect(lee.phone.received).toEqual([]);
  const ids = [(await conversationOf(ana)).id];
  const rings = async (user) => (await user.api('POST /inbox/ringing', { ids })).body.ids.length > 0;
  expect([await rings(kim), await rings(lee)]).toEqual([true, false]);

  await age(started, 0.3);
  await drain();
  expect([lee.phone.received.length, await rings(lee)]).toEqual([1, true]);

  await waiting('Ben');
  await until(() => [kim, lee].every(({ phone }) => phone.received.at(-1).title === 'Ben is waiting'));
});

test('a ticket is in the handoff’s event and the customer’s export, and triage reads what they add', async () => {
  const events = [];
  const receiver = await serveLoopback(({ body, json }) => events.push(JSON.parse(String(body))) && json(200, {}));
  onTestFinished(receiver.close);
  const started = await startPushingDesk({
    EVENT_WEBHOOK_URL: receiver.url,
    EVENT_WEBHOOK_SECRET: 'event-secret-0123456789',
  });
  const { addArticles, api, customer, conversationOf, pool } = started;
  await addArticles(LEAK);
  const ana = customer();
  await ana.ask(LEAK.title);
  await ana.ask('Flat 3');
  const ticket = { title: LEAK.title, answers: [{ question: 'Where?', answer: 'Flat 3' }], complete: true };
  expect(await until(() => events.find(({ event }) => event === 'conversation.handoff'))).toMatchObject({
    reason: 'ticket',
    topic: 'repairs',
    priority: 'normal',
    summary: expect.stringContaining('Flat 3'),
    ticket,
  });
  const { customers } = await exportCustomer(started.desk.database, ana.address);
  expect(customers[0].conversations).toMatchObject([{ ticket }]);

  const { id } = await conversationOf(ana);
  await pool.query(
    `UPDATE conversations SET priority = 'urgent'; UPDATE handoffs SET triaged_at = now() - interval '1 minute'`,
  );
  await ana.say('the ceiling is coming down');
  await expect.poll(async () => (await api(`GET /conversations/${id}/panel`)).body.triage.summary).toContain('ceiling');
  expect(await conversationOf(ana)).toMatchObject({ priority: 'urgent', topic: 'repairs' });
});
