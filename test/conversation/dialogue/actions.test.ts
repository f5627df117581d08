import { expect, test } from 'vitest';
import { age, settle } from '../../support/age.ts';
import { quoting } from '../../support/customer.ts';
import { startDesk } from '../../support/desk.ts';
import { apiError, type ChatRequest, callTool, resultIn } from '../../support/fake-model.ts';
import { approvedTemplate } from '../../support/fake-twilio.ts';
import { gate, until } from '../../support/wait.ts';

const parameters = { id: { type: 'string' as const } };
const systemOf = ({ messages }: ChatRequest) => messages[0].content;

async function startShop(cancel = {}, env = {}) {
  const [looked, cancelled] = [[] as string[], [] as string[]];
  const look = {
    name: 'look',
    description: 'Looks.',
    parameters,
    run: ({ id }) => looked.push(id) && `record of ${id} ${'.'.repeat(9000)}`,
  };
  const run = ({ id }) => cancelled.push(id) && `gone ${id}`;
  const started = await startDesk(
    { RATE_LIMIT_PER_MINUTE: '100', ...env },
    {
      tools: [
        look,
        {
          name: 'cancel',
          description: 'Cancels.',
          parameters,
          changes: true,
          confirmation: 'Cancel {id}?',
          run,
          ...cancel,
        },
      ],
    },
  );
  started.model.behave = (request) => {
    const result = resultIn(request);
    if (result) return { output: { reply: `Result: ${result.slice(0, 20)}` } };
    const [, name, id] = /^(look|cancel) (\w+)$/m.exec(request.messages.at(-1).content) ?? [];
    return name ? callTool(name, { id }) : { output: { reply: 'What else?' } };
  };
  return { ...started, ana: started.customer(), looked, cancelled };
}

async function startAwaiting(cancel = {}) {
  const started = await startShop({ approval: true, ...cancel });
  await started.ana.ask('cancel A1');
  expect(await started.ana.ask('yes')).toMatch(/has to approve/);
  const { id } = await started.conversationOf(started.ana);
  const decide = (approve: boolean) =>
    started.api(`POST /conversations/${id}/approval`, { approve }, { 'x-staff': 'Rui' });
  return { ...started, id, decide };
}

test('results are remembered with their age, the oldest dropped first, until reset', async () => {
  const started = await startShop();
  const { ana, model } = started;
  for (const id of ['aa', 'bb', 'cc', 'dd']) await ana.ask(`look ${id}`);
  await age(started, 3);
  await ana.ask('and now');
  expect(systemOf(model.requests.at(-1)).match(/3 hours ago|record of \w+/g)).toEqual(
    ['bb', 'cc', 'dd'].flatMap((id) => ['3 hours ago', `record of ${id}`]),
  );
  await ana.ask('reset');
  await ana.ask('and now');
  expect(systemOf(model.requests.at(-1))).not.toContain('record of');
});

test('a step runs up to ten calls, and a repeated call ends the loop without running again', async () => {
  const { ana, model, looked } = await startShop();
  const calls = [...'abcdefghijkl'].map((id) => ({
    id,
    type: 'function',
    function: { name: 'look', arguments: `{"id": "${id}"}` },
  }));
  model.behave = (request) =>
    request.tools &&
    (resultIn(request) ? callTool('look', { id: 'j' }) : { message: { content: null, tool_calls: calls } });
  expect(await ana.ask('look at all')).toBe('Re: look at all');
  expect([looked.sort().join(''), model.requests.length]).toEqual(['abcdefghij', 3]);
});

test('a change that was refused for want of a look-up may be asked for again after it', async () => {
  const { ana, model } = await startShop({ requires: 'look' });
  const steps = ['cancel', 'look', 'cancel'];
  model.behave = () => callTool(steps.shift(), { id: 'A1' });
  expect(await ana.ask('please drop A1')).toMatch(/^Cancel A1\?/);
});

test('after an action the bot goes on to the next, says what was done, and never repeats it', async () => {
  const { ana, model, cancelled } = await startShop();
  await ana.ask('cancel A1');
  model.behave = ({ tools }) => (tools ? callTool('cancel', { id: 'B2' }) : { output: { reply: 'Both are gone.' } });
  expect(await ana.ask('yes')).toMatch(/^Done:\n> Cancel A1\?\n\nCancel B2\?/);
  expect(await ana.ask('yes')).toBe('Both are gone.');
  expect(cancelled).toEqual(['A1', 'B2']);
});

test('a customer hears that their action ran even if the model then fails', async () => {
  const { ana, model } = await startShop();
  await ana.ask('cancel A1');
  model.behave = () => apiError(401);
  expect(await ana.ask('yes')).toMatch(/^Done:\n> Cancel A1\?/);
});

test('a yes belongs to the request that it quotes, once, and one that quotes anything else to none', async () => {
  const started = await startShop();
  const { ana, twilio, cancelled } = started;
  for (const text of ['hello there friend', 'cancel A1', 'cancel B2']) await ana.ask(text);
  await settle(started);
  const [other, first, second] = twilio.sentTo(ana.address);
  expect(await ana.ask('yes', quoting(first))).toBe('Result: gone A1');
  for (const options of [quoting(first), quoting(other), {}]) await ana.ask('yes', options);
  expect(cancelled).toEqual(['A1']);
  await ana.ask('yes', quoting(second));
  expect(cancelled).toEqual(['A1', 'B2']);
});

test('a yes that is taken back within the burst, on either replica, runs nothing', async () => {
  const { ana, cancelled, addReplica } = await startShop({}, { BURST_WAIT_MS: '3000', TWIML_BUDGET_MS: '0' });
  const other = await addReplica();
  await ana.ask('cancel A1');
  await ana.say('yes');
  expect(await ana.ask('no wait', { deskUrl: other.url })).toBe('What else?');
  expect(cancelled).toEqual([]);
});

