import { expect, test } from 'vitest';
import { storeMessage } from '../../../src/conversation/intake/intake.ts';
import { simulatedMessage } from '../../../src/conversation/simulator.ts';
import { callSql } from '../../../src/conversation/sql-calls.ts';
import { testDatabase } from '../../support/database.ts';

const storeNothing = (database) => callSql(database, 'store_message', 'nobody', {});

test('calls made together share one commit', async () => {
  const database = await testDatabase();
  const turns = await Promise.all(['a', 'b', 'c'].map((name) => storeMessage(database, simulatedMessage(name, name))));
  expect(turns.map((turn) => turn?.unanswered[0].text)).toEqual(['a', 'b', 'c']);
  expect(await database.query('SELECT count(DISTINCT xmin::text) FROM messages')).toEqual([{ count: 1 }]);
});

test('a call that fails, or waits for a lock, costs the others in its group nothing', async () => {
  const database = await testDatabase();
  const store = (name: string) => storeMessage(database, simulatedMessage(name, 'hello'));
  await store('locked');
  const staff = await database.pool.connect();
  await staff.query('BEGIN; SELECT FROM conversations FOR UPDATE');

  const [waiting, free] = [store('locked'), store('free')];
  await expect(storeNothing(database)).rejects.toThrow();
  expect(await free).toBeDefined();
  await staff.query('COMMIT');
  staff.release();
  expect((await waiting)?.unanswered).toHaveLength(2);
  expect(await database.prisma.message.count()).toBe(3);
});

test('a customer’s messages keep their order when their group fails, also ahead of those that come later', async () => {
  const database = await testDatabase();
  const store = (text: string) => storeMessage(database, simulatedMessage('ana', text));
  const texts = Array.from({ length: 30 }, (_, at) => `message ${at}`);

  const first = texts.slice(0, 20).map(store);
  await expect(storeNothing(database)).rejects.toThrow();
  await Promise.all([...first, ...texts.slice(20).map(store)]);
  const stored = await database.prisma.message.findMany({ orderBy: { id: 'asc' } });
  expect(stored.map(({ text }) => text)).toEqual(texts);
});

test('customers who are locked leave the connections to everybody else, however much they write', async () => {
  const database = await testDatabase();
  const store = (name: string) => storeMessage(database, simulatedMessage(name, 'hello'));
  const locked = ['a', 'b', 'c', 'd', 'e', 'f'];
  await Promise.all(locked.map(store));
  const staff = await database.pool.connect();
  await staff.query('BEGIN; SELECT FROM conversations FOR UPDATE');

  const waiting = [...locked, ...locked, ...locked].map(store);
  expect(await store('free')).toBeDefined();
  expect(await database.prisma.message.count()).toBe(locked.length + 1);
  await staff.query('COMMIT');
  staff.release();
  expect((await Promise.all(waiting)).at(-1)?.unanswered).toHaveLength(4);
});
