import { expect, test } from 'vitest';
import { BY_REST, startDeskOn } from '../support/providers.ts';
import { until } from '../support/wait.ts';

test('after the clock is put back, sends and the catch-up do not wait for it', async () => {
  const { desk, customer, sends, runJob } = await startDeskOn('Twilio', { ...BY_REST, SENDS_PER_SECOND: '50' });
  const { pool, prisma } = desk.database;
  const tenant = customer();
  sends.failAll('unauthorised');
  await tenant.say('my tap leaks');
  await until(() => prisma.message.count({ where: { keptFor: { not: null } } }));
  await desk.idle();
  sends.mend();

  // All is left as by a clock that ran a day ahead.
  await pool.query(`
    UPDATE messages SET due_at = due_at + interval '1 day';
    UPDATE senders SET next_send_at = now() + interval '1 day', caught_up_through = now() + interval '1 day'`);
  await runJob('rewind');
  expect(await prisma.sender.count({ where: { caughtUpThrough: { gt: new Date() } } })).toBe(0);
  expect(await tenant.waitForReplies(1)).toEqual(['Re: my tap leaks']);
});
