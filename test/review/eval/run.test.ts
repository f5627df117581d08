import { expect, test } from 'vitest';
import type { Case } from '../../../src/review/eval/case.ts';
import { addCase, listCases } from '../../../src/review/eval/cases.ts';
import { type RunOptions, runCases } from '../../../src/review/eval/run.ts';
import { DEMO, NO_MODEL, startDesk, type TestDesk } from '../../support/desk.ts';
import { apiError } from '../../support/fake-model.ts';

const RETURNS = {
  id: 'returns',
  title: 'Returns',
  body: 'Within 30 days.',
  questions: ['What is your return policy?'],
};

function suite({ desk }: TestDesk) {
  return {
    add: (name: string, messages: string[], expected: Partial<Case['expect']>) =>
      addCase(desk.database, { name, messages, expect: { contains: [], excludes: [], ...expected } }),
    run: async (options?: RunOptions) => runCases(desk, await listCases(desk), options),
  };
}

test('the sample cases pass with no key, and give way with the sample articles', async () => {
  const around = await startDesk({ ...DEMO, ...NO_MODEL });
  const { results } = await suite(around).run();
  expect(results.filter(({ passed }) => !passed)).toEqual([]);
  expect(results.length).toBeGreaterThan(5);

  await around.addArticles(RETURNS);
  expect(await listCases(around.desk)).toEqual([]);
});

test('a failure gives every reason, and a run leaves no trace', async () => {
  const around = await startDesk(NO_MODEL);
  await around.addArticles(RETURNS, { id: 'hours', title: 'Hours', body: 'Nine to five.', questions: [] });
  const { add, run } = suite(around);
  const wrong = { article: 'hours', handoff: true, answered: false, contains: ['60 days'], excludes: ['30  DAYS'] };
  await add('wrong', RETURNS.questions, wrong);

  expect((await run()).results[0]).toMatchObject({
    replies: ['Within 30 days.'],
    failures: [
      'It should go to a person, and did not.',
      'It should cite “Hours”, and cited “Returns”.',
      'It should say that it does not know, and did not.',
      'The last reply should contain “60 days”.',
      'No reply should contain “30  DAYS”.',
    ],
  });
  expect([await around.desk.database.prisma.message.count(), around.twilio.log]).toEqual([0, []]);
});

test('each run says what changed since the last', async () => {
  const around = await startDesk();
  const { add, run } = suite(around);
  await add('days', ['How long?'], { contains: ['30 days'] });
  const changes = [];
  for (const reply of ['30 days', '30 days', 'It is 30 days', '14 days', '30 days']) {
    around.model.behave = () => ({ output: { reply } });
    const [{ change, previousReplies }] = (await run()).results;
    changes.push([change, previousReplies]);
  }
  expect(changes).toEqual([
    [null, null],
    [null, null],
    ['different_reply', ['30 days']],
    ['newly_failing', ['It is 30 days']],
    ['newly_passing', ['14 days']],
  ]);
});

test('a trial uses a draft article, and neither saves it nor replaces the last run', async () => {
  const around = await startDesk(NO_MODEL);
  await around.addArticles(RETURNS);
  const { add, run } = suite(around);
  await add('days', RETURNS.questions, { contains: ['30 days'] });
  await run();

  const tried = await run({ trial: { article: { ...RETURNS, body: 'Within 14 days.' } } });
  expect(tried.results).toMatchObject([{ change: 'newly_failing', replies: ['Within 14 days.'] }]);
  expect((await run()).results).toMatchObject([{ passed: true, change: null }]);
});

test('a trial sends the edited instructions to the model', async () => {
  const around = await startDesk();
  const { add, run } = suite(around);
  await add('any', ['A question'], { handoff: false });
  await run({ trial: { settings: { instructions: 'Speak like a pirate.' } } });
  expect(around.model.requests[0].messages[0].content).toContain('Speak like a pirate.');
  expect(around.desk.settings.current().instructions).toBe('');
});

test('an outage of the model does not pass for an expected handoff', async () => {
  const around = await startDesk();
  around.model.behave = () => apiError(400);
  const { add, run } = suite(around);
  await add('legal threat', ['I will sue'], { handoff: true });
  expect((await run()).results[0].failures).toEqual(['No model could answer, so it went to a person.']);
});

test('a case of twenty messages is answered to the end', async () => {
  const around = await startDesk();
  const { add, run } = suite(around);
  const messages = Array.from({ length: 20 }, (_, at) => `question ${at + 1}`);
  await add('long', messages, { contains: ['question 20'] });
  expect((await run()).failed).toBe(0);
});

test('runs at the same time rehearse at most two cases at once', async () => {
  const { desk } = await startDesk({ ...DEMO, ...NO_MODEL });
  const cases = await listCases(desk);
  let [running, most] = [0, 0];
  const rehearse: typeof desk.rehearse = (...given) => {
    most = Math.max(most, ++running);
    return desk.rehearse(...given).finally(() => running--);
  };
  await Promise.all([runCases({ ...desk, rehearse }, cases), runCases({ ...desk, rehearse }, cases)]);
  expect(most).toBe(2);
});

test('a case from a conversation expects what the bot did, outlives it, and goes with its customer', async () => {
  const around = await startDesk(NO_MODEL);
  const { api, desk } = around;
  await around.addArticles(RETURNS);
  const customer = around.customer();
  for (const text of ['Hello', ...RETURNS.questions, 'Thanks!']) await customer.ask(text);
  const { id } = await around.conversationOf(customer);

  const proposed = (await api(`GET /review/conversations/${id}/case`)).body;
  expect(proposed).toMatchObject({
    messages: ['Hello', ...RETURNS.questions],
    expect: { article: 'returns', handoff: false },
  });
  expect((await api('POST /eval/cases', { ...proposed, conversationId: id })).status).toBe(201);
  await desk.database.prisma.conversation.deleteMany();
  const cases = await listCases(desk);
  expect((await runCases(desk, cases)).passed).toBe(1);

  await desk.database.prisma.customer.deleteMany();
  // As a run would that was under way during the erasure.
  await runCases(desk, cases);
  expect([await listCases(desk), await desk.database.prisma.evalResult.count()]).toEqual([[], 0]);
});

test('a case from the simulator outlives starting the simulator again', async () => {
  const { api, desk } = await startDesk(NO_MODEL);
  await api('POST /simulator/messages', { text: 'I want to talk to a person' });
  await desk.idle();
  const { id } = await desk.database.prisma.conversation.findFirstOrThrow();
  const proposed = (await api(`GET /review/conversations/${id}/case`)).body;
  await api('POST /eval/cases', { ...proposed, conversationId: id });

  await api('DELETE /simulator');
  expect(await listCases(desk)).toMatchObject([{ expect: { handoff: true } }]);
});
