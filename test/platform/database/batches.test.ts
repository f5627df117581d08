import fc from 'fast-check';
import { expect, test } from 'vitest';
import { storeMessage } from '../../../src/conversation/intake/intake.ts';
import { simulatedMessage } from '../../../src/conversation/simulator.ts';
import { commit } from '../../../src/conversation/turn/commit.ts';
import { type Database, withRollback } from '../../../src/platform/database/database.ts';
import { testDatabase } from '../../support/database.ts';

const message = fc.record({
  who: fc.nat(7),
  // So few ids that some messages are duplicates.
  id: fc.nat(15),
  text: fc.constantFrom('where is it', 'how much', 'thanks', '👍', 'STOP', 'START', ''),
  sender: fc.constantFrom('shop', 'shop', 'shop', 'outlet'),
  parts: fc.constantFrom([], ['one'], ['one'], ['one', 'two']),
  handoff: fc.constantFrom(undefined, undefined, undefined, 'requested'),
  pressing: fc.boolean(),
  statuses: fc.constantFrom([], ['sent'], ['sent', 'read', 'delivered'], ['sent', 'failed'], ['failed', 'failed']),
});
const rounds = fc.sample(fc.array(message, { minLength: 2, maxLength: 16, size: 'max' }), { seed: 7, numRuns: 24 });

async function inTurn(calls) {
  const results = [];
  for (const call of calls) results.push(await call());
  return results;
}
const together = (calls) => Promise.all(calls.map((call) => call()));

/** Stores, answers and reports on each round's messages. Returns what the callers were told, and what is stored. */
async function play(database: Database, run: typeof inTurn) {
  const told = [];
  for (const [round, messages] of rounds.entries()) {
    const stores = messages.map(({ who, id, text, sender }) => () => {
      const inbound = simulatedMessage(`${who}-${Math.floor(round / 6)}`, text);
      return storeMessage(database, { ...inbound, sender, externalId: `${inbound.address}-${id}` });
    });
    const turns = await run(stores);
    const commits = turns.map((turn, at) => async () => {
      const { parts, handoff, pressing } = messages[at];
      const terms = { pressing, inline: false, direct: false, latencyMs: 1 };
      return turn && commit(database, turn, { kind: 'text', parts, handoff }, terms);
    });
    const results = await run(commits);
    const reports = results.flatMap((result, at) =>
      messages[at].statuses.map((status) => () => {
        const report = { messageId: result?.messageId, externalId: `reply-${round}-${at}`, status };
        return database.call('record_progress', { ...report, code: status === 'failed' ? '30008' : undefined });
      }),
    );
    await run(reports);
    told.push(
      turns.map(
        (turn) => turn && [turn.customer.address, turn.state, turn.unanswered.map(({ kind, text }) => kind + text)],
      ),
      results.map((result) => (result?.outcome === 'committed' ? result.more : result?.outcome)),
    );
    await database.query(`UPDATE conversations SET state = 'resolved', resolution = 'staff', resolved_at = now()
      WHERE state = 'queued' AND version > 2`);
  }
  const stored = await database.query(`
    SELECT u.address, u.opted_out, c.sender, c.state, c.version, c.handoff_reason, c.due_at IS NULL AS is_settled,
      (SELECT json_agg(json_build_array(author, kind, text, status, external_id, error_code, id > c.answered_through) ORDER BY id)
       FROM messages WHERE conversation_id = c.id) AS messages
    FROM conversations c JOIN customers u ON u.id = c.customer_id ORDER BY u.address, c.sender, c.created_at`);
  return { told, stored };
}

test('calls that share a batch have the same results, and store the same, as one after another', async () => {
  const alone = await play(await testDatabase(), inTurn);
  expect(alone.told.flat()).toEqual(expect.arrayContaining(['stale', 'superseded', true, false, undefined]));
  expect(await play(await testDatabase(), together)).toEqual(alone);
});

const PAGES_READ = `SELECT relname, pg_stat_get_xact_blocks_fetched(oid) AS pages FROM pg_class
  WHERE relnamespace = current_schema()::regnamespace AND relkind IN ('r', 'i')`;

async function answer(database: Database, customer: string) {
  const turn = await storeMessage(database, simulatedMessage(customer, 'hello'));
  const terms = { pressing: false, inline: true, direct: false, latencyMs: 1 };
  const { messageId } = await commit(database, turn, { kind: 'text', parts: ['hi'] }, terms);
  await database.call('mark_carried', { ids: [messageId], checkAfterMs: 1000 });
  await database.call('record_progress', { messageId, externalId: `reply-${messageId}`, status: 'delivered' });
}

test('plans that were made for a desk with one customer do not outlast its first rush', async () => {
  await withRollback(await testDatabase(), async (database) => {
    await answer(database, 'first');
    await database.query('ANALYZE');
    await answer(database, 'first');
    await database.query(`
      WITH u AS (INSERT INTO customers (channel, address, sender, last_inbound_at)
                 SELECT 'simulator', n, 'simulator', now() FROM generate_series(1, 5000) n RETURNING id),
      a AS (INSERT INTO aliases (key, hidden, customer_id) SELECT id, false, id FROM u),
      c AS (INSERT INTO conversations (customer_id, channel) SELECT id, 'simulator' FROM u RETURNING id, customer_id)
      INSERT INTO messages (conversation_id, customer_id, author, kind, text, external_id, status)
      SELECT id, customer_id, 'customer', 'text', 'hello', id, 'received' FROM c`);
    await Promise.all(Array.from({ length: 30 }, (_, customer) => answer(database, `rush ${customer}`)));

    const before = new Map((await database.query(PAGES_READ)).map(({ relname, pages }) => [relname, pages]));
    for (const customer of ['first', 'last']) await answer(database, customer);
    const read = (await database.query(PAGES_READ)).map(({ relname, pages }) => [relname, pages - before.get(relname)]);
    expect(read.filter(([, pages]) => pages > 0)).not.toEqual([]);
    expect(read.filter(([, pages]) => pages > 100)).toEqual([]);
  });
});
