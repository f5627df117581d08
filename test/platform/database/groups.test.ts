import fc from 'fast-check';
import { expect, test } from 'vitest';
import { handOver, SILENCE } from '../../../src/conversation/dialogue/outcome.ts';
import { storeMessage } from '../../../src/conversation/intake/intake.ts';
import { simulatedMessage } from '../../../src/conversation/simulator.ts';
import { callSql } from '../../../src/conversation/sql-calls.ts';
import { commit } from '../../../src/conversation/turn/commit.ts';
import type { Database } from '../../../src/platform/database/database.ts';
import { testDatabase } from '../../support/database.ts';

const message = fc.record({
  who: fc.nat(7),
  // So few ids that some messages are duplicates.
  id: fc.nat(15),
  text: fc.constantFrom('where is it', 'how much', 'thanks', '👍', 'STOP', 'START', ''),
  sender: fc.constantFrom('shop', 'shop', 'shop', 'outlet'),
  parts: fc.constantFrom([], ['one'], ['one'], ['one', 'two']),
  handoff: fc.constantFrom(undefined, undefined, undefined, 'request'),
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
      const reply = { kind: 'text', parts, outcome: handoff ? handOver(handoff) : SILENCE, memory: {} };
      return turn && commit(database, turn, reply, { isPressing: pressing, canSendNow: false });
    });
    const results = await run(commits);
    const reports = results.flatMap((result, at) =>
      messages[at].statuses.map((status) => () => {
        const report = { message_id: result?.reply?.id, external_id: `reply-${round}-${at}`, status };
        return callSql(database, 'record_progress', report.external_id, {
          ...report,
          code: status === 'failed' ? '30008' : undefined,
        });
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

test('calls that share a group have the same results, and store the same, as one after another', async () => {
  const alone = await play(await testDatabase(), inTurn);
  expect(alone.told.flat()).toEqual(expect.arrayContaining(['stale', 'superseded', true, false, undefined]));
  expect(await play(await testDatabase(), together)).toEqual(alone);
});
