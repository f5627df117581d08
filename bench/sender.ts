// Holds a WhatsApp sender's full rate, with a slow model: npm run bench sender [PER_SECOND [SECONDS [REPLICAS]]]
import { MINUTE, SECOND, sleep } from '../src/platform/timing.ts';
import { createWriter } from './generated-text.ts';
import { DESKHAND, percentile, startStage, withDatabase } from './support/stage.ts';

/** An upgraded sender's. An ordinary one has 80. */
const PER_SECOND = Number(process.argv[2] ?? 400);
const MODEL_MS = 2 * SECOND;
const ARTICLES = 1000;
/** Each writes every 20 s, well inside the rate limit. */
const CUSTOMERS = 20 * PER_SECOND;
const SLICES = 4;
/** A desk that cannot keep up must still answer everyone, only later. */
const PATIENCE_MS = 15 * MINUTE;

const seconds = Number(process.argv[3] ?? 120);
const replicas = Number(process.argv[4] ?? 1);

await withDatabase(async (database, cleanup) => {
  const writer = createWriter();
  const articles = Array.from({ length: ARTICLES }, (_, number) => writer.article(number));
  await database.prisma.article.createMany({ data: articles });
  const variables = {
    SENDS_PER_SECOND: String(PER_SECOND),
    // Enough for the model's time at this rate.
    MODEL_CONCURRENCY: String(Math.max(512, (1.25 * PER_SECOND * MODEL_MS) / SECOND)),
  };
  const stage = await startStage(DESKHAND, database, variables, replicas);
  cleanup.add(stage.close);
  stage.model.behave = async () => void (await sleep(MODEL_MS));
  while ((await database.prisma.embedding.count()) < ARTICLES) await sleep(200);

  const turns: Promise<number>[] = [];
  const memory: number[] = [];
  const before = await stage.work();
  const started = performance.now();
  for (let sent = 0; sent < seconds * PER_SECOND; sent += 1) {
    // On schedule whatever the server does, so that a stall shows as latency.
    await sleep(started + (sent * SECOND) / PER_SECOND - performance.now());
    const about = articles[sent % ARTICLES];
    if (about)
      turns.push(stage.ask(`whatsapp:+1666${1_000_000 + (sent % CUSTOMERS)}`, writer.query(about), PATIENCE_MS));
    if (sent % PER_SECOND === 0) memory.push(stage.megabytes());
  }
  const added = (await Promise.all(turns)).map((time) => time - MODEL_MS);

  const describe = (from: number, to: number): [string, object] => {
    const times = added.slice(from * PER_SECOND, to * PER_SECOND);
    const answered = times.filter((time) => !Number.isNaN(time));
    const figures = { 'added p50 ms': percentile(answered, 0.5), 'added p99 ms': percentile(answered, 0.99) };
    return [
      `${from}-${to} s`,
      {
        messages: times.length,
        lost: times.length - answered.length,
        ...figures,
        'peak MB': Math.max(...memory.slice(from, to)),
      },
    ];
  };
  const slices = Array.from({ length: SLICES }, (_, slice) =>
    describe((slice * seconds) / SLICES, ((slice + 1) * seconds) / SLICES),
  );
  console.table(Object.fromEntries([...slices, describe(0, seconds)]));

  const spent = Object.entries(await stage.work()).map(([part, ms]) => [
    part,
    Number(((ms - (before[part] ?? 0)) / turns.length).toFixed(2)),
  ]);
  console.table({ 'processor ms a message': Object.fromEntries(spent) });
});
