import { expect, test } from 'vitest';
import { createRecentEvents } from '../../../src/inbox/live/recent-events.ts';
import { startDesk } from '../../support/desk.ts';
import { signedIn } from '../../support/staff.ts';
import { until } from '../../support/wait.ts';

async function follow(url: string, cookie: string) {
  const { body } = await fetch(`${url}/api/v1/events`, { headers: { cookie } });
  let text = '';
  const ended = (async () => {
    for await (const chunk of body ?? []) text += Buffer.from(chunk);
  })();
  const heard = (type: string) =>
    [...text.matchAll(/^data: (.*)\n/gm)].map(([, data]) => JSON.parse(data)).filter((event) => event.type === type);
  await until(() => heard('refetch').length > 0);
  return { heard, ended };
}

test('a handoff and a colleague’s typing are heard on another replica, whose stream ends when it closes', async () => {
  const { desk, addReplica, customer, conversationOf } = await startDesk();
  const replica = await addReplica();
  const [kim, lee] = await Promise.all([signedIn(replica, 'Kim'), signedIn(desk, 'Lee')]);
  const { heard, ended } = await follow(replica.url, kim.cookie);
  const ana = customer();
  await ana.ask('I want to talk to a person');
  const { id } = await conversationOf(ana);
  expect((await until(() => heard('handoff')[0])).ids).toEqual([id]);
  expect(heard('change')[0].ids).toEqual([id]);

  const presence = `/conversations/${id}/presence`;
  await lee.api(`PUT ${presence}`, { typing: true });
  await until(() => heard('presence')[0]);
  expect((await kim.api(`PUT ${presence}`, {})).body.items).toEqual([{ id: lee.id, name: 'Lee', typing: true }]);
  await desk.database.pool.query("UPDATE viewers SET seen_at = now() - interval '1 minute'");
  expect((await kim.api(`GET ${presence}`)).body.items).toEqual([]);

  await replica.close();
  await ended;
});

test('a poll gets what happened since the one before, also from another replica', async () => {
  const { desk, api, addReplica, customer, conversationOf } = await startDesk();
  const replica = await addReplica();
  const kim = await signedIn(replica, 'Kim');
  const first = (await api('GET /events/poll')).body;
  expect(first.events).toEqual([{ type: 'refetch', ids: [] }]);
  // This replica began to listen later, so it must say that there was a gap.
  await follow(replica.url, kim.cookie);
  const { events, cursor } = (await kim.api(`GET /events/poll?cursor=${first.cursor}`)).body;
  expect(events).toEqual(first.events);
  const { heard } = await follow(desk.url, kim.cookie);

  const ana = customer();
  await ana.ask('I want to talk to a person');
  await until(() => heard('handoff')[0]);
  const missed = (await api(`GET /events/poll?cursor=${cursor}`)).body;
  const handoff = { type: 'handoff', ids: [(await conversationOf(ana)).id] };
  expect(missed.events).toContainEqual(handoff);
  expect((await api(`GET /events/poll?cursor=${missed.cursor}`)).body.events).not.toContainEqual(handoff);
});

test('a poll that is too far behind is given no part of what it missed', () => {
  const recent = createRecentEvents<number>();
  const start = recent.mark();
  for (let event = 0; event < 1000; event++) recent.add(event);
  const late = recent.mark();
  recent.add(1000);
  expect([recent.since(start), recent.since(late)]).toEqual([undefined, [1000]]);
});

test('after a lost connection to PostgreSQL the browser is told to refetch, and a disabled user’s stream ends', async () => {
  const { desk, customer } = await startDesk();
  const kim = await signedIn(desk, 'Kim');
  const { heard, ended } = await follow(desk.url, kim.cookie);
  await desk.database.pool.query(
    "SELECT pg_terminate_backend(pid) FROM pg_stat_activity WHERE datname = current_database() AND query = 'LISTEN deskhand_changes'",
  );
  await until(() => heard('refetch').length === 2);
  await customer().ask('hello');
  expect((await until(() => heard('change')[0])).ids).toHaveLength(1);

  await desk.accounts.users.update(kim.id, { disabled: true });
  await ended;
});
