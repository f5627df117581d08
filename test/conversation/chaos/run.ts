// Customers keep arriving on both providers, while the replicas, Redis and PostgreSQL are killed in turn,
// and the providers are cut off.
import { mkdtempSync, rmSync } from 'node:fs';
import { tmpdir } from 'node:os';
import { join } from 'node:path';
import { setTimeout as pause } from 'node:timers/promises';
import type { Cleanup } from '../../../src/platform/cleanup.ts';
import { migrate } from '../../../src/platform/database/migrate.ts';
import { repeat, SECOND } from '../../../src/platform/timing.ts';
import { META } from '../../support/fake-meta.ts';
import { hasRedis } from '../../support/redis.ts';
import { judgeAccount } from './account.ts';
import { createCrowd } from './crowd.ts';
import { seededDice } from './dice.ts';
import { createJudge } from './judge.ts';
import { judgeMemory } from './memory.ts';
import { createOutages } from './outages.ts';
import { startMeta, startTwilio } from './providers.ts';
import { type Replica, startPostgres, startRedis, startReplica } from './servers.ts';
import { startShop, TWIML_BUDGET_MS } from './shop.ts';

export interface Plan {
  /** How many the customers write, at least. */
  messages: number;
  kills: number;
  seed: number;
  /** The most messages of a customer that Meta delivers in one webhook. They share a turn, so more make a run shorter. */
  batch: number;
  /** Does not sit out the waits for a status that never comes. */
  hurry?: boolean;
  /** Leaves the database for a look afterwards, as a fault does. */
  keep?: boolean;
  stop?: AbortSignal;
  print?(line: string): void;
}

const ADMIN_TOKEN = 'chaos-admin-token-0123456789';
const MOST_FAULTS_SHOWN = 200;

const END_WAITS = `
  UPDATE messages SET attempted_at = attempted_at - interval '1 minute', due_at = now() + interval '2 s'
  WHERE status = 'sending' AND due_at > now() + interval '11 s' AND sent_from = 'whatsapp:+${META.number}'`;

const END_KEEPING = `
  UPDATE messages SET due_at = now() WHERE status = 'unsent' AND kept_for IS NOT NULL AND due_at > now() + interval '11 s'`;

const count = (counts: Record<string, number>, name: string) => {
  counts[name] = (counts[name] ?? 0) + 1;
};
const listed = (counts: Record<string, number>, between = ', ') =>
  Object.entries(counts)
    .sort(([, one], [, other]) => other - one)
    .map(([name, number]) => `${number} ${name}`)
    .join(between) || 'none';

