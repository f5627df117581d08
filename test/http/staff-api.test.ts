import { expect, test } from 'vitest';
import { createQuietJob } from '../../src/conversation/upkeep.ts';
import { ROUTES } from '../../src/http/api/routes.ts';
import { startDesk } from '../support/desk.ts';
import { gate, until } from '../support/wait.ts';

async function startWithQueued(env = {}) {
  const started = await startDesk(env);
  const ana = started.customer();
  await ana.ask('I need a human');
  return { ...started, ana, path: `/conversations/${(await started.conversationOf(ana)).id}` };
}

test('every route that is not marked public refuses a caller without the token', async () => {
  const { api, desk } = await startDesk();
  const { body: document } = await api('GET /openapi.json', undefined, { authorization: '' });
  for (const { method, path, access } of ROUTES) {
    const described = document.paths[`/api/v1${path.replace(/:(\w+)/g, '{$1}')}`][method];
    expect(described.security, path).toEqual(access === 'public' ? [] : undefined);
    if (access === 'public') continue;
    for (const authorization of ['', 'Bearer wrong']) {
      expect((await api(`${method.toUpperCase()} ${path}`, undefined, { authorization })).status, path).toBe(401);
    }
  }
  expect((await fetch(`${desk.url}/metrics`)).status).toBe(401);
});

test('of simultaneous claims by different staff, one wins', async () => {
  const { api, path } = await startWithQueued();
  const names = ['Kim', 'Lee', 'Max'];
  const claims = await Promise.all(names.map((name) => api(`POST ${path}/claim`, {}, { 'x-staff': name })));
  expect(claims.map(({ status }) => status).sort()).toEqual([200, 409, 409]);
  const winner = names[claims.findIndex(({ status }) => status === 200)];
  expect((await api(`POST ${path}/claim`, {}, { 'x-staff': winner })).body.assigneeName).toBe(winner);
  expect((await api(`POST ${path}/messages`, { text: 'mine' }, { 'x-staff': 'Noa' })).body.error.message).toContain(
    winner,
  );
});

test('a reply claims, is sent as typed, and is sent once however often its request is repeated', async () => {
  const { api, path, ana, desk } = await startWithQueued();
  const reply = { text: '*Hi* <Ana> & co\n# 1', requestKey: 'k1' };
  const [one, two] = await Promise.all([1, 2].map(() => api(`POST ${path}/messages`, reply)));
  expect([one.status, one.body.id]).toEqual([201, two.body.id]);
  await ana.say('reset');
  await desk.idle();
  expect(ana.received().slice(1)).toEqual([reply.text]);
  expect((await api(`GET ${path}`)).body.state).toBe('staff');
});

test('the bot drops its draft when staff take over mid-turn', async () => {
  const { customer, model, api, conversationOf } = await startDesk();
  const [ana, answering] = [customer(), gate()];
  model.behave = async () => void (await answering.opened);
  const webhook = ana.say('a question');
  await until(() => model.requests.length);
  await api(`POST /conversations/${(await conversationOf(ana)).id}/claim`);
  answering.open();
  await webhook;
  expect(ana.received()).toEqual([]);
});

test('after resolve the next message opens a new conversation, with no old handoff in its context', async () => {
  const { api, path, ana, model, conversationOf } = await startWithQueued();
  expect((await api(`POST ${path}/resolve`)).body.state).toBe('resolved');
  expect((await api(`POST ${path}/claim`)).status).toBe(409);
  await ana.ask('something new');
  expect(model.requests[0].messages.slice(1)).toEqual([{ role: 'user', content: 'something new' }]);
  expect(path).not.toContain((await conversationOf(ana)).id);
});

test('resolve refuses to bury a message that the caller has not seen', async () => {
  const { api, path, ana, transcriptOf } = await startWithQueued();
  const seenThrough = (await transcriptOf(ana)).at(-1).id;
  await ana.say('one more thing');
  expect((await api(`POST ${path}/resolve`, { seenThrough })).status).toBe(409);
});

test('a day of quiet resolves a conversation with the bot, but not one in the queue', async () => {
  const { customer, desk, ana, conversationOf } = await startWithQueued();
  const ben = customer();
  await ben.ask('hello');
  await desk.database.pool.query("UPDATE conversations SET last_message_at = now() - interval '25 hours'");
  await createQuietJob(desk.database, desk.changes).run();
  expect([(await conversationOf(ana)).state, (await conversationOf(ben)).state]).toEqual(['queued', 'resolved']);
});

test('paging skips and repeats nothing, and filters take their text literally', async () => {
  const { customer, api, path } = await startWithQueued();
  for (const text of ['100% wool', '100 wool', 'c', 'd']) await customer().ask(text);
  async function readAll(list: string) {
    const ids = [];
    for (let cursor = ''; cursor !== null; ) {
      const { items, next } = (await api(`GET ${list}?limit=1&cursor=${cursor}`)).body;
      ids.push(...items.map(({ id }) => id));
      cursor = next;
    }
    return ids;
  }
  for (const list of ['/conversations', `${path}/messages`]) {
    expect(await readAll(list)).toEqual((await api(`GET ${list}`)).body.items.map(({ id }) => id));
  }
  const count = async (query: string) => (await api(`GET /conversations?${query}`)).body.items.length;
  expect(await Promise.all(['state=&address=&q=', 'state=queued', 'q=100%25', 'q=WOOL', 'q=%00'].map(count))).toEqual([
    5, 1, 1, 2, 0,
  ]);
});

test('bad input gets an error that names the cause', async () => {
  const { api, path } = await startWithQueued();
  const errorOf = async (operation: string, body?: unknown) => {
    const { status, body: answer } = await api(operation, body);
    return `${status} ${answer.error.message}`;
  };
  expect(await errorOf('GET /conversations?state=open')).toMatch(/^400 state/);
  expect(await errorOf('GET /conversations?cursor=x')).toMatch(/^400 cursor/);
  expect(await errorOf('GET /conversations/nope/messages')).toMatch(/^404/);
  expect(await errorOf('GET /conversations/%E0/messages')).toMatch(/^400/);
  expect(await errorOf(`POST ${path}/messages`, { text: ' ' })).toMatch(/^400 text/);
  expect(await errorOf(`POST ${path}/messages`, Buffer.from('{oops'))).toMatch(/^400 .*JSON/);
  expect(await errorOf(`POST ${path}/messages`, { text: 'x'.repeat(2_000_000) })).toMatch(/^413/);
  expect(await errorOf('PATCH /settings', { timeZone: 'Mars/Base' })).toMatch(/^400 timeZone/);
});

test('a change of settings reaches another replica', async () => {
  const { api, addReplica } = await startDesk();
  const other = await addReplica();
  await api('PATCH /settings', { businessName: 'Acme' });
  await api('PATCH /settings', { keywords: ['lawyer'] });
  await until(() => other.settings.current().keywords.length);
  expect(other.settings.current().businessName).toBe('Acme');
});
