import { expect, test } from 'vitest';
import { DEMO } from '../../support/desk.ts';
import { approvedTemplate } from '../../support/fake-twilio.ts';
import { findTraces } from '../../support/traces.ts';
import { startPushingDesk } from './support.ts';

test('a handoff rings everyone, a transfer and a message only the one who has it, and nobody’s own act rings them', async () => {
  const { subscribed, waiting, drain } = await startPushingDesk();
  const [kim, lee] = await Promise.all([subscribed('Kim'), subscribed('Lee')]);
  const maya = await waiting('Maya');
  const path = `/inbox/${maya.id}`;
  const handoff = { title: 'Maya is waiting', body: 'The customer asked for a person', path, awaiting: 1 };
  expect(await Promise.all([kim.phone.waitFor(1), lee.phone.waitFor(1)])).toEqual([handoff, handoff]);

  await kim.api(`POST /conversations/${maya.id}/transfer`, { to: kim.id });
  await drain();
  await kim.api(`POST /conversations/${maya.id}/transfer`, { to: lee.id });
  await drain();
  await maya.say('Ainda estás aí? 🙏');
  await drain();
  expect(lee.phone.received[2]).toEqual({ title: 'Maya', body: 'Ainda estás aí? 🙏', path, awaiting: 1 });

  await lee.api(`POST /conversations/${maya.id}/transfer`, { to: null });
  await drain();
  expect(kim.phone.titles()).toEqual(['Maya is waiting', 'Maya is waiting']);
  expect(lee.phone.titles()).toEqual(['Maya is waiting', 'Maya is now yours', 'Maya']);
});

test('a burst is one push; the next message after reading is another, and so is one a minute later', async () => {
  const { subscribed, waiting, drain, pool } = await startPushingDesk();
  const maya = await waiting('Maya');
  const kim = await subscribed('Kim');
  await kim.api(`POST /conversations/${maya.id}/claim`);
  for (const text of ['hi', 'so', 'my order']) {
    await maya.say(text);
    await drain();
  }
  await kim.api(`POST /conversations/${maya.id}/read`, {});
  await maya.say('is late');
  await drain();
  await pool.query("UPDATE pushes SET created_at = created_at - interval '61 seconds'");
  await maya.say('a minute on');
  await drain();
  expect(kim.phone.received.map(({ body }) => body)).toEqual(['hi', 'is late', 'a minute on']);
});

test('news that is old, or that events have overtaken, is dropped', async () => {
  const { subscribed, waiting, drain, prisma, api } = await startPushingDesk();
  const [taken, read, old, erased, fresh] = await Promise.all(['Taken', 'Read', 'Old', 'Erased', 'Fresh'].map(waiting));
  const kim = await subscribed('Kim');
  await api(`POST /conversations/${taken.id}/claim`);
  await kim.api(`POST /conversations/${read.id}/claim`);
  await kim.api(`POST /conversations/${read.id}/read`, {});
  await prisma.conversation.delete({ where: { id: erased.id } });

  const { sessionId } = await prisma.pushSubscription.findFirstOrThrow();
  const owed = ({ id }: { id: string }, more = {}) => ({ sessionId, conversationId: id, kind: 'handoff', ...more });
  const twoHoursAgo = new Date(Date.now() - 7_200_000);
  await prisma.push.createMany({
    data: [
      owed(taken),
      owed(read, { kind: 'message' }),
      owed(old, { createdAt: twoHoursAgo }),
      owed(erased),
      owed(fresh),
    ],
  });
  await drain();
  expect(kim.phone.titles()).toEqual(['Fresh is waiting']);
});

test('a flood of handoffs is one push, and a silent handoff is none', async () => {
  const { subscribed, waiting, drain, prisma } = await startPushingDesk();
  const [silent, ...others] = await Promise.all(['A', 'B', 'C', 'D', 'E'].map(waiting));
  const kim = await subscribed('Kim');
  await prisma.handoff.createMany({
    data: [
      { conversationId: silent.id, reason: 'request', announcedAt: new Date() },
      ...others.map(({ id }) => ({ conversationId: id, reason: 'request' })),
    ],
  });
  await drain();
  expect(kim.phone.received).toEqual([
    { title: '4 more customers are waiting', body: '', path: '/inbox', awaiting: 5 },
  ]);
});

test('the end of a snooze rings its assignee, under the name that staff gave, and neither a lone emoji nor a blocked customer does', async () => {
  const { subscribed, waiting, drain, prisma } = await startPushingDesk();
  const maya = await waiting('Maya');
  const kim = await subscribed('Kim');
  await kim.api(`POST /conversations/${maya.id}/claim`);
  await prisma.customer.updateMany({ data: { givenName: 'Mrs Cohen' } });
  await prisma.conversation.updateMany({ data: { snoozed: true, snoozedUntil: new Date() } });
  await kim.phone.waitFor(1);

  await maya.say('🎉');
  await drain();
  await prisma.customer.updateMany({ data: { blockedAt: new Date() } });
  await maya.say('buy my coins');
  await drain();
  expect(kim.phone.titles()).toEqual(['Time to get back to Mrs Cohen']);
});

test('a push holds masked words, fits whatever their length, and leaves no copy of them', async () => {
  const { subscribed, waiting, drain, desk } = await startPushingDesk();
  const maya = await waiting(`Maya ${'\u0001'.repeat(900)}`);
  const kim = await subscribed('Kim');
  await kim.api(`POST /conversations/${maya.id}/claim`);
  await maya.say(`zanzibar 4111 1111 1111 1111 ${'\u0001'.repeat(3000)}`);
  await drain();
  expect(kim.phone.received).toMatchObject([{ body: expect.stringMatching(/^zanzibar .*…$/) }]);
  expect(kim.phone.received[0].body).not.toContain('4111');
  expect((await findTraces(desk.database, ['zanzibar', 'Maya'])).filter((table) => /push/.test(table))).toEqual([]);
});

test.each([
  ['rings in demo mode', DEMO, 1],
  ['is silent on a live desk', {}, 0],
])('a simulated customer’s handoff %s', async (_mode, env, pushes) => {
  const { subscribed, drain, prisma } = await startPushingDesk(env);
  const kim = await subscribed('Kim');
  await kim.api('POST /simulator/messages', { text: 'I want to talk to a person' });
  await expect.poll(() => prisma.handoff.count()).toBe(1);
  await drain();
  expect(kim.phone.received).toHaveLength(pushes);
});

test('whoever wrote first is told when that fails, and finds it among their own', async () => {
  const { twilio, subscribed, drain, conversationOf, customer } = await startPushingDesk();
  const [kim, ana] = [await subscribed('Kim'), customer()];
  twilio.contents = [approvedTemplate('HX1', 'Your part is in.')];
  twilio.fault = () => ({ status: 400, code: 63024 });
  await kim.api('POST /messages', { to: ana.address, template: { id: 'HX1' } });
  await expect.poll(() => conversationOf(ana)).toMatchObject({ state: 'staff', assigneeId: kim.id, failedMessages: 1 });
  await drain();
  expect(kim.phone.received).toMatchObject([{ body: 'A message did not reach the customer' }]);
});
