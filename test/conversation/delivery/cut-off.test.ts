import { describe, expect, test } from 'vitest';
import { listenForAlerts } from '../../support/alerts.ts';
import { BY_REST, PROVIDERS, type Provider, startDeskOn } from '../../support/providers.ts';
import { signedIn } from '../../support/staff.ts';
import { until } from '../../support/wait.ts';

async function start(provider: Provider, env: object = BY_REST) {
  const pager = await listenForAlerts();
  const started = await startDeskOn(provider, { ...env, ...pager.env });
  const { desk, skipAhead, runJob } = started;
  const { prisma } = desk.database;
  const countKept = () => prisma.message.count({ where: { keptFor: { not: null }, status: 'unsent' } });

  return {
    ...started,
    ...pager,
    prisma,
    agent: await signedIn(desk, 'Ada'),
    untilKept: (count: number) => until(async () => (await countKept()) === count),
    /** Stands in for the half minute until the next try. */
    tryAgain: () =>
      skipAhead()
        .then(() => runJob('recover'))
        .then(desk.idle),
    untilMended: () => until(() => runJob('clear-cut-off').then(async () => (await desk.faults.list()).length === 0)),
  };
}

describe.for(PROVIDERS)('on %s', (provider) => {
  test.for([
    ['unauthorised', /token/i],
    ['unpaid', /payment/],
  ] as const)('an account that is %s is one fault, and its replies leave once and in order', async ([fault, cause]) => {
    const { customer, sends, agent, prisma, desk, faultAlerts, untilKept, tryAgain, untilMended } =
      await start(provider);
    const [tenant, other] = [customer(), customer()];
    sends.failAll(fault);
    await tenant.say('my tap leaks');
    await other.say('my door sticks');
    await untilKept(2);
    await tenant.say('flat four');
    await desk.idle();

    // More tries than any other refusal is given.
    await prisma.message.updateMany({ where: { status: 'unsent' }, data: { attempts: 100 } });
    await tryAgain();
    await untilKept(3);
    await until(() => faultAlerts().length > 0);
    expect((await agent.api('GET /faults')).body).toMatchObject({
      items: [{ verdict: 'failed', cause: expect.stringMatching(cause) }],
      waiting: { total: 2 },
    });

    sends.mend();
    await tryAgain();
    await untilMended();
    expect(tenant.received()).toEqual(['Re: my tap leaks', 'Re: flat four']);
    expect(other.received()).toEqual(['Re: my door sticks']);
    expect(await prisma.handoff.count()).toBe(0);
    expect(faultAlerts()).toMatchObject([{ text: expect.stringMatching(cause) }]);

    sends.failAll(fault);
    await other.say('and my window');
    await until(() => faultAlerts().length === 2);
  });

  test('a kept reply gives way to staff’s answer, and ends with a person once its window has closed', async () => {
    const started = await start(provider);
    const { customer, sends, agent, desk, conversationOf, untilKept, tryAgain } = started;
    const [helped, late] = [customer(), customer()];
    sends.failAll('unpaid');
    await helped.say('my boiler is cold');
    await late.say('my lift is stuck');
    await untilKept(2);

    const { id } = await conversationOf(helped);
    await agent.api(`POST /conversations/${id}/messages`, { text: 'A plumber is coming.' });
    const customerId = (await conversationOf(late)).customer.id;
    await desk.database.query("UPDATE customers SET last_inbound_at = now() - interval '25 hours' WHERE id = $1", [
      customerId,
    ]);
    await desk.idle();
    sends.mend();
    await tryAgain();

    expect(await helped.waitForReplies(1)).toEqual(['A plumber is coming.']);
    expect(await conversationOf(helped)).toMatchObject({ state: 'staff', waitingSince: null });
    expect(await conversationOf(late)).toMatchObject({ state: 'queued', handoffReason: 'delivery_failed' });
    expect(late.received()).toEqual([]);
  });
});

test('a reply that is accepted again holds up the next until it is confirmed, and old reports change nothing', async () => {
  const { customer, meta, sends, prisma, desk, untilKept, tryAgain } = await start('Meta');
  const tenant = customer();
  sends.failAll('unpaid');
  await tenant.say('first');
  await untilKept(1);
  await tenant.say('second');
  await desk.idle();
  const first = await prisma.message.findFirstOrThrow({ where: { text: 'Re: first' } });
  const bounced = { id: first.bouncedIds[0], request: { biz_opaque_callback_data: `deskhand:${first.id}` } };
  await meta.report(bounced, 'sent');

  sends.mend();
  sends.withholdStatuses();
  await tryAgain();
  await meta.report(bounced, 'failed', 131042);
  await tryAgain();
  expect(tenant.received()).toEqual(['Re: first']);

  await prisma.message.update({ where: { id: first.id }, data: { attemptedAt: new Date(Date.now() - 16_000) } });
  await tryAgain();
  expect(await tenant.waitForReplies(2)).toEqual(['Re: first', 'Re: second']);
});

test('a reply that failed in Twilio’s webhook response is kept, and the next does not pass it there', async () => {
  const { customer, twilio, sends, desk, untilKept, tryAgain } = await start('Twilio', {});
  const tenant = customer();
  twilio.twimlFault = () => 63051;
  await tenant.say('no hot water');
  await untilKept(1);
  twilio.twimlFault = () => undefined;
  await tenant.say('since Monday');
  await desk.idle();
  expect(tenant.received()).toEqual([]);

  // The look-up after this must not take the attempt that failed for the one that was cut.
  sends.failNext('cut');
  await tryAgain();
  await tryAgain();
  expect(await tenant.waitForReplies(2)).toEqual(['Re: no hot water', 'Re: since Monday']);
});
