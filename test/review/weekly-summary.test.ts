import { expect, test } from 'vitest';
import type { Alert } from '../../src/handoff/alerts.ts';
import { DAY } from '../../src/platform/timing.ts';
import { sendWeeklySummary, weekDueAt } from '../../src/review/weekly-summary.ts';
import { startPushingDesk } from '../inbox/push/support.ts';
import { age } from '../support/age.ts';
import { listenForAlerts } from '../support/alerts.ts';
import { until } from '../support/wait.ts';

test.for([
  ['2027-01-11T11:59:00Z', '2026-12-28', '2027-01-03'],
  ['2027-01-11T12:00:00Z', '2027-01-04', '2027-01-10'],
  ['2027-01-12T04:00:00Z', '2027-01-04', '2027-01-10'],
  ['2027-01-18T02:00:00Z', '2027-01-04', '2027-01-10'],
])('at %s, São Paulo is owed the week from %s to %s', ([now, from, to]) => {
  expect(weekDueAt(new Date(now), 'America/Sao_Paulo')).toEqual({ from, to });
});

/** A desk whose customers wrote in the middle of the week that is due. */
async function startAfterAWeek(env = {}) {
  const around = await startPushingDesk(env);
  const { prisma, customer } = around;
  // The job's first round finds a desk that is not in use.
  await until(() => prisma.summarisedWeek.count());
  await around.api('PATCH /settings', { queueUnhelped: false });
  await around.addArticles(
    { id: 'hours', title: 'When are you open?', body: 'Nine to five.', questions: [] },
    { id: 'leak', title: 'My tap leaks', body: 'Sorry.', questions: [], ask: ['What is your address?'] },
  );
  await customer().ask('When are you open?');
  await customer().ask('I want to talk to a person');
  const tenant = customer();
  await tenant.ask('My tap leaks');
  await tenant.ask('4 Mill Lane');
  const fields = { ProfileName: 'Tom Okafor' };
  await customer().ask('Can Okafor park a <!channel> van? Call 07700 900123 or tom@example.com', { fields });
  const week = weekDueAt(new Date(), 'UTC');
  await age(around, Math.round((Date.now() - Date.parse(week.from) - 3 * DAY) / 3_600_000));
  await customer().ask('Do you sell gift cards?');
  return { ...around, week };
}

test('admins hear of the week once, in their language, with the figures of Insights and no personal details', async () => {
  const { env, alerts } = await listenForAlerts();
  const around = await startAfterAWeek(env);
  const { prisma, week } = around;
  const [ana, bea, carl] = [
    await around.subscribed('Ana'),
    await around.subscribed('Bea'),
    await around.subscribed('Carl'),
  ];
  await prisma.user.update({ where: { id: ana.id }, data: { role: 'admin' } });
  await prisma.user.update({ where: { id: bea.id }, data: { role: 'admin', locale: 'pt-BR' } });
  const replica = await around.addReplica();
  await prisma.summarisedWeek.deleteMany();

  const onReplica = () => replica.backgroundJobs.find(({ name }) => name === 'weekly-summary').run();
  await Promise.all([around.runJob('weekly-summary'), onReplica()]);
  await onReplica();
  await around.drain();
  const summariesOf = ({ phone }) => phone.received.filter(({ path }) => path.startsWith('/insights?from'));
  expect(summariesOf(ana)).toMatchObject([
    {
      title: `Your week, ${week.from} to ${week.to}`,
      body: 'Conversations: 4. Helped: 1. Handed over: 2, of which tickets: 1.\nTop gaps:\n• Can park a <!channel> van? (1)',
      path: `/insights?from=${week.from}&to=${week.to}`,
    },
  ]);
  expect(summariesOf(bea)).toMatchObject([{ body: expect.stringMatching(/^Conversas: 4/) }]);
  expect(summariesOf(carl)).toEqual([]);

  const alert = await until(() => alerts.find(({ event }) => event === 'weekly_summary'));
  const { active, helped, handedOver } = (await around.api(`GET /insights?from=${week.from}&to=${week.to}`)).body;
  expect(alert.summary).toMatchObject({ ...week, active, helped, handedOver, tickets: 1 });
  expect(alert.text).toContain('&lt;!channel&gt;');
  expect(JSON.stringify(alert)).not.toMatch(/Okafor|900123|tom@|Mill Lane|gift/);
});

test('a summary that could not be queued is still owed, and a desk that is not in use gets none', async () => {
  const { desk, prisma } = await startAfterAWeek();
  await prisma.summarisedWeek.deleteMany();
  await expect(sendWeeklySummary({ ...desk, alert: () => Promise.reject(new Error('away')) })).rejects.toThrow('away');

  const sent: Alert[] = [];
  const parts = { ...desk, alert: async (alert: Alert) => void sent.push(alert) };
  for (const weeks of [0, 0, 5]) await sendWeeklySummary(parts, new Date(Date.now() + weeks * 7 * DAY));
  expect(sent.map(({ summary }) => summary.active)).toEqual([4]);
});
