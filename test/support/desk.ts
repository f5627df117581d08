import { onTestFinished } from 'vitest';
import { type Extensions, openDesk } from '../../src/app/open-desk.ts';
import { parseConfig } from '../../src/config/config.ts';
import type { Environment } from '../../src/config/env-file.ts';
import type { Article } from '../../src/knowledge/article.ts';
import { createLog } from '../../src/platform/health/log.ts';
import { startSurroundings } from './surroundings.ts';

export { ADMIN_TOKEN, DEMO, NO_MODEL } from './surroundings.ts';

/** A desk in this process, served over HTTP on its own database, until the current test ends. */
export async function startDesk(env: Environment = {}, extensions: Extensions = {}) {
  const around = await startSurroundings(env);
  const logged: string[] = [];

  async function addReplica(changes: Environment = {}) {
    const log = createLog('debug', { write: (line) => void logged.push(line) });
    const replica = await openDesk(parseConfig({ ...around.env, ...changes }), 'serve', extensions, log);
    onTestFinished(replica.close);
    return Object.assign(replica, { url: String(replica.url) });
  }

  const desk = await addReplica();
  around.twilio.deskUrl = () => desk.url;

  return {
    ...around,
    desk,
    logged,
    addReplica,
    async addArticles(...articles: Article[]) {
      await desk.database.prisma.article.createMany({ data: articles });
      await desk.knowledge.refresh();
    },
    /** Stands in for the seconds that a lease or a pause would take to run out. */
    async skipAhead() {
      for (const table of ['conversations', 'messages']) {
        await desk.database.pool.query(`UPDATE ${table} SET due_at = now() WHERE due_at IS NOT NULL`);
      }
    },
    /** Runs one round of a background job now. */
    runJob: (wanted: string) => desk.backgroundJobs.find(({ name }) => name === wanted).run(),
    async metrics() {
      const headers = { authorization: `Bearer ${around.env.ADMIN_TOKEN}` };
      return (await fetch(`${desk.url}/metrics`, { headers })).text();
    },
  };
}

export type TestDesk = Awaited<ReturnType<typeof startDesk>>;
