import { expect, test } from 'vitest';
import { storeMessage } from '../../../src/conversation/intake/intake.ts';
import { simulatedMessage } from '../../../src/conversation/simulator.ts';
import { testDatabase } from '../../support/database.ts';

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
  await expect(database.call('store_message', {})).rejects.toThrow();
  expect(await free).toBeDefined();
  await staff.query('COMMIT');
  staff.release();
  expect((await waiting)?.unanswered).toHaveLength(2);
  expect(await database.prisma.message.count()).toBe(3);
});
