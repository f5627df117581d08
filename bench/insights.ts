// Measures the Insights screen over HTTP on generated history, in a PostgreSQL server of its own:
// npm run bench insights [MESSAGES] [FOLDER]. Generating takes minutes, so data in a FOLDER is kept for the next run.
import { randomUUID } from 'node:crypto';
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { monitorEventLoopDelay } from 'node:perf_hooks';
import { openDesk } from '../src/app/open-desk.ts';
import { parseConfig } from '../src/config/config.ts';
import { addDays } from '../src/insights/dates.ts';
import { summariseAll } from '../src/insights/summaries.ts';
import type { Database } from '../src/platform/database/database.ts';
import { startFakeTwilio } from '../test/support/fake-twilio.ts';
import { TWILIO } from '../test/support/twilio-webhooks.ts';
import { generateHistory, MESSAGES_PER_CONVERSATION } from './support/history.ts';

const REQUESTS = 5;

/** One reply in twenty has no answer. */
const TURN_DETAILS = `
  UPDATE messages SET latency_ms = 400 + id * 7919 % 6000, input_tokens = 700 + id % 400, output_tokens = 30 + id % 90,
    answered = id % 41 > 1, mood = CASE WHEN id % 30 = 0 THEN 'pleased' ELSE 'neutral' END,
    article_ids = ARRAY['article-' || id % 199]
  WHERE author = 'bot'`;

const AGENTS = `
  UPDATE messages m SET staff_id = assignee_id, staff_name = assignee_name FROM conversations c
  WHERE author = 'staff' AND c.id = m.conversation_id`;

const FORGET_LATEST = `
  DELETE FROM conversation_summaries USING conversations c
  WHERE c.id = conversation_id AND c.last_message_at >= now() - interval '10 minutes'`;

async function fill(database: Database, messages: number): Promise<void> {
  if ((await database.prisma.conversation.count()) > 0) return;
  console.error(`Preparing a year of ${messages} messages`);
  await generateHistory(database, Math.ceil(messages / MESSAGES_PER_CONVERSATION));
  await database.pool.query(TURN_DETAILS);
  await database.pool.query(AGENTS);
  // The updates moved the replies to the end of the table, where a real log has them in order.
  await database.pool.query('CLUSTER messages USING messages_pkey');
  await database.pool.query('ANALYZE messages');
  // A serving desk does this in the background, and may be ten minutes behind.
  const started = performance.now();
  await summariseAll(database);
  console.error(`Summarised it all in ${Math.round((performance.now() - started) / 1000)} s`);
  await database.pool.query(FORGET_LATEST);
  await database.pool.query('VACUUM ANALYZE');
  await database.pool.query('CHECKPOINT');
}

async function measure(url: string, token: string): Promise<object> {
  const times: number[] = [];
  const stalls = monitorEventLoopDelay({ resolution: 1 });
  stalls.enable();
  for (let turn = 0; turn < REQUESTS; turn += 1) {
    const started = performance.now();
    const response = await fetch(url, { headers: { authorization: `Bearer ${token}` } });
    if (!response.ok) throw new Error(`${url} answered ${response.status}`);
    await response.json();
    times.push(Math.round(performance.now() - started));
  }
  stalls.disable();
  const [first] = times;
  const median = times.sort((a, b) => a - b)[Math.floor(REQUESTS / 2)];
  return { 'first ms': first, 'median ms': median, 'longest stall ms': Math.round(stalls.max / 1e6) };
}

const wholeLog = `from=${addDays(new Date().toISOString().slice(0, 10), -366)}`;
const CASES = {
  'Figures, 30 days': '/insights',
  'Figures, whole log': `/insights?${wholeLog}`,
  'Behind a figure, 30 days': '/insights/conversations?figure=messages',
  'Behind a figure, whole log': `/insights/conversations?figure=handedOver&${wholeLog}`,
  'Unaccounted for, whole log': `/insights/conversations?figure=unaccounted&${wholeLog}`,
  'Common questions': '/insights/questions',
  'Knowledge gaps': '/gaps',
};

const keptFolder = process.argv[3];
const folder = keptFolder ?? mkdtempSync(join(tmpdir(), 'deskhand-bench-'));
const token = randomUUID();
// A live desk has more to do than a demo, since it must leave out the conversations that are not real.
const twilio = await startFakeTwilio();
const config = parseConfig({
  TWILIO_ACCOUNT_SID: TWILIO.accountSid,
  TWILIO_AUTH_TOKEN: TWILIO.authToken,
  TWILIO_WHATSAPP_FROM: TWILIO.sender,
  TWILIO_API_URL: twilio.url,
  PUBLIC_URL: TWILIO.publicUrl,
  DATA_DIR: join(folder, 'data'),
  PORT: '0',
  ADMIN_TOKEN: token,
  LOG_LEVEL: 'warn',
  EMBEDDING_MODEL: 'off',
});
const records = await openDesk(config, 'records');
try {
  await fill(records.database, Number(process.argv[2] ?? 1_000_000));
  // Search is not measured here, and indexing a whole log at once would compete for the processor.
  await records.database.query(
    'UPDATE search_progress SET (settled_through, seen_through) = (SELECT max(id), max(id) FROM messages)',
  );
  const desk = await openDesk(config, 'serve');
  const results: Record<string, object> = {};
  try {
    for (const [name, path] of Object.entries(CASES)) results[name] = await measure(`${desk.url}/api/v1${path}`, token);
  } finally {
    await desk.close();
  }
  console.table(results);
} finally {
  await Promise.all([records.close(), twilio.close()]);
  if (!keptFolder) rmSync(folder, { recursive: true, force: true });
}