test('a number that was masked is never sent in a change', async () => {
  const { ana, model } = await startShop();
  model.behave = (request) =>
    resultIn(request) ? { output: { reply: resultIn(request) } } : callTool('cancel', { id: '••••••••••••1111' });
  expect(await ana.ask('cancel it')).toMatch(/^Not done/);
});

test('approving takes the customer from neither an agent who has written, nor their own call for a person', async () => {
  const talking = await startAwaiting();
  await talking.api(`POST /conversations/${talking.id}/messages`, { text: 'A photo, please?' }, { 'x-staff': 'Rui' });
  const calling = await startAwaiting();
  await calling.ana.say('I also want to talk to an agent');
  for (const [started, state] of [
    [talking, 'staff'],
    [calling, 'queued'],
  ] as const) {
    await started.decide(true);
    await settle(started);
    expect([started.cancelled, (await started.conversationOf(started.ana)).state]).toEqual([['A1'], state]);
    expect(started.ana.received().at(-1)).toMatch(/^Done:/);
  }
});

test('an approved action runs once, the bot reports it, and the audit log says who approved', async () => {
  const started = await startAwaiting();
  const { ana, id, api, decide, cancelled, conversationOf } = started;
  expect(await conversationOf(ana)).toMatchObject({
    state: 'queued',
    approval: { question: 'Cancel A1?', arguments: { id: 'A1' } },
  });
  for (const text of ['yes', 'reset']) await ana.say(text);
  for (const step of ['resolve', 'release']) expect((await api(`POST /conversations/${id}/${step}`)).status).toBe(409);
  expect(cancelled).toEqual([]);

  expect((await Promise.all([decide(true), decide(true)])).map(({ status }) => status).sort()).toEqual([200, 409]);
  await settle(started);
  expect([cancelled, ana.received().at(-1)]).toEqual([['A1'], 'Result: gone A1']);
  expect(await conversationOf(ana)).toMatchObject({ state: 'bot', approval: null });
  expect((await api('GET /audit?subjects=action')).body.items).toMatchObject([
    { action: 'action.approve', actorName: 'Rui', detail: { tool: 'cancel' } },
  ]);
});

test('a declined action never runs, and whoever declined owes the customer an answer', async () => {
  const { api, decide, cancelled } = await startAwaiting();
  expect((await decide(false)).body).toMatchObject({
    state: 'staff',
    assigneeName: 'Rui',
    approval: null,
    waitingSince: expect.any(String),
  });
  expect([(await decide(true)).status, cancelled]).toEqual([409, []]);
  expect((await api('GET /audit?subjects=action')).body.items).toMatchObject([{ action: 'action.decline' }]);
});

test('an approved action is still run once and reported if staff write while it runs', async () => {
  const [finishing, runs] = [gate(), []];
  const started = await startAwaiting({ run: () => runs.push(1) && finishing.opened });
  await started.decide(true);
  await until(() => runs.length);
  await started.api(`POST /conversations/${started.id}/messages`, { text: 'Approved it' });
  finishing.open();
  await settle(started);
  expect([runs, started.ana.received().slice(2)]).toEqual([[1], ['Approved it', 'Done:\n> Cancel A1?']]);
});

test('approved after the window has closed, it runs, and its report is held behind the template', async () => {
  const started = await startAwaiting();
  const { ana, api, twilio, decide, cancelled } = started;
  twilio.contents = [approvedTemplate('HX1', 'We have news.')];
  await api('PATCH /settings', { lateReplyTemplate: 'HX1' });
  await age(started, 60);
  await decide(true);
  await settle(started);
  expect([
    cancelled,
    twilio
      .sentTo(ana.address)
      .slice(2)
      .map(({ form }) => form.ContentSid),
  ]).toEqual([['A1'], ['HX1']]);
  expect(await ana.ask('ok')).toBe('Result: gone A1');
});

test('any newer words stop an action, even those over the rate limit', async () => {
  const { ana, desk, cancelled } = await startShop({}, { RATE_LIMIT_PER_MINUTE: '2', TWIML_BUDGET_MS: '0' });
  await ana.ask('cancel A1');
  // This keeps the turn of the "yes" from going on until the next message is in.
  const holder = await desk.database.pool.connect();
  await holder.query('BEGIN; LOCK TABLE tool_calls');
  await ana.say('yes');
  await ana.say('no wait');
  await holder.query('COMMIT');
  holder.release();
  await ana.waitForReplies(2);
  expect(await desk.database.prisma.message.count({ where: { kind: 'limit_reached' } })).toBe(1);
  expect(cancelled).toEqual([]);
});

test('an approved action that the service refuses is reported to the customer, and comes back to staff', async () => {
  const started = await startAwaiting({ run: () => 'HTTP 409 It has shipped' });
  await started.decide(true);
  await settle(started);
  expect(started.ana.received().at(-1)).toMatch(/Cancel A1\?.*person/s);
  expect(await started.conversationOf(started.ana)).toMatchObject({ state: 'queued', handoffReason: 'action_failed' });
});

test('blocking a customer whose action waits says in the transcript which action that was', async () => {
  const { ana, api, transcriptOf } = await startAwaiting();
  await api('POST /customers/block', { address: ana.address }, { 'x-staff': 'Rui' });
  const lines = (await transcriptOf(ana)).slice(-2).map(({ text }) => text);
  expect(lines).toEqual([expect.stringMatching(/^Rui declined: .*A1/), 'Rui blocked the customer']);
});
