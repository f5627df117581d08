import { expect, test } from 'vitest';
import { ATTEMPT_LIMITS, limitAttempts } from '../../src/accounts/attempts.ts';
import { testDatabase } from '../support/database.ts';
import { startDesk, type TestDesk } from '../support/desk.ts';
import { addUser, newVisitor, PASSWORD, signedIn } from '../support/staff.ts';

const from = (addresses: string) => ({ 'x-forwarded-for': addresses });

/** Stands in for a client's wrong passwords, which are slow to check by design. */
async function useUp({ desk }: TestDesk, client: string) {
  for (let each = 0; each < ATTEMPT_LIMITS.client; each++) {
    await limitAttempts(desk.database, { client }, () => Promise.reject(new Error('wrong'))).catch(() => {});
  }
}

test("guesses at one account share a limit across clients and replicas, which spares its owner's browser", async () => {
  const { desk, addReplica } = await startDesk();
  const { email, api } = await signedIn(desk, 'Ana');
  const urls = [desk.url, (await addReplica()).url];
  const guesses = await Promise.all(
    Array.from({ length: ATTEMPT_LIMITS.account + 3 }, (_, each) =>
      newVisitor(urls[each % 2]).api('POST /session', { email, password: 'guess' }, from(`192.0.2.${each}`)),
    ),
  );
  expect(guesses.filter(({ status }) => status === 401)).toHaveLength(ATTEMPT_LIMITS.account);

  const right = { email, password: PASSWORD };
  const { cookie } = await signedIn(desk, 'Kim');
  const refused = await newVisitor(desk.url).api('POST /session', right, { cookie });
  expect(refused.body.error).toEqual({ code: 'rate_limited', message: expect.stringContaining('15 minutes') });
  expect((await api('POST /session', right)).status).toBe(200);

  await desk.database.prisma.signInAttempt.updateMany({ data: { resetsAt: new Date(0) } });
  expect((await newVisitor(desk.url).api('POST /session', right)).status).toBe(200);
});

test('behind a proxy, a client over its limit cannot pass as another, and others still sign in', async () => {
  const started = await startDesk();
  const { email } = await addUser(started.desk, 'Ana');
  await useUp(started, '192.0.2.1');
  const signIn = (addresses: string) =>
    newVisitor(started.desk.url).api('POST /session', { email, password: PASSWORD }, from(addresses));
  expect((await signIn('192.0.2.99, 192.0.2.1')).status).toBe(429);
  expect((await signIn('192.0.2.2')).status).toBe(200);
});

test('with no proxy, X-Forwarded-For is ignored', async () => {
  const started = await startDesk({ PROXY_HOPS: '0' });
  await useUp(started, '127.0.0.1');
  const guess = { email: 'ana@example.com', password: 'guess' };
  expect((await newVisitor(started.desk.url).api('POST /session', guess, from('192.0.2.2'))).status).toBe(429);
});

test('right passwords count towards no limit', async () => {
  const database = await testDatabase();
  for (let each = 0; each <= ATTEMPT_LIMITS.account; each++) {
    await expect(limitAttempts(database, { account: 'ana@example.com' }, async () => 'in')).resolves.toBe('in');
  }
});
