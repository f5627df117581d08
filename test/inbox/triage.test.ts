import { expect, test } from 'vitest';
import { NO_MODEL, startDesk, type TestDesk } from '../support/desk.ts';
import { apiError } from '../support/fake-model.ts';
import { addUser } from '../support/staff.ts';
import { gate, until } from '../support/wait.ts';

async function handOver({ customer, conversationOf, api }: TestDesk) {
  const ana = customer();
  await ana.ask('My boots leak. I want to talk to a person');
  const { id } = await conversationOf(ana);
  const triaged = () =>
    until(async () => {
      const { triage } = (await api(`GET /conversations/${id}/panel`)).body;
      return triage.steps.at(-1).status !== 'pending' && { triage, conversation: await conversationOf(ana) };
    });
  return { triaged };
}

test('triage summarises, flags, files and suggests, and leaves the conversation in the queue', async () => {
  const around = await startDesk();
  const kim = await addUser(around.desk, 'Kim');
  const output = { summary: 'Leaking boots.', flags: ['safety'], topic: 'Products', priority: 'high', staffId: kim.id };
  const instructions: string[] = [];
  around.model.triage = (_step, { messages }) => {
    instructions.push(messages[0].content);
    return { output };
  };
  const { triage, conversation } = await (await handOver(around)).triaged();

  expect(triage).toMatchObject({ summary: 'Leaking boots.', flags: ['safety'], suggestedStaff: { name: 'Kim' } });
  expect(conversation).toMatchObject({ state: 'queued', assigneeId: null, priority: 'high', topic: 'Products' });
  expect(instructions.join()).not.toMatch(/boots/);
});

test('a failed step marks the conversation for attention, and the other steps still run', async () => {
  const around = await startDesk();
  const refused = apiError(400, { code: 'content_filter' });
  around.model.triage = (step) => ({ flags: refused, topic: { output: { topic: 'Not on the list' } } })[step];
  const { triage, conversation } = await (await handOver(around)).triaged();
  expect(triage.steps.map(({ status }) => status)).toEqual(['done', 'failed', 'failed', 'done']);
  expect(conversation).toMatchObject({ state: 'queued', needsAttention: true, topic: null });
});

test('with no model, staff get the reason and the last messages', async () => {
  const { triage, conversation } = await (await handOver(await startDesk(NO_MODEL))).triaged();
  expect(triage.summary).toMatch(/asked for a person\.\n“My boots leak/);
  expect(conversation.needsAttention).toBe(false);
});

test('a triage that is cut off resumes at the step that it had reached', async () => {
  const around = await startDesk();
  const [steps, held] = [[] as string[], gate()];
  around.model.triage = async (step) => {
    steps.push(step);
    if (step === 'topic') await held.opened;
    return undefined;
  };
  const { triaged } = await handOver(around);
  await until(() => steps.includes('topic'));
  await around.desk.close();
  held.open();
  const next = await around.addReplica();
  around.twilio.deskUrl = () => next.url;

  expect((await triaged()).conversation.needsAttention).toBe(false);
  expect(steps).toEqual(['summary', 'flags', 'topic', 'topic', 'routing']);
});
