import { expect, test } from 'vitest';
import { readScripts } from '../../../src/inbox/samples/script.ts';
import { readSampleArticles } from '../../../src/knowledge/samples.ts';
import { DEMO, startDesk } from '../../support/desk.ts';
import { signedIn } from '../../support/staff.ts';
import { until } from '../../support/wait.ts';

test('on a live desk the simulator takes real turns, yet sends nothing to Twilio and counts in no figure', async () => {
  const { desk, twilio, metrics } = await startDesk();
  const [kim, lee] = await Promise.all([signedIn(desk, 'Kim'), signedIn(desk, 'Lee')]);
  const phone = async () => (await kim.api('GET /simulator')).body.messages.map(({ text }) => text);
  const say = (text: string) => kim.api('POST /simulator/messages', { text, requestKey: text });

  await Promise.all([say('Do you sell tents?'), say('Do you sell tents?')]);
  await desk.idle();
  expect(await phone()).toEqual(['Do you sell tents?', 'Re: Do you sell tents?']);
  const { conversation } = (await say('I want to talk to a person')).body;
  await desk.idle();
  expect(await metrics()).toMatch(/turn_seconds_count 0\n.*queue_depth 0\n/s);
  await lee.api(`POST /conversations/${conversation.id}/messages`, { text: 'Lee here' });
  await lee.api(`POST /conversations/${conversation.id}/notes`, { text: 'private' });
  await desk.idle();

  expect((await phone()).at(-1)).toBe('Lee here');
  expect([conversation.channel, twilio.sendRequests, twilio.typing]).toEqual(['simulator', 0, []]);
  expect((await lee.api('GET /simulator')).body.messages).toEqual([]);
  await kim.api('DELETE /simulator');
  expect([await phone(), (await kim.api('GET /inbox')).body.items]).toEqual([[], []]);
});

test('the sample week loads once, can be answered, fills the side panel and can be removed', async () => {
  const { api } = await startDesk(DEMO);
  await Promise.all([api('POST /samples'), api('POST /samples')]);
  const all = (await api('GET /inbox')).body.items;
  expect(all).toHaveLength(readScripts().length);
  for (const { channel, lastMessageAt, resolvedAt } of all) {
    expect([channel, Math.max(Date.parse(lastMessageAt), Date.parse(resolvedAt) || 0) <= Date.now()]).toEqual([
      'sample',
      true,
    ]);
  }

  const waiting = (await api('GET /inbox?list=waiting')).body.items;
  expect(waiting[0].priority).toBe('urgent');
  const { id } = waiting.at(-1);
  const { earlier, similar, triage } = (await api(`GET /conversations/${id}/panel`)).body;
  expect([earlier.length, similar[0].question, triage.topic]).toEqual([
    1,
    expect.stringMatching(/price match/),
    'Payments',
  ]);
  await api(`POST /conversations/${id}/messages`, { text: 'We do.' });
  await until(async () => (await api(`GET /conversations/${id}/messages`)).body.items.at(-1).status === 'delivered');
  expect((await api('DELETE /samples')).body.conversations).toBe(0);
});

test('a desk that goes live drops its samples and loads no more', async () => {
  const demo = await startDesk(DEMO);
  await demo.api('POST /samples');
  await demo.desk.close();
  const { api } = await startDesk({ DATABASE_URL: demo.env.DATABASE_URL });
  expect([(await api('GET /inbox')).body.items, (await api('POST /samples')).status]).toEqual([[], 409]);
});

test('a desk that goes live leaves no simulated customer waiting', async () => {
  const demo = await startDesk(DEMO);
  await demo.api('POST /simulator/messages', { text: 'I want to talk to a person' });
  await demo.desk.idle();
  expect((await demo.api('GET /inbox?list=waiting')).body.items).toHaveLength(1);
  await demo.desk.close();
  const { api } = await startDesk({ DATABASE_URL: demo.env.DATABASE_URL });
  expect((await api('GET /inbox?list=waiting')).body.items).toEqual([]);
});

test('the samples cite only the sample shop’s articles', () => {
  const cited = readScripts().flatMap(({ lines }) =>
    lines.flatMap((line) => ('articles' in line ? line.articles : [])),
  );
  expect(readSampleArticles().map(({ id }) => id)).toEqual(expect.arrayContaining(cited));
});
