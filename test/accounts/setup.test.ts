import { expect, test } from 'vitest';
import { startDesk } from '../support/desk.ts';
import { addUser, newVisitor, PASSWORD } from '../support/staff.ts';

const tokenOf = (link: string | undefined) => new URL(String(link)).hash.slice(1);
const admin = (name: string, token: string) => ({ token, name, email: `${name}@example.com`, password: PASSWORD });

test("one replica's link creates the first admin on another, and signs them in", async () => {
  const { desk, addReplica } = await startDesk();
  const token = tokenOf(await desk.accounts.setup.createLink(desk.url));
  expect(JSON.stringify(await desk.database.prisma.setupLink.findMany())).not.toContain(token);
  const { api } = newVisitor((await addReplica()).url);
  expect((await api('GET /session')).body).toMatchObject({ user: null, needsSetup: true });

  // A mistake in the form does not use the link up.
  const short = await api('POST /setup', { ...admin('ana', token), password: 'short' });
  expect(short.body.error.message).toBe('password: must be at least 10 characters');
  expect((await api('POST /setup', admin('ana', token))).status).toBe(201);

  expect((await api('GET /session')).body).toMatchObject({ user: { name: 'ana', role: 'admin' }, needsSetup: false });
  expect(await desk.accounts.setup.createLink(desk.url)).toBeUndefined();
});

test('of several who race with the same link or different ones, one becomes admin', async () => {
  const { desk, addReplica } = await startDesk();
  const urls = [desk.url, (await addReplica()).url];
  const tokens = await Promise.all(urls.map((url) => desk.accounts.setup.createLink(url).then(tokenOf)));
  const answers = await Promise.all(
    [0, 1, 2, 3].map((each) => newVisitor(urls[each % 2]).api('POST /setup', admin(`u${each}`, tokens[each >> 1]))),
  );
  expect(answers.filter(({ status }) => status === 201)).toHaveLength(1);
  expect(await desk.accounts.users.list()).toHaveLength(1);
});

test('a wrong link, an expired one and one that an admin has overtaken create nobody', async () => {
  const { desk } = await startDesk();
  const { api } = newVisitor(desk.url);
  const expired = tokenOf(await desk.accounts.setup.createLink(desk.url));
  await desk.database.prisma.setupLink.updateMany({ data: { expiresAt: new Date(0) } });
  const overtaken = tokenOf(await desk.accounts.setup.createLink(desk.url));

  for (const token of ['', 'wrong', expired]) expect((await api('POST /setup', admin('eve', token))).status).toBe(403);
  await addUser(desk, 'Ana', 'admin');
  expect((await api('POST /setup', admin('eve', overtaken))).status).toBe(409);
  expect(await desk.accounts.users.list()).toMatchObject([{ name: 'Ana' }]);
});
