import { expect, test } from 'vitest';
import { NO_MODEL, startDesk } from '../../support/desk.ts';
import { signedIn } from '../../support/staff.ts';

test('a row previews the problem until staff write, wherever the customer put it', async () => {
  const { api, customer, conversationOf } = await startDesk();
  const stories = [
    ['hi', '*My kettle arrived broken', 'I want to talk to a person', 'is anybody there?'],
    ['I want a human', 'hello', '*You charged me twice', 'anybody there please?'],
    ['When do you open?', '*quero falar com atendente, meu pedido não chegou'],
    ['*I want to talk to a person'],
  ];
  for (const story of stories) {
    const person = customer();
    for (const text of story) await person.say(text.replace('*', ''));
    const { id, customer: record } = await conversationOf(person);
    const preview = async () => (await api(`GET /inbox?customerId=${record.id}`)).body.items[0].preview.text;
    const problem = story.find((text) => text.startsWith('*'))?.slice(1);
    expect(await preview()).toBe(problem);
    await api(`POST /conversations/${id}/claim`);
    expect(await preview()).toBe(problem);
    await api(`POST /conversations/${id}/messages`, { text: 'Let me look' });
    expect(await preview()).toBe('Let me look');
  }
});

test('a search result shows the words that matched, as they were written', async () => {
  const { api, customer } = await startDesk(NO_MODEL);
  const person = customer();
  await person.say(`${'Bom dia 😀 '.repeat(9)}a DEVOLUÇÃO do pedido A-48213 我要退款了`, {
    fields: { ProfileName: 'Rui' },
  });
  await person.say('thanks', { fields: { ProfileName: 'Rui' } });
  const shown = async (q: string) => {
    const [{ match }] = (await api(`GET /inbox?q=${q}`)).body.items;
    return match?.parts.map(({ text, found }) => (found ? `[${text}]` : text)).join('');
  };
  expect(await shown('devolu+821')).toMatch(/^….{0,24} a \[DEVOLUÇÃO\] do pedido A-\[48213\] 我/u);
  expect(await shown('退款')).toContain('我要[退][款]了');
  expect(await shown('rui')).toBeUndefined();
});

test('a held conversation is overdue, leaves Mine while snoozed, and is filtered by topic', async () => {
  const { desk, customer, conversationOf } = await startDesk(NO_MODEL);
  const { api } = await signedIn(desk, 'Kim');
  const person = customer();
  await person.ask('I want to talk to a person');
  const { id } = await conversationOf(person);
  await api(`POST /conversations/${id}/claim`);
  await desk.database.pool.query(
    "UPDATE conversations SET waiting_since = now() - interval '20 minutes', topic = 'Tax'",
  );
  const listed = async (query: string) => (await api(`GET /inbox?${query}`)).body.items;
  expect(await listed('list=mine&topic=Tax')).toMatchObject([{ id, overdue: true }]);
  expect([await listed('list=mine&topic=Orders'), await listed('q=person&topic=Orders')]).toEqual([[], []]);

  await api(`POST /conversations/${id}/snooze`, { until: new Date(Date.now() + 3_600_000) });
  expect([await listed('list=mine'), await listed('list=mine&q=person')]).toEqual([[], []]);
  expect(await listed('list=snoozed')).toMatchObject([{ id, overdue: false }]);
  expect((await api('GET /inbox/counts')).body).toMatchObject({ mine: { total: 0, unread: 0 }, snoozed: { total: 1 } });
});
