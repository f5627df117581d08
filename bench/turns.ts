// Turns a second with an instant model, beside a baseline, and again with a long log: npm run bench turns [CONVERSATIONS]
import { updateSearchIndex } from '../src/inbox/search/word-index.ts';
import { summariseAll } from '../src/insights/summaries.ts';
import type { Database } from '../src/platform/database/database.ts';
import { generateHistory, MESSAGES_PER_CONVERSATION } from './support/history.ts';
import { BASELINE, DESKHAND, percentile, type Stage, startStage, withDatabase } from './support/stage.ts';

const ROUNDS = 3;
const AT_ONCE = 32;
const TURNS_EACH = 5;

let customers = 0;

async function drive(stage: Stage, turns: number, atOnce: number): Promise<{ times: number[]; perSecond: number }> {
  const times: number[] = [];
  const started = performance.now();
  let left = turns / TURNS_EACH;
  async function converse(): Promise<void> {
    while (left-- > 0) {
      const address = `whatsapp:+1666${1_000_000 + customers++}`;
      for (let turn = 1; turn <= TURNS_EACH; turn += 1)
        times.push(await stage.ask(address, `Where is parcel ${turn}?`));
    }
  }
  await Promise.all(Array.from({ length: atOnce }, converse));
  return { times, perSecond: (1000 * turns) / (performance.now() - started) };
}

async function measure(program: string[], database: Database): Promise<Record<string, number>> {
  const stage = await startStage(program, database, { BURST_WAIT_MS: '0' });
  try {
    // The baseline asks for none.
    stage.twilio.callbacks = [];
    await drive(stage, 1000, AT_ONCE);
    const busy = await drive(stage, 2500, AT_ONCE);
    const alone = await drive(stage, 200, 1);
    return {
      'turns/s': busy.perSecond,
      'p99 ms': percentile(busy.times, 0.99),
      'p50 ms alone': percentile(alone.times, 0.5),
      lost: [...busy.times, ...alone.times].filter(Number.isNaN).length,
    };
  } finally {
    await stage.close();
    // With no callbacks, the next round would begin by looking up this one's replies.
    await database.query('UPDATE messages SET due_at = NULL WHERE due_at IS NOT NULL');
  }
}

function summarise(rounds: Record<string, number>[]): Record<string, number> {
  const figures = Object.keys(rounds[0] ?? {});
  const share = (figure: string): number => (figure === 'lost' ? 1 : 0.5);
  return Object.fromEntries(
    figures.map((figure) => [
      figure,
      percentile(
        rounds.map((round) => round[figure] ?? 0),
        share(figure),
      ),
    ]),
  );
}

const conversations = Number(process.argv[2] ?? 100_000);

await withDatabase((long) =>
  withDatabase(async (empty) => {
    await generateHistory(long, conversations);
    // What the background jobs would have done as the log grew.
    await summariseAll(long);
    for (const _pass of [1, 2]) await updateSearchIndex(long, 0);
    await long.pool.query('VACUUM ANALYZE');
    await long.pool.query('CHECKPOINT');

    const cases = [
      ['Baseline', BASELINE, empty],
      ['Deskhand', DESKHAND, empty],
      [`Deskhand, ${conversations * MESSAGES_PER_CONVERSATION} messages logged`, DESKHAND, long],
    ] as const;
    const rounds = new Map<string, Record<string, number>[]>();
    for (let round = 0; round < ROUNDS; round += 1) {
      await empty.pool.query('TRUNCATE customers CASCADE');
      for (const [name, program, database] of cases) {
        rounds.set(name, [...(rounds.get(name) ?? []), await measure(program, database)]);
      }
    }
    console.table(Object.fromEntries([...rounds].map(([name, each]) => [name, summarise(each)])));
  }),
);
