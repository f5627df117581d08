import { describe, expect, test } from 'vitest';
import { recentDialogue } from '../../../src/conversation/dialogue/model/history.ts';
import { age } from '../../support/age.ts';
import { startDesk, type TestDesk } from '../../support/desk.ts';
import { hasRedis, startRedis } from '../../support/redis.ts';
import { until } from '../../support/wait.ts';

const lastDialogue = ({ model }: TestDesk) =>
  model.requests
    .at(-1)
    ?.messages.slice(1)
    .map(({ role, content }) => `${role}: ${content}`);
const line = (text: string) => ({ role: 'user' as const, text });

test('history is as much as fits, newest first, and the new messages are cut only if they alone do not', () => {
  const texts = (history: string[], fresh: string) =>
    recentDialogue(history.map(line), [line(fresh)], 100).map(({ text }) => text);
  expect(texts(['old', '中'.repeat(500), 'kept', 'too'], 'new')).toEqual(['kept', 'too', 'new']);
  expect(texts(['old'], 'x'.repeat(1000))).toEqual([`${'x'.repeat(399)}…`]);
});

test('history lasts as long as the conversation', async () => {
  const started = await startDesk();
  const ana = started.customer();
  await ana.ask('one');
  await age(started, 20);
  await ana.ask('two');
  expect(lastDialogue(started)).toEqual(['user: one', 'assistant: Re: one', 'user: two']);
});

test('for a day after staff resolve, the bot sees what they wrote, and never the request for a person', async () => {
  const started = await startDesk();
  const { customer, api, conversationOf, model } = started;
  const [ana, ben] = [customer(), customer()];
  for (const each of [ana, ben]) {
    await each.ask('get me a human please');
    const { id } = await conversationOf(each);
    await api(`POST /conversations/${id}/messages`, { text: 'Blue or green for the swap?' });
    await api(`POST /conversations/${id}/resolve`);
  }
  await age(started, 23);
  for (const text of ['green', 'in large']) {
    await ana.ask(text);
    expect(JSON.stringify(model.requests.at(-1))).toMatch(/Blue or green/);
  }
  await age(started, 2);
  await ben.ask('green');
  expect(JSON.stringify(model.requests.at(-1))).not.toMatch(/Blue or green/);
  expect(JSON.stringify(model.requests)).not.toMatch(/get me a human/);
});

describe.for(['the log', 'Redis'])('from %s', (source) => {
  test.skipIf(source === 'Redis' && !hasRedis)(
    'history is per customer, includes staff, and is cleared by reset',
    async () => {
      const started = await startDesk(source === 'Redis' ? { REDIS_URL: (await startRedis()).url } : {});
      const { customer, api, conversationOf } = started;
      const ana = customer();
      await ana.ask('one');
      await customer().ask('not hers');
      const { id } = await conversationOf(ana);
      await api(`POST /conversations/${id}/messages`, { text: 'staff here' });
      await api(`POST /conversations/${id}/release`);
      await ana.waitForReplies(2);
      await ana.ask('two');
      await ana.ask('three');
      expect(lastDialogue(started)).toEqual([
        'user: one',
        'assistant: Re: one\nstaff here',
        'user: two',
        'assistant: Re: two',
        'user: three',
      ]);

      expect(await ana.ask(' Reset! ')).toMatch(/afresh/);
      await ana.ask('four');
      expect(lastDialogue(started)).toEqual(['user: four']);
    },
  );
});

describe.skipIf(!hasRedis)('Redis', () => {
  test('serves the history while its copy is current', async () => {
    const redis = await startRedis();
    const started = await startDesk({ REDIS_URL: redis.url });
    const ana = started.customer();
    await ana.ask('one');
    await until(async () => (await redis.client.keys('deskhand:history:*')).length);
    await started.desk.database.pool.query("UPDATE messages SET text = 'from the log'");
    await ana.ask('two');
    expect(lastDialogue(started)?.[0]).toBe('user: one');
  });

  test.for(['freeze', 'kill'] as const)('may %s without costing the history or the rate limit', async (fault) => {
    const redis = await startRedis();
    const started = await startDesk({ REDIS_URL: redis.url, RATE_LIMIT_PER_MINUTE: '2' });
    const [ana, ben] = [started.customer(), started.customer()];
    await ana.ask('one');
    await redis[fault]();
    await ana.ask('two');
    expect(lastDialogue(started)).toEqual(['user: one', 'assistant: Re: one', 'user: two']);
    for (const text of ['a', 'b']) await ben.ask(text);
    expect(await ben.ask('c')).toMatch(/a lot of messages/);
  });

  test('shares the rate limit between replicas', async () => {
    const { customer, addReplica } = await startDesk({
      REDIS_URL: (await startRedis()).url,
      RATE_LIMIT_PER_MINUTE: '1',
    });
    const [ana, other] = [customer(), await addReplica()];
    await ana.ask('one');
    expect(await ana.ask('two', { deskUrl: other.url })).toMatch(/a lot of messages/);
  });
});
