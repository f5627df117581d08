import type { Config } from '../config/config.ts';
import type { KnowledgeBase } from '../knowledge/knowledge-base.ts';
import { lazy } from '../language/lazy.ts';
import { IS_REAL } from '../platform/channels.ts';
import type { Database } from '../platform/database/database.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { Range } from './range.ts';

export interface InsightParts {
  config: Pick<Config, 'demo' | 'publicUrl'>;
  database: Database;
  settings: SettingsStore;
  knowledge: KnowledgeBase;
}

/** Runs SQL in which $1 and $2 bound the range, and $3 lists the conversations that do not count. */
export type Select = <Row extends object>(text: string, values?: unknown[]) => Promise<Row[]>;

/**
 * PostgreSQL's JIT would take longer to compile these queries than they take to run. And they need enough memory to
 * join a year's conversations without using the disk.
 */
const BEGIN = "BEGIN READ ONLY; SET LOCAL jit = off; SET LOCAL work_mem = '32MB'";

const NOT_REAL = `SELECT id FROM conversations WHERE NOT ${IS_REAL}`;

/** Statements are not prepared, because the best plan for a day is not the best for a year. */
export function selectWithin(
  { config, database }: { config: Pick<Config, 'demo'>; database: Database },
  { start, end }: Pick<Range, 'start' | 'end'>,
): Select {
  const leftOut = lazy(async () =>
    (config.demo ? [] : await database.query<{ id: string }>(NOT_REAL)).map(({ id }) => id),
  );
  return async (text, values = []) => {
    const scope = [start, end, await leftOut()];
    const client = await database.pool.connect();
    try {
      await client.query(BEGIN);
      return (await client.query(text, [...scope, ...values])).rows;
    } finally {
      await client.query('ROLLBACK').then(
        () => client.release(),
        (error: Error) => client.release(error),
      );
    }
  };
}

/** For a row of `messages` or `handoffs`. */
export const inScope = (row: string): string => `
  ${row}.created_at >= $1 AND ${row}.created_at < $2 AND ${row}.conversation_id <> ALL($3::uuid[])`;
