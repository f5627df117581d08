import { expect, test } from 'vitest';
import { generateHistory } from '../../../bench/support/history.ts';
import { HOUR } from '../../../src/platform/timing.ts';
import { age } from '../../support/age.ts';
import { NO_MODEL, startDesk } from '../../support/desk.ts';
import { signedIn } from '../../support/staff.ts';
import { until } from '../../support/wait.ts';

const HUMAN = 'I want to talk to a person';

test('Waiting is by priority, then longest wait, page after page, and marks those past the target', async () => {
  const { desk, api, customer, conversationOf } = await startDesk(NO_MODEL);
  const ids: string[] = [];
  for (const each of [customer(), customer(), customer(), customer()]) {
    await each.ask(HUMAN);
    ids.push((await conversationOf(each)).id);
  }
  const { prisma } = desk.database;
  await until(async () => (await prisma.triageStep.count({ where: { name: 'routing' } })) === 4);
  await prisma.conversation.update({ where: { id: ids[3] }, data: { priority: 'urgent' } });
  await prisma.conversation.update({ where: { id: ids[2] }, data: { queuedAt: new Date(Date.now() - 3_600_000) } });

  const seen: unknown[] = [];
  for (let cursor = ''; cursor !== null; ) {
    const { body } = await api(`GET /inbox?list=waiting&limit=1&cursor=${cursor}`);
    seen.push([body.items[0].id, body.items[0].overdue]);
    cursor = body.next;
  }
  expect(seen).toEqual([
    [ids[3], false],
    [ids[2], true],
    [ids[0], false],
    [ids[1], false],
  ]);
  expect((await api('GET /inbox?list=waiting&cursor=nonsense')).status).toBe(400);
});

test('every list pages through exactly as many conversations as it counts', async () => {
  const { desk, api } = await startDesk(NO_MODEL);
  await generateHistory(desk.database, 200);
  const counts: Record<string, { total: number }> = (await api('GET /inbox/counts')).body;
  for (const [list, { total }] of Object.entries(counts)) {
    const ids: string[] = [];
    for (let cursor = ''; cursor !== null; ) {
      const { body } = await api(`GET /inbox?list=${list}&limit=${list === 'resolved' ? 80 : 1}&cursor=${cursor}`);
      ids.push(...body.items.map(({ id }) => id));
      cursor = body.next;
    }
    expect([ids.length, new Set(ids).size], list).toEqual([total, total]);
  }
  expect(counts.resolved.total).toBe(194);
});

test('each user has their own lists and unread counts', async () => {
  const { desk, customer, conversationOf } = await startDesk();
  const [kim, lee] = await Promise.all([signedIn(desk, 'Kim'), signedIn(desk, 'Lee')]);
  const ana = customer();
  await ana.ask(HUMAN);
  const { id } = await conversationOf(ana);
  await kim.api(`POST /conversations/${id}/claim`);
  await kim.api(`POST /conversations/${id}/read`, { through: 999_999 });
  await ana.say('still there?');
  await kim.api(`POST /conversations/${id}/notes`, { text: 'a note' });

  const preview = { author: 'customer', text: 'still there?' };
  expect((await kim.api('GET /inbox?list=mine')).body.items).toMatchObject([{ id, unread: 1, preview }]);
  expect((await kim.api('GET /inbox?list=team')).body.items).toEqual([]);
  expect((await lee.api('GET /inbox?list=team')).body.items).toMatchObject([{ id, unread: 2 }]);
  await kim.api(`POST /conversations/${id}/read`);
  expect((await kim.api('GET /inbox/counts')).body).toMatchObject({
    mine: { total: 1, unread: 0 },
    team: { total: 0 },
  });
  expect((await lee.api('GET /inbox/counts')).body).toMatchObject({
    team: { total: 1, unread: 1 },
    mine: { total: 0 },
  });
});

test('the transcript shows every change of hands in order, and neither they nor notes reach the customer or the model', async () => {
  const { desk, model, customer, conversationOf, transcriptOf } = await startDesk();
  const [kim, lee] = await Promise.all([signedIn(desk, 'Kim'), signedIn(desk, 'Lee')]);
  const ana = customer();
  await ana.ask(HUMAN);
  const path = `POST /conversations/${(await conversationOf(ana)).id}`;
  await kim.api(`${path}/claim`);
  await Promise.all([1, 2].map(() => kim.api(`${path}/notes`, { text: 'secret remark', requestKey: 'k' })));
  expect((await lee.api(`${path}/transfer`, { to: lee.id })).status).toBe(409);
  expect((await kim.api(`${path}/transfer`, { to: 'nobody' })).status).toBe(400);
  expect((await kim.api(`${path}/transfer`, { to: lee.id })).body.assigneeName).toBe('Lee');
  expect((await lee.api(`${path}/transfer`, { to: null })).body).toMatchObject({ state: 'queued', assigneeId: null });
  await lee.api(`${path}/release`);
  await ana.ask('one more thing');
  await lee.api(`${path}/resolve`);

  const inside = (await transcriptOf(ana)).filter(({ author }) => ['note', 'system'].includes(author));
  expect(inside.map(({ text }) => text)).toEqual([
    'The customer asked for a person',
    'Kim took the conversation',
    'secret remark',
    'Kim transferred it to Lee',
    'Lee put it back in the queue',
    'Lee gave it back to the bot',
    'Lee resolved the conversation',
  ]);
  expect(ana.received()).toHaveLength(2);
  expect(JSON.stringify(model.requests)).not.toMatch(/secret remark|Kim|Lee/);
});

test('a transcript can be read from its end, and names the articles behind a reply', async () => {
  const { api, customer, conversationOf, addArticles } = await startDesk(NO_MODEL);
  await addArticles({ id: 'hours', title: 'Opening hours', body: '9 to 5.', questions: ['When are you open?'] });
  const ana = customer();
  await ana.ask('hello');
  await ana.ask('When are you open?');
  const path = `GET /conversations/${(await conversationOf(ana)).id}/messages?from=newest&limit=2`;

  const { items, next } = (await api(path)).body;
  expect(items).toMatchObject([
    { text: 'When are you open?' },
    { articles: [{ id: 'hours', title: 'Opening hours' }] },
  ]);
  expect((await api(`${path}&cursor=${next}`)).body).toMatchObject({ items: [{ text: 'hello' }, {}], next: null });
});

test('a conversation that was read is unread again when it is transferred to you, and when its snooze ends', async () => {
  const started = await startDesk();
  const { desk, api, customer, conversationOf } = started;
  const kim = await signedIn(desk, 'Kim');
  const ana = customer();
  await ana.ask('I want to talk to a person');
  const path = `/conversations/${(await conversationOf(ana)).id}`;
  const unread = async () => (await kim.api('GET /inbox/counts')).body.mine.unread;

  await kim.api(`POST ${path}/read`, {});
  await api(`POST ${path}/transfer`, { to: kim.id });
  expect(await unread()).toBe(1);
  await kim.api(`POST ${path}/read`, {});
  expect(await unread()).toBe(0);
  await kim.api(`POST ${path}/snooze`, { until: new Date(Date.now() + HOUR / 2) });
  await age(started, 1);
  expect(await unread()).toBe(1);
});
