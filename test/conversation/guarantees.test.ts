// What docs/reference/guarantees.md promises whichever provider carries the messages, under that page's headings.
// What only one provider does is tested in its own folder, and kills of the process in crashes.test.ts.
import { describe, expect, test } from 'vitest';
import { age, settle } from '../support/age.ts';
import { apiError, type FakeModel } from '../support/fake-model.ts';
import { BY_REST, type Fault, PROVIDERS, startDeskOn } from '../support/providers.ts';
import { gate, until } from '../support/wait.ts';

const STOP_CONFIRMED = expect.stringMatching(/Send START/);

/** The model answers nothing until the returned function is called. */
function holdAnswers(model: FakeModel) {
  const answering = gate();
  model.behave = async () => void (await answering.opened);
  return answering.open;
}

describe.for(PROVIDERS)('on %s', (provider) => {
  describe('every message is stored, once', () => {
    test('a message is in the database before the model is asked', async () => {
      const { customer, model, transcriptOf } = await startDeskOn(provider);
      const ana = customer();
      const answer = holdAnswers(model);
      const asked = ana.ask('are you there');
      await until(() => model.requests.length);
      expect(await transcriptOf(ana)).toMatchObject([{ text: 'are you there' }]);
      answer();
      await asked;
    });

    test('copies of one webhook are stored and answered once, across replicas', async () => {
      const { customer, model, desk, addReplica, transcriptOf } = await startDeskOn(provider);
      const other = await addReplica();
      const ana = customer();
      const callWebhook = ana.write('once');
      await Promise.all([desk, other, desk, other].map(({ url }) => callWebhook(url)));
      await callWebhook();
      await Promise.all([desk.idle(), other.idle()]);
      expect(ana.received()).toEqual(['Re: once']);
      expect(model.requests).toHaveLength(1);
      expect(await transcriptOf(ana)).toHaveLength(2);
    });
  });

  describe('every message gets one answer, or a person', () => {
    test('a message that arrives while an answer is being made joins it in one reply', async () => {
      const { customer, model, desk } = await startDeskOn(provider);
      const ana = customer();
      const answer = holdAnswers(model);
      const first = ana.say('my parcel');
      await until(() => model.requests.length === 1);
      const second = ana.say('the blue one');
      await until(() => model.requests.length === 2);
      answer();
      await Promise.all([first, second]);
      await desk.idle();
      expect(ana.received()).toEqual(['Re: my parcel + the blue one']);
    });

    test('with no answer from the model or an article, the customer gets a person and is told so', async () => {
      const { customer, model, conversationOf } = await startDeskOn(provider);
      const ana = customer();
      model.behave = () => apiError(400);
      await ana.ask('where is my parcel');
      expect((await conversationOf(ana)).state).toBe('queued');
    });

    test('over the limit there is one notice and no model call, and the messages are still logged', async () => {
      const { customer, model, desk, transcriptOf } = await startDeskOn(provider, { RATE_LIMIT_PER_MINUTE: '2' });
      const ana = customer();
      for (const text of ['a', 'b', 'c', 'd', 'e']) {
        await ana.say(text);
        await desk.idle();
      }
      expect(ana.received()).toEqual(['Re: a', 'Re: b', expect.stringMatching(/a lot of messages/)]);
      expect(model.requests).toHaveLength(2);
      expect((await transcriptOf(ana)).filter(({ author }) => author === 'customer')).toHaveLength(5);
      expect(await customer().ask('other')).toBe('Re: other');
    });

    test('STOP and a request for a person get through the limit', async () => {
      const { customer, conversationOf } = await startDeskOn(provider, { RATE_LIMIT_PER_MINUTE: '1' });
      const ana = customer();
      const ben = customer();
      for (const each of [ana, ben]) for (const text of ['a', 'b']) await each.ask(text);
      expect(await ana.ask('STOP')).toEqual(STOP_CONFIRMED);
      await ben.ask('let me talk to a human');
      expect((await conversationOf(ben)).state).toBe('queued');
    });
  });

  describe('every reply is sent once, in order', () => {
    test('a long reply arrives whole and in order through refusals, and a later reply does not overtake it', async () => {
      const { customer, model, sends } = await startDeskOn(provider);
      const ana = customer();
      const reply = Array.from({ length: 150 }, (_, step) => `Now do step ${step} of this.`).join(' ');
      sends.failNext(undefined, 'throttled');
      model.behave = () => ({ output: { reply } });
      await ana.ask('how?');
      model.behave = () => undefined;
      await ana.say('and then?');
      const received = await ana.waitForReplies(4);
      expect([received.slice(0, 3).join(' '), received[3]]).toEqual([reply, 'Re: and then?']);
    });

    test('a reply that is ready while the one before is still leaving follows it', async () => {
      const { customer, sends, desk, transcriptOf } = await startDeskOn(provider, BY_REST);
      const ana = customer();
      const statuses = async () =>
        (await transcriptOf(ana)).filter(({ author }) => author === 'bot').map(({ status }) => status);
      sends.withholdStatuses();
      const release = sends.hang();
      await ana.say('my parcel');
      await until(() => sends.count() === 1);
      await ana.say('my invoice');
      await expect.poll(statuses).toEqual(['sending', 'unsent']);

      release();
      await desk.idle();
      expect(ana.received()).toEqual(['Re: my parcel', 'Re: my invoice']);
    });

    test.for<Fault>(['accept-then-cut', 'accept-then-500'])(
      'a send with an unknown outcome, %s, is settled by its status, and never repeated',
      async (fault) => {
        const started = await startDeskOn(provider, BY_REST);
        const { customer, sends, transcriptOf } = started;
        const ana = customer();
        sends.failNext(fault);
        await ana.ask('my parcel');
        await until(async () => (await transcriptOf(ana))[1].status === 'delivered');
        await settle(started);
        expect(sends.count()).toBe(1);
      },
    );

    test('a send that is refused for good is not repeated, is put in plain words, and goes to a person', async () => {
      const { customer, sends, conversationOf, transcriptOf } = await startDeskOn(provider, BY_REST);
      const ana = customer();
      sends.failAll('rejected');
      await ana.say('my parcel');
      await expect.poll(() => conversationOf(ana)).toMatchObject({ state: 'queued', handoffReason: 'delivery_failed' });
      expect((await transcriptOf(ana))[1]).toMatchObject({
        status: 'failed',
        error: expect.stringMatching(/24 hours/),
      });
      expect(sends.count()).toBe(1);
    });
  });

  describe('nothing is sent that WhatsApp forbids', () => {
    test('STOP silences the bot and staff until START', async () => {
      const { customer, model, desk, api, conversationOf } = await startDeskOn(provider);
      const ana = customer();
      await ana.ask(' Stop. ');
      for (const text of ['hello?', 'STOP', 'agent please']) await ana.say(text);
      await desk.idle();
      const refused = await api(`POST /conversations/${(await conversationOf(ana)).id}/messages`, { text: 'hi' });
      expect(refused).toMatchObject({ status: 409, body: { error: { code: 'opted_out' } } });
      expect([ana.received().length, model.requests.length]).toEqual([1, 0]);
      expect(await ana.ask('start')).toMatch(/Welcome back/);
      expect(await ana.ask('a question')).toBe('Re: a question');
    });

    test('STOP drops an answer that is being written, even one that has waited long', async () => {
      const { customer, model, desk } = await startDeskOn(provider, { ...BY_REST, BURST_MAX_MS: '0' });
      const ana = customer();
      const answer = holdAnswers(model);
      await ana.say('a question');
      await until(() => model.requests.length);
      await ana.say('STOP');
      answer();
      await desk.idle();
      expect(ana.received()).toEqual([STOP_CONFIRMED]);
    });

    test('STOP to the business’s other number stops an answer that is being made', async () => {
      const { customer, model, desk } = await startDeskOn(provider);
      const ana = customer();
      const answer = holdAnswers(model);
      const said = ana.say('a question');
      await until(() => model.requests.length);
      expect(await ana.otherNumber.ask('STOP')).toEqual(STOP_CONFIRMED);
      answer();
      await said;
      await desk.idle();
      expect(ana.received()).toEqual([]);
    });

    test('an answer to a customer who opted out meanwhile is not sent, and is logged as failed', async () => {
      const { customer, model, sends, desk, transcriptOf } = await startDeskOn(provider, BY_REST);
      const ana = customer();
      model.behave = async () => void (await desk.database.prisma.customer.updateMany({ data: { optedOut: true } }));
      await ana.say('my parcel');
      await desk.idle();
      expect((await transcriptOf(ana))[1]).toMatchObject({ author: 'bot', status: 'failed', errorCode: 'opted_out' });
      expect(sends.count()).toBe(0);
    });

    test('a reply that is waiting for a retry is not sent after STOP', async () => {
      const { customer, sends, transcriptOf, conversationOf } = await startDeskOn(provider, BY_REST);
      const ana = customer();
      sends.failAll('throttled');
      await ana.say('a question');
      await until(() => sends.count());
      await ana.say('STOP');
      sends.mend();
      expect(await ana.waitForReplies(1)).toEqual([STOP_CONFIRMED]);
      expect((await transcriptOf(ana))[1]).toMatchObject({ status: 'failed', errorCode: 'opted_out' });
      expect((await conversationOf(ana)).state).toBe('bot');
    });

    test('after 24 hours staff cannot send free text, until the customer writes again', async () => {
      const started = await startDeskOn(provider);
      const { customer, api, conversationOf } = started;
      const ana = customer();
      await ana.ask('a person please');
      await age(started, 25);
      const reply = `POST /conversations/${(await conversationOf(ana)).id}/messages`;
      expect((await api(reply, { text: 'Too late' })).body.error.code).toBe('window_closed');

      await ana.say('anyone?');
      await api(reply, { text: 'Here now' });
      await expect.poll(ana.received).toContain('Here now');
      expect(ana.received()).not.toContain('Too late');
    });
  });
});
