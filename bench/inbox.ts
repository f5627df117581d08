// Measures the inbox over HTTP on generated history, in a PostgreSQL server of its own:
// npm run bench inbox [CONVERSATIONS] [FOLDER]. Generating takes minutes, so data in a FOLDER is kept for the next run.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { openDesk } from '../src/app/open-desk.ts';
import { type Config, parseConfig } from '../src/config/config.ts';
import type { Desk } from '../src/http/desk.ts';
import { updateSearchIndex } from '../src/inbox/search/word-index.ts';
import {
  BYGONE_WORD,
  COMMON_WORD,
  generateHistory,
  MESSAGES_PER_CONVERSATION,
  numberOf,
  RARE_WORD,
} from './support/history.ts';

const REQUESTS = 40;
const WARM_UP = 3;

async function fill({ database }: Desk, conversations: number): Promise<void> {
  console.error(`Preparing ${conversations} conversations and ${conversations * MESSAGES_PER_CONVERSATION} messages`);
  if ((await database.prisma.conversation.count()) === 0) await generateHistory(database, conversations);
  // The second pass finds that nothing was missed, as the job's does a minute later.
  for (const _pass of [1, 2]) await updateSearchIndex(database, 0);
  await database.pool.query('VACUUM ANALYZE message_words');
}

async function casesFor({ database }: Desk, conversations: number): Promise<Record<string, (turn: number) => string>> {
  const ids = await database.query<{ id: string }>('SELECT id FROM conversations ORDER BY id LIMIT 100');
  const someone = (turn: number): number => 1 + ((turn * 7919) % conversations);
  const search = (text: string): string => `/inbox?q=${encodeURIComponent(text)}`;
  return {
    Waiting: () => '/inbox?list=waiting',
    Mine: () => '/inbox?list=mine',
    Team: () => '/inbox?list=team',
    Bot: () => '/inbox?list=bot',
    Resolved: () => '/inbox?list=resolved',
    Counts: () => '/inbox/counts',
    Transcript: (turn) => `/conversations/${ids[turn % ids.length]?.id}/messages?from=newest`,
    'Side panel': (turn) => `/conversations/${ids[turn % ids.length]?.id}/panel`,
    'Search: rare word': () => search(RARE_WORD),
    'Search: common word': () => search(COMMON_WORD),
    'Search: common only long ago': () => search(BYGONE_WORD),
    'Search: absent word': () => search('xylophone'),
    'Search: common and rare word': () => search(`${COMMON_WORD} ${RARE_WORD}`),
    'Search: name': () => search('jose'),
    'Search: part of a number': (turn) => search(numberOf(someone(turn)).slice(-6)),
  };
}

async function measure(url: string, { adminToken }: Config, pathOf: (turn: number) => string): Promise<object> {
  const headers = { authorization: `Bearer ${adminToken}`, 'x-staff': 'Agent 1' };
  const times: number[] = [];
  let items: number | undefined;
  for (let turn = 0; turn < WARM_UP + REQUESTS; turn += 1) {
    const started = performance.now();
    const response = await fetch(`${url}/api/v1${pathOf(turn)}`, { headers });
    if (!response.ok) throw new Error(`${pathOf(turn)} answered ${response.status}`);
    items = ((await response.json()) as { items?: unknown[] }).items?.length;
    if (turn >= WARM_UP) times.push(performance.now() - started);
  }
  times.sort((a, b) => a - b);
  const percentile = (share: number): number => Math.round(times[Math.ceil(share * REQUESTS) - 1] ?? 0);
  return { items, 'p50 ms': percentile(0.5), 'p95 ms': percentile(0.95) };
}

const conversations = Number(process.argv[2] ?? 100_000);
const keptFolder = process.argv[3];
const folder = keptFolder ?? mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
const config = parseConfig({
  DATA_DIR: join(folder, 'data'),
  PORT: '0',
  ADMIN_TOKEN: randomUUID(),
  LOG_LEVEL: 'warn',
  EMBEDDING_MODEL: 'off',
});
const records = await openDesk(config, 'records');
try {
  await fill(records, conversations);
  const desk = await openDesk(config, 'serve');
  const results: Record<string, object> = {};
  try {
    for (const [name, pathOf] of Object.entries(await casesFor(desk, conversations))) {
      results[name] = await measure(String(desk.url), config, pathOf);
    }
  } finally {
    await desk.close();
  }
  console.table(results);
} finally {
  await records.close();
  if (!keptFolder) rmSync(folder, { recursive: true, force: true });
}
