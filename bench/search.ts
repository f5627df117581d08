// Measures search on generated passages, in a PostgreSQL server of its own: npm run bench search [PASSAGES...]
import { execFileSync } from 'node:child_process';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { fileURLToPath } from 'node:url';
import type { Embedder } from '../src/knowledge/embedder.ts';
import { createKnowledgeBase, type KnowledgeBase } from '../src/knowledge/knowledge-base.ts';
import { ENGLISH_MODEL } from '../src/knowledge/local-model/files/catalogue.ts';
import { LocalModel } from '../src/knowledge/local-model/local-model.ts';
import { createCleanup } from '../src/platform/cleanup.ts';
import { connectDatabase, type Database } from '../src/platform/database/database.ts';
import { openDatabase } from '../src/platform/database/open.ts';
import { watchTable } from '../src/platform/database/revisions.ts';
import { createLog } from '../src/platform/health/log.ts';
import { sleep } from '../src/platform/timing.ts';
import { fetchModel, modelStore } from '../test/support/local-models.ts';
import { createWriter, seededRandom } from './generated-text.ts';

const QUERIES = 500;
const WARM_UP = 50;
const EDITS = 5;
const FOR_HIRE = 'canoe tent bicycle helmet rucksack stove hammock lantern snorkel compass'.split(' ');
const DIMENSIONS = 384;

/** The English model. Embedding all the passages would take an hour, so until `wake` it makes vectors up. */
async function openEmbedder(): Promise<Embedder & { wake(): void; close(): void }> {
  await fetchModel(ENGLISH_MODEL);
  const model = new LocalModel(ENGLISH_MODEL, modelStore.folderOf(ENGLISH_MODEL));
  await model.load();
  const random = seededRandom(1);
  let awake = false;
  return {
    model: 'generated',
    local: true,
    embed: async (texts, signal) =>
      awake ? model.embed(texts, signal) : texts.map(() => new Float32Array(DIMENSIONS).map(() => random() - 0.5)),
    wake: () => {
      awake = true;
    },
    close: () => model.close(),
  };
}

/** From the write until the new text is embedded and found, with the wait for the desk to notice it. */
async function timeEdit(database: Database, knowledge: KnowledgeBase, edit: number): Promise<number> {
  const [id, title] = [`passage-${edit}`, `Can I hire a ${FOR_HIRE[edit]}?`];
  const start = performance.now();
  await database.prisma.article.update({ where: { id }, data: { title } });
  while (!(await knowledge.search(title)).hits.some(({ article }) => article.title === title)) await sleep(20);
  await knowledge.embedded();
  return performance.now() - start;
}

async function megabytesInUse(): Promise<number> {
  // Buffers are freed a little after the collection that finds them.
  globalThis.gc?.();
  await sleep(200);
  globalThis.gc?.();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  return (heapUsed + arrayBuffers) / 1e6;
}

async function storePassages(database: Database, count: number): Promise<void> {
  const writer = createWriter();
  await database.query('TRUNCATE articles, embeddings CASCADE');
  for (let start = 0; start < count; start += 1000) {
    const data = Array.from({ length: Math.min(1000, count - start) }, (_, at) => writer.article(start + at));
    await database.prisma.article.createMany({ data });
  }
}

async function measure(database: Database, withModel: boolean): Promise<object> {
  const queries = (await database.prisma.article.findMany({ take: WARM_UP + QUERIES })).map(createWriter().query);
  const embedder = withModel ? await openEmbedder() : undefined;
  const embedders = embedder && { choose: async (): Promise<Embedder> => embedder, close: embedder.close };
  const before = await megabytesInUse();
  const knowledge = createKnowledgeBase({ database, log: createLog('warn'), samples: [], embedders });
  const started = performance.now();
  const stopWatching = await watchTable(database, 'articles', knowledge.refresh);
  const buildMs = performance.now() - started;
  await knowledge.embedded();
  const megabytes = (await megabytesInUse()) - before;
  embedder?.wake();

  const times: number[] = [];
  for (const query of queries) {
    const start = performance.now();
    await knowledge.search(query);
    times.push(performance.now() - start);
  }
  const sorted = times.slice(WARM_UP).sort((a, b) => a - b);

  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  const edits: number[] = [];
  for (let edit = 0; edit < EDITS; edit++)
    edits.push(await timeEdit(database, knowledge, 2 * edit + Number(withModel)));
  stopWatching();
  stalls.disable();
  await knowledge.close();

  const rounded = (value = Number.NaN): number => Number(value.toFixed(1));
  return {
    'local model': withModel,
    'p50 ms': rounded(sorted[Math.floor(sorted.length * 0.5)]),
    'p95 ms': rounded(sorted[Math.floor(sorted.length * 0.95)]),
    MB: Math.round(megabytes),
    'first build s': rounded(buildMs / 1000),
    'slowest edit s': rounded(Math.max(...edits) / 1000),
    'stall p99 ms': rounded(stalls.percentile(99) / 1e6),
    'stall max ms': rounded(stalls.max / 1e6),
  };
}

/** A process for each case, so that one's memory is not counted in the next. */
function measureApart(url: string, kind: 'words' | 'embeddings'): object {
  const args = [...process.execArgv, '--expose-gc', fileURLToPath(import.meta.url), '--case', url, kind];
  return JSON.parse(execFileSync(process.execPath, args, { encoding: 'utf8' }));
}

async function measureAll(sizes: number[]): Promise<void> {
  const folder = mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
  const cleanup = createCleanup(console.error);
  cleanup.add(() => rmSync(folder, { recursive: true, force: true }));
  try {
    const dataDir = join(folder, 'data');
    const database = await openDatabase({ databaseUrl: undefined, databasePoolSize: 2, dataDir }, cleanup);
    for (const passages of sizes) {
      await storePassages(database, passages);
      const rows = [measureApart(database.url, 'words'), measureApart(database.url, 'embeddings')];
      console.table(rows.map((row) => ({ passages, ...row })));
    }
  } finally {
    await cleanup.run();
  }
}

const args = process.argv.slice(2);
if (args[0] === '--case') {
  const database = connectDatabase(args[1] ?? '');
  console.log(JSON.stringify(await measure(database, args[2] === 'embeddings')));
  await database.close();
} else {
  await measureAll(args.length > 0 ? args.map(Number) : [10_000, 100_000]);
}
