import fc from 'fast-check';
import { expect, test } from 'vitest';
import { COMMON_WORD, generateHistory } from '../../../bench/support/history.ts';
import { searchConversations } from '../../../src/inbox/search/search.ts';
import { updateSearchIndex } from '../../../src/inbox/search/word-index.ts';
import { toSearchQuery, toSearchVector } from '../../../src/inbox/search/words.ts';
import { testDatabase } from '../../support/database.ts';
import { startDesk } from '../../support/desk.ts';

test('a message is found at once by its words in any script, its customer’s name or part of a number', async () => {
  const { api, customer } = await startDesk();
  const [jose, mei] = [customer('whatsapp:+447700900123'), customer()];
  await jose.ask('My Réfund for FH-48213', { fields: { ProfileName: 'José Núñez' } });
  await mei.ask('我想申请退款 ขอคืนเงินได้ไหม ما هي سياسة الإرجاع');
  const find = async (q: string) =>
    (await api(`GET /inbox?q=${encodeURIComponent(q)}`)).body.items.map(({ customer }) => customer.address);

  for (const q of ['refund', 'REFU', 'fh48213', '821', 'nunez', 'jose refund', '07700 900123', '+44 7700', '90012']) {
    expect(await find(q), q).toEqual([jose.address]);
  }
  for (const q of ['退款', '款', 'คืนเงิน', 'ارجاع']) expect(await find(q), q).toEqual([mei.address]);
  for (const q of ['款退', 'refund parcel', "'&|!:*", '%']) expect(await find(q), q).toEqual([]);
});

test('the index follows a message that changes or is deleted, also long after it was indexed', async () => {
  const database = await testDatabase();
  await generateHistory(database, 3);
  for (const _pass of [1, 2]) await updateSearchIndex(database, 0);
  const count = async (text: string) => (await searchConversations(database, text, { limit: 5 })).items.length;

  await database.prisma.message.update({ where: { id: 1 }, data: { transcript: 'zeppelin' } });
  expect(await count('zeppelin')).toBe(1);
  await database.prisma.message.delete({ where: { id: 1 } });
  expect([await count('zeppelin'), await database.prisma.messageWords.count()]).toEqual([0, 29]);
});

test('paging through a search skips and repeats nothing', async () => {
  const database = await testDatabase();
  await generateHistory(database, 25);
  const ids: string[] = [];
  for (let cursor: string | null = ''; cursor !== null; ) {
    const { items, next } = await searchConversations(database, COMMON_WORD, { limit: 10, cursor });
    ids.push(...items.map(({ id }) => id));
    cursor = next;
  }
  const all = await database.prisma.conversation.findMany({ orderBy: { createdAt: 'desc' } });
  expect(ids).toEqual(all.map(({ id }) => id));
});

test('any text that has words finds itself', async () => {
  const database = await testDatabase();
  const texts = fc
    .sample(fc.string({ unit: 'grapheme', maxLength: 60 }), { seed: 5, numRuns: 500 })
    .filter(toSearchQuery);
  const missed = await database.query(
    'SELECT query FROM unnest($1::text[], $2::text[]) t (words, query) WHERE NOT words::tsvector @@ query::tsquery',
    [texts.map(toSearchVector), texts.map(toSearchQuery)],
  );
  expect(missed).toEqual([]);
});
