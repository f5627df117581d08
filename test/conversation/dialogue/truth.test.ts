import { expect, test } from 'vitest';
import { age, settle } from '../../support/age.ts';
import { startDesk } from '../../support/desk.ts';
import { callTool, resultIn } from '../../support/fake-model.ts';

const parameters = { id: { type: 'string' as const } };
const tools = [
  {
    name: 'look',
    description: 'Looks.',
    parameters,
    run: ({ id }) => ({ status: id === 'A1' ? 'cancelled' : 'sent' }),
  },
  { name: 'cancel', description: 'Cancels.', parameters, changes: true, confirmation: 'Cancel {id}?', run: () => 'ok' },
];

async function startShop() {
  const started = await startDesk({ RATE_LIMIT_PER_MINUTE: '100' }, { tools });
  /** The model makes the call that the message names, if any, and then gives this reply. */
  function replyWith(reply: string): void {
    started.model.behave = (request) => {
      const [, name, id] = /^(look|cancel) (\w+)$/.exec(request.messages.at(-1).content) ?? [];
      return name && !resultIn(request) ? callTool(name, { id }) : { output: { reply } };
    };
  }
  async function hear(text: string, reply: string, customer = started.customer()) {
    replyWith(reply);
    const heard = await customer.ask(text);
    return { heard, state: (await started.conversationOf(customer)).state };
  }
  return { ...started, hear };
}

test('a promise of a person calls one, and an offer does not', async () => {
  const { hear } = await startShop();
  expect(await hear('in orange?', "I've asked a colleague to write to you.")).toEqual({
    heard: expect.stringMatching(/^I've asked a colleague/),
    state: 'queued',
  });
  expect((await hear('in orange?', 'Shall I ask a colleague?')).state).toBe('bot');
});

test('a claim is sent only if an action or a look-up bears it out, and otherwise a person comes', async () => {
  const { hear, customer } = await startShop();
  const report = 'Your order has been cancelled.';
  const withheld = { heard: expect.stringMatching(/^I'm passing you to a person/), state: 'queued' };
  expect(await hear('drop the lamp', report)).toEqual(withheld);
  expect(await hear('look B2', report)).toEqual(withheld);
  expect(await hear('look A1', report)).toEqual({ heard: report, state: 'bot' });

  const ana = customer();
  const claim = 'I have cancelled your order.';
  await hear('cancel B2', '', ana);
  expect(await hear('yes', claim, ana)).toEqual({ heard: claim, state: 'bot' });
  expect(await hear('and my money?', "I've refunded it.", ana)).toEqual({ heard: "I've refunded it.", state: 'bot' });
  expect(await hear('and my address?', "I've changed your address.", ana)).toEqual(withheld);
});

test("an article's own words are no promise", async () => {
  const { hear, addArticles } = await startShop();
  const body = 'Our team will call you to arrange the fitting.';
  await addArticles({ id: 'fitting', title: 'Fitting', body, questions: [] });
  expect(await hear('who fits it?', body)).toEqual({ heard: body, state: 'bot' });
});

test('beside a request to confirm, a remark that runs ahead gives way to the plain report', async () => {
  const { hear, customer, model } = await startShop();
  const ana = customer();
  await hear('cancel A1', '', ana);
  const call = { id: 'c', type: 'function', function: { name: 'cancel', arguments: '{"id":"B2"}' } };
  model.behave = () => ({ message: { content: 'I have cancelled A1 and B2.', tool_calls: [call] } });
  expect(await ana.ask('yes')).toMatch(/^Done:\n> Cancel A1\?\n\nCancel B2\?/);
});

test('in the queue a promise is true already, and a false claim is still withheld', async () => {
  const started = await startShop();
  const ana = started.customer();
  await ana.ask('put me through to an agent');
  await settle(started);
  await age(started, 5);
  expect((await started.hear('drop the lamp', 'I have cancelled it.', ana)).heard).toMatch(/still in the queue/);
  const reply = 'It comes in green. A colleague will contact you about the rest.';
  expect(await started.hear('which colours?', reply, ana)).toEqual({ heard: reply, state: 'queued' });
});

test('a ticket goes on past a promise and past a withheld claim, and reaches a person whole', async () => {
  const { model, customer, addArticles, conversationOf } = await startShop();
  await addArticles({
    id: 'visit',
    title: 'Book a visit',
    body: 'Gladly.',
    questions: [],
    ask: ['Which day?', 'Your name?'],
  });
  const ana = customer();
  model.behave = () => ({ output: { reply: 'A colleague will contact you.', articles: ['visit'] } });
  expect(await ana.ask('I need a visit')).toMatch(/will contact you\.\s+Which day\?$/);
  model.behave = () => ({ output: { reply: "I've booked your visit." } });
  expect(await ana.ask('Tuesday')).toBe('Your name?');
  expect(await ana.ask('Ana Example')).not.toMatch(/booked/);
  expect(await conversationOf(ana)).toMatchObject({ handoffReason: 'ticket', ticket: { complete: true } });
});
