import { expect, test } from 'vitest';
import type { Tool } from '../../src/index.ts';
import { startDesk, type TestDesk } from '../support/desk.ts';
import { callTool } from '../support/fake-model.ts';
import { findTraces } from '../support/traces.ts';
import { catchUp } from './support.ts';

const CARD = '5555555555554444';
const MASKED = '••••••••••••4444';

async function expectNoCard({ desk, model, logged, twilio }: TestDesk) {
  await desk.idle();
  expect(await findTraces(desk.database, [CARD])).toEqual([]);
  const sent = twilio.log.filter(({ direction }) => direction !== 'inbound');
  expect(JSON.stringify([model.requests, logged, sent])).not.toContain(CARD);
}

test('a card from a customer is masked, whichever way it comes', async () => {
  const started = await startDesk();
  const { customer, model, api } = started;
  model.routes['/audio/transcriptions'] = ({ json }) => json(200, { text: `it is ${CARD}` });
  const [typing, speaking, missed] = [customer(), customer(), customer()];
  expect(await typing.ask(`pay ${CARD}`, { fields: { ProfileName: CARD } })).toBe(`Re: pay ${MASKED}`);
  const file = { contentType: 'audio/ogg', bytes: Buffer.from('OggS') };
  expect(await speaking.ask(CARD, { file })).toContain(`${MASKED} + it is ${MASKED}`);
  missed.write(CARD);
  await catchUp(started);
  expect(missed.received()).toEqual([`Re: ${MASKED}`]);
  expect((await api('POST /simulator/messages', { text: CARD })).status).toBeLessThan(300);
  await expectNoCard(started);
});

test('a card from staff, the model or a tool is masked', async () => {
  const given: unknown[] = [];
  const look: Tool = {
    name: 'look',
    description: 'Looks.',
    parameters: { id: { type: 'string' } },
    run: (args) => given.push(args) && { card: CARD },
  };
  const started = await startDesk({}, { tools: [look] });
  const { api, model } = started;
  model.behave = ({ messages }) =>
    messages.at(-1)?.role === 'tool' ? { output: { reply: `Yours is ${CARD}` } } : callTool('look', { id: CARD });
  const ana = started.customer();
  expect(await ana.ask('which card?')).toBe(`Yours is ${MASKED}`);
  expect(given).toEqual([{ id: MASKED }]);

  model.behave = () => ({ output: { text: 'Reworded' } });
  const path = `POST /conversations/${(await started.conversationOf(ana)).id}`;
  const action = (await api('GET /actions')).body.items.find(({ needsText }) => needsText).id;
  for (const end of ['messages', 'notes', `actions/${action}`]) {
    expect((await api(`${path}/${end}`, { text: `Use ${CARD}` })).status).toBeLessThan(300);
  }
  expect((await ana.waitForReplies(2))[1]).toBe(`Use ${MASKED}`);
  await expectNoCard(started);
});