export async function runChaos({ messages, kills, seed, batch, hurry, keep, stop, print }: Plan, cleanup: Cleanup) {
  const faults: string[] = [];
  const fault = (text: string) => void (faults.push(text) <= MOST_FAULTS_SHOWN && print?.(`FAULT ${text}`));
  const dice = seededDice(seed);
  // A short run needs its faults close together to meet each of them.
  const rarity = messages > 5000 ? 5 : 1;
  const cwd = mkdtempSync(join(tmpdir(), 'deskhand-chaos-'));
  cleanup.add(() =>
    print && (keep || faults.length > 0)
      ? print(`DATA_DIR=${cwd}/data has the database`)
      : rmSync(cwd, { recursive: true }),
  );

  const postgres = await startPostgres(join(cwd, 'data'), cleanup);
  const redis = hasRedis ? await startRedis(cwd, cleanup) : undefined;
  const { database } = postgres;
  const judge = createJudge(database, fault);
  const shop = await startShop({ dice, rarity, fault, cleanup });
  await migrate(database.pool);
  await database.prisma.setting.createMany({
    data: Object.entries(shop.settings).map(([key, value]) => ({ key, value })),
  });

  let replicas: Replica[] = [];
  function deskUrl() {
    const first = dice(2);
    return (replicas[first]?.isUp ? replicas[first] : replicas[1 - first])?.url;
  }
  const outages = createOutages(database, fault);
  const outside = { deskUrl, onPhone: judge.onPhone, dice, rarity, outageAt: outages.outageAt, cleanup };
  const [twilio, meta] = [await startTwilio(outside), await startMeta(outside)];
  const env = {
    PATH: process.env.PATH,
    PORT: '0',
    ADMIN_TOKEN,
    LOG_LEVEL: 'warn',
    DATABASE_URL: postgres.url,
    REDIS_URL: redis?.url ?? '',
    EMBEDDING_MODEL: 'off',
    BURST_WAIT_MS: '100',
    TWIML_BUDGET_MS: String(TWIML_BUDGET_MS),
    RATE_LIMIT_PER_MINUTE: '100',
    SENDS_PER_SECOND: '1000',
    ...shop.env,
    ...twilio.env,
    ...meta.env,
  };
  const complaints: Record<string, number> = {};
  const onComplaint = (text: string) => count(complaints, text.replace(/\d+/g, 'N').slice(0, 200));
  replicas = await Promise.all([1, 2].map(() => startReplica({ env, cwd, onComplaint, fault, cleanup })));
  if (faults.length > 0) throw new Error(`The desk did not start:\n${listed(complaints, '\n')}`);

  async function api(operation: string, body?: object) {
    const [method, path] = operation.split(' ');
    const headers = { authorization: `Bearer ${ADMIN_TOKEN}`, 'content-type': 'application/json' };
    for (;;) {
      const status = await fetch(`${deskUrl()}/api/v1${path}`, { method, headers, body: JSON.stringify(body) })
        .then((response) => response.text().then(() => response.status))
        .catch(() => 503);
      if (status < 500) return status;
      count(complaints, `the API answered ${status}, or not at all`);
      await pause(SECOND);
    }
  }

  const crowd = createCrowd({
    providers: [twilio, meta, meta],
    rarity,
    batch,
    api,
    database,
    dice,
    judge,
    shop,
    fault,
  });
  const killed: Record<string, number> = {};
  const began = Date.now();
  const rate = (written: number, since: number) => Math.round((written * SECOND) / (Date.now() - since));
  let last = { written: 0, at: began };

  cleanup.add(repeat(SECOND, async () => outages.isBouncing() || judge.look()));
  cleanup.add(repeat(5 * SECOND, () => Promise.all(replicas.map(({ sample }) => sample()))));
  if (hurry) cleanup.add(repeat(3 * SECOND, () => database.query(END_WAITS).then(() => database.query(END_KEEPING))));
  cleanup.add(
    repeat(30 * SECOND, async () => {
      const { written, present } = crowd;
      const memory = replicas.map(({ lives }) => lives.at(-1).at(-1) ?? '?').join(' and ');
      print?.(
        `${written} written, ${rate(written - last.written, last.at)}/s now, ${rate(written, began)}/s overall; ` +
          `${present} customers open; kills: ${listed(killed)}; RSS ${memory} MB; ${faults.length} faults`,
      );
      last = { written, at: Date.now() };
    }),
  );

  // Each kill falls among customers who are being served.
  const killing = (async () => {
    for (let kill = 0; kill < kills; kill += 1) {
      const share = (kill + 1) / (kills + 1);
      crowd.limit = messages * ((kill + 1.5) / (kills + 1));
      while (crowd.written < messages * share && !stop?.aborted) await pause(20);
      if (stop?.aborted) break;
      // The first replica is spared from early on until near the end, so that its memory has time to show a leak.
      const isSpared = share > 0.1 && share < 0.9 && !hurry;
      const replica = replicas[kill % 4 === 0 && !isSpared ? 0 : 1];
      const [name, victim] =
        kill % 2 === 0 ? ['desk', replica] : kill % 4 === 1 ? ['PostgreSQL', postgres] : ['Redis', redis];
      if (!victim) continue;
      await (kill % 8 === 0 ? outages.around(victim.crash) : victim.crash());
      count(killed, name);
    }
    crowd.limit = Number.POSITIVE_INFINITY;
  })();
  await Promise.all([killing, crowd.run(messages, stop)]);

  const { customers, replies, answered, cutShort } = judge.tally;
  // Handing everyone over would also keep the promise, and prove nothing.
  const served = Object.values(crowd.served).reduce((sum, number) => sum + number, 0);
  if (served < customers / 2) fault(`only ${served} of ${customers} customers got what they came for`);
  for (const kind of crowd.kinds) if (!crowd.served[kind] && !stop?.aborted) fault(`no visit for ${kind} succeeded`);
  if (Object.keys(complaints).some((text) => text.includes('neither an answer'))) fault('the desk reported a loss');

  const summary = [
    `${crowd.written} messages from ${customers} customers in ${Math.round((Date.now() - began) / SECOND)} s: ${listed(crowd.writtenOn)}`,
    `Kills: ${listed(killed)}`,
    await outages.judge(),
    `On the phones: ${replies} replies, which answer ${answered} questions. ${shop.changed.size} actions ran`,
    `Visits served in full: ${listed(crowd.served)}`,
    `Visits that ended with a person instead: ${listed(cutShort)}`,
    await judgeAccount(crowd.written, { env, cwd }, fault),
    judgeMemory(replicas, fault),
    `The replicas logged:\n  ${listed(complaints, '\n  ')}`,
  ];
  return { faults, summary: summary.join('\n') };
}
