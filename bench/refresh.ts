// Times the refresh of a large catalogue on the web in which a few prices have changed, and counts what is embedded
// again: npm run bench refresh [PRODUCTS] [CHANGES]. The embeddings come from a stand-in, so their own time is not in it.
import { Articles } from '../src/knowledge/articles.ts';
import type { Embedder } from '../src/knowledge/embedder.ts';
import { Importer } from '../src/knowledge/import/importer.ts';
import { totalOf } from '../src/knowledge/import/outcome.ts';
import { listWebSources } from '../src/knowledge/import/refresh.ts';
import { createKnowledgeBase } from '../src/knowledge/knowledge-base.ts';
import { createLog } from '../src/platform/health/log.ts';
import { SECOND } from '../src/platform/timing.ts';
import { serveLoopback } from '../test/support/loopback.ts';
import { withDatabase } from './support/stage.ts';

const LIMIT_MS = 10 * SECOND;
const products = Number(process.argv[2] ?? 10_000);
const changes = Number(process.argv[3] ?? 100);

function catalogue(raised: number): string {
  const rows = Array.from({ length: products }, (_, at) => {
    const price = 10 + (at % 90) + Number(at < raised);
    return `Dress ${at},Sewn in small batches from cloth number ${at}.,Linen,"S, M, L",£${price}.50,${at % 7}`;
  });
  return ['Product,Description,Fabric,Sizes,Price,Stock', ...rows].join('\n');
}

/** The products of which any text has been embedded. Each has more than one. */
const embedded = new Set<string>();
const embedder: Embedder = {
  model: 'stand-in',
  async embed(texts) {
    for (const text of texts) embedded.add(/Dress \d+/.exec(text)?.[0] ?? '');
    embedded.delete('');
    return texts.map(() => Float32Array.from({ length: 384 }, () => Math.random() - 0.5));
  },
};
const embedders = { choose: async () => embedder };

await withDatabase(async (database, cleanup) => {
  let sheet = catalogue(0);
  const site = await serveLoopback(({ url, response }) =>
    url.pathname === '/prices.csv'
      ? response.setHeader('content-type', 'text/csv').end(sheet)
      : response.writeHead(404).end(),
  );
  cleanup.add(site.close);
  const articles = new Articles(database);
  const importer = new Importer(articles, { allowPrivate: true });
  const knowledge = createKnowledgeBase({ database, log: createLog('warn'), samples: [], embedders });
  cleanup.add(knowledge.close);

  async function measure(
    work: () => Promise<Parameters<typeof totalOf>[0]>,
  ): Promise<Record<'embedded' | 'storedMs' | 'ms', number>> {
    embedded.clear();
    const started = performance.now();
    const counts = totalOf(await work());
    const storedMs = Math.round(performance.now() - started);
    await knowledge.refresh();
    await knowledge.embedded();
    return { ...counts, embedded: embedded.size, storedMs, ms: Math.round(performance.now() - started) };
  }

  const first = await measure(() => importer.fromUrl(`${site.url}/prices.csv`));
  sheet = catalogue(changes);
  const [source] = await listWebSources(articles);
  if (!source) throw new Error('The catalogue was not imported.');
  const refresh = await measure(() => importer.refresh(source));
  console.table({ first, refresh });
  if (refresh.ms > LIMIT_MS || refresh.embedded !== changes) process.exitCode = 1;
});
