import { expect, test } from 'vitest';
import { startDesk } from '../support/desk.ts';
import { addUser, newVisitor, PASSWORD, signedIn } from '../support/staff.ts';

test('a new user signs in with a generated password, and a reset ends both it and their session', async () => {
  const { desk, api } = await startDesk();
  const { body: kim } = await api('POST /users', { name: 'Kim', email: 'Kim@Example.com' });
  expect(kim).toMatchObject({ email: 'kim@example.com', role: 'agent' });
  expect((await api('POST /users', { name: 'Other', email: 'KIM@example.com' })).status).toBe(409);
  expect((await api('GET /users')).body.items).toEqual([{ ...kim, password: undefined }]);
  const browser = newVisitor(desk.url);
  expect((await browser.api('POST /session', kim)).status).toBe(200);

  const { password } = (await api(`POST /users/${kim.id}/reset-password`)).body;

  expect((await browser.api('GET /conversations')).status).toBe(401);
  expect((await browser.api('POST /session', kim)).status).toBe(401);
  expect((await browser.api('POST /session', { ...kim, password })).status).toBe(200);
});

test('a disabled user is out at once, and their open conversation returns to the queue', async () => {
  const { desk, api, customer, conversationOf } = await startDesk();
  const kim = await signedIn(desk, 'Kim');
  const ana = customer();
  await ana.ask('I need a human');
  const { id } = await conversationOf(ana);
  await kim.api(`POST /conversations/${id}/claim`);
  const read = () => desk.database.prisma.conversation.findUniqueOrThrow({ where: { id } });
  const before = await read();
  expect(before).toMatchObject({ state: 'staff', assigneeId: kim.id });

  await api(`PATCH /users/${kim.id}`, { disabled: true });

  expect((await kim.api('GET /conversations')).status).toBe(401);
  const after = await read();
  expect(after).toMatchObject({
    state: 'queued',
    handoffReason: 'transfer',
    assigneeId: null,
    queuedAt: before.queuedAt,
  });
  expect(after.version).toBeGreaterThan(before.version);
  expect(await desk.database.prisma.message.count({ where: { text: { contains: 'Kim was disabled' } } })).toBe(1);
  expect(await desk.accounts.listStaff()).toEqual([]);
  const signIn = () => kim.api('POST /session', { email: kim.email, password: PASSWORD });
  expect(await signIn()).toMatchObject({ status: 403, cookies: [] });

  await api(`PATCH /users/${kim.id}`, { disabled: false });
  expect((await kim.api('GET /conversations')).status).toBe(401);
  expect((await signIn()).status).toBe(200);
});

test('a change of role holds for a session that is already open', async () => {
  const { desk, api } = await startDesk();
  await addUser(desk, 'Ana', 'admin');
  const kim = await signedIn(desk, 'Kim', 'admin');
  expect((await kim.api('GET /users')).status).toBe(200);
  await api(`PATCH /users/${kim.id}`, { role: 'agent' });
  expect((await kim.api('GET /users')).status).toBe(403);
});

test('the last admin stays, even when the last two are removed at the same moment', async () => {
  const { desk, api } = await startDesk();
  const [ana, kim] = await Promise.all([addUser(desk, 'Ana', 'admin'), addUser(desk, 'Kim', 'admin')]);
  const answers = await Promise.all([
    api(`PATCH /users/${ana.id}`, { disabled: true }),
    api(`PATCH /users/${kim.id}`, { role: 'agent' }),
  ]);
  expect(answers.map(({ status }) => status).sort()).toEqual([200, 409]);
  expect(await desk.accounts.setup.isNeeded()).toBe(false);
});
