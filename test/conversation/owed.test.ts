import { describe, expect, test } from 'vitest';
import { settle } from '../support/age.ts';
import { BY_REST, PROVIDERS, startDeskOn } from '../support/providers.ts';
import { signedIn } from '../support/staff.ts';
import { gate, until } from '../support/wait.ts';

describe.for(PROVIDERS)('on %s', (provider) => {
  async function start() {
    const started = await startDeskOn(provider, BY_REST);
    const { desk, api, conversationOf } = started;
    const ana = started.customer();
    const becomes = (state: string) => until(async () => (await conversationOf(ana))?.state === state);
    const account = async () => (await api('GET /insights')).body.account;

    /** Ana has asked for a person, and Kim has taken her. */
    async function withKim() {
      const kim = await signedIn(desk, 'Kim');
      await ana.ask('I need a human');
      await settle(started);
      const { id } = await conversationOf(ana);
      await kim.api(`POST /conversations/${id}/claim`);
      const act = (what: string, body = {}) => kim.api(`POST /conversations/${id}/${what}`, body);
      return { kim, id, act };
    }

    /** Keeps the customer's next send in the outbox, behind a send that has not been answered. It then fails. */
    async function replyAndResolve(act) {
      started.sends.withholdStatuses();
      const answerSend = started.sends.hang();
      started.sends.failNext(undefined, 'rejected');
      await act('messages', { text: 'One moment.' });
      const { body: reply } = await act('messages', { text: 'The plumber comes at four.' });
      expect((await act('resolve')).status).toBe(200);
      return { reply, fail: answerSend };
    }
    return { ...started, ana, becomes, account, withKim, replyAndResolve };
  }

  test('a reply that fails after its agent has resolved comes back to them, to be sent again', async () => {
    const { ana, becomes, conversationOf, transcriptOf, withKim, replyAndResolve } = await start();
    const { kim, act } = await withKim();
    const { reply, fail } = await replyAndResolve(act);
    fail();
    await becomes('staff');
    expect(await conversationOf(ana)).toMatchObject({
      assigneeId: kim.id,
      waitingSince: expect.any(String),
      resolvedAt: null,
    });
    expect((await transcriptOf(ana)).at(-1)).toMatchObject({ kind: 'undelivered' });

    await kim.api(`POST /messages/${reply.id}/retry`);
    await until(() => ana.received().includes('The plumber comes at four.'));
    expect((await act('resolve')).status).toBe(200);
  });

  test('it goes to the queue if that agent has been disabled, in the conversation that is open by then', async () => {
    const { ana, api, model, becomes, conversationOf, withKim, replyAndResolve } = await start();
    const { kim, id, act } = await withKim();
    const { fail } = await replyAndResolve(act);
    await api(`PATCH /users/${kim.id}`, { disabled: true });
    const thinking = gate();
    model.behave = async () => void (await thinking.opened);
    await ana.say('So when do they come?');
    fail();
    await becomes('queued');
    thinking.open();
    expect(await conversationOf(ana)).toMatchObject({
      id: expect.not.stringMatching(id),
      handoffReason: 'delivery_failed',
    });
  });

  test('resolving over a reply that has failed is refused once, and is then a decision and no loss', async () => {
    const { ana, sends, conversationOf, account, withKim } = await start();
    const { act } = await withKim();
    sends.failNext('rejected');
    await act('messages', { text: 'It is on its way.' });
    await until(async () => (await conversationOf(ana)).failedMessages);
    expect(await act('resolve')).toMatchObject({ status: 409, body: { error: { message: /did not reach/ } } });
    expect(await account()).toMatchObject({ withPerson: 1 });
    expect((await act('resolve')).status).toBe(200);
    expect(await account()).toMatchObject({ withPerson: 0, noReplyNeeded: 1, unaccounted: 0 });
  });

  test('a customer whose answer failed hears of the queue, and gets that answer when given back', async () => {
    const { ana, api, sends, becomes, conversationOf, account } = await start();
    await api('PATCH /settings', { helpWhileWaiting: false });
    sends.failNext('rejected');
    await ana.say('is the boiler covered');
    await becomes('queued');
    expect(await ana.ask('hello?')).toMatch(/in the queue/);

    await api(`POST /conversations/${(await conversationOf(ana)).id}/release`);
    expect((await ana.waitForReplies(2)).slice(1)).toEqual(['Re: is the boiler covered']);
    await expect.poll(account).toMatchObject({ received: 2, answered: 2 });
  });

  test('a question whose reply by staff failed is answered by the bot when given back', async () => {
    const { ana, sends, conversationOf, withKim } = await start();
    const { act } = await withKim();
    await ana.say('is the boiler covered?');
    sends.failNext('rejected');
    await act('messages', { text: 'It is.' });
    await until(async () => (await conversationOf(ana)).failedMessages);
    await act('release');
    expect((await ana.waitForReplies(2))[1]).toBe('Re: is the boiler covered?');
  });

  test('a loss stays listed through a later answer and a STOP, until staff have dealt with it', async () => {
    const started = await start();
    const { ana, desk, api, conversationOf, account } = started;
    await ana.ask('is the boiler covered');
    await settle(started);
    await desk.database.query("DELETE FROM messages WHERE author = 'bot'");
    for (const later of ['and the sink', 'STOP']) {
      await ana.ask(later);
      await expect.poll(account).toMatchObject({ inProgress: 0, unaccounted: 1, losses: [{ cause: 'missing' }] });
    }
    await api(`POST /conversations/${(await conversationOf(ana)).id}/resolve`);
    expect(await account()).toMatchObject({ unaccounted: 0 });
  });
});
