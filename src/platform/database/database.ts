import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { Prisma, PrismaClient } from '../generated/client.ts';
import { type CallFunction, groupCalls, type Query } from './calls.ts';

export type { Prisma };

/** Empties a JSON column, which a plain null cannot. */
export const DB_NULL = Prisma.DbNull;

export interface Database {
  url: string;
  pool: pg.Pool;
  /** For ordinary queries. */
  prisma: PrismaClient;
  /**
   * For guarantees that live in SQL. The text must be a constant, because it is prepared once per connection.
   * A `bigint` comes back as a number.
   */
  query: Query;
  /** For the writes of a turn, which a busy desk commits in groups. */
  call: CallFunction;
  close(): Promise<void>;
}

/** Together well under the 15 s that Twilio waits for a webhook. */
const CONNECT_TIMEOUT_MS = 4000;
const QUERY_TIMEOUT_MS = 8000;

const types = new pg.TypeOverrides();
types.setTypeParser(pg.types.builtins.INT8, Number);

export function poolConfig(url: string, size: number): pg.PoolConfig {
  return {
    connectionString: url,
    max: size,
    connectionTimeoutMillis: CONNECT_TIMEOUT_MS,
    idleTimeoutMillis: 60_000,
    keepAlive: true,
    application_name: 'deskhand',
    onConnect(client): Promise<unknown> {
      // A lost connection fails the queries that use it. Unheard, it would also end the process.
      client.on('error', () => {});
      // Prisma sends and reads timestamps as if the session were in UTC.
      return client.query("SET TIME ZONE 'UTC'");
    },
  };
}

export function connectDatabase(url: string, poolSize = 10, schema?: string): Database {
  const openPool = (size: number): pg.Pool => new pg.Pool(poolConfig(url, size)).on('error', () => {});
  const pool = openPool(poolSize);
  // A connection of its own, so that no amount of other work keeps a message from being stored.
  const groupPool = openPool(1);

  const prisma = new PrismaClient({
    adapter: new PrismaPg(pool, { schema }),
    errorFormat: 'minimal',
    // Prisma's own limits are shorter, so a busy desk would give up a transaction sooner than a query.
    transactionOptions: { maxWait: CONNECT_TIMEOUT_MS, timeout: QUERY_TIMEOUT_MS },
  });
  const names = new Map<string, string>();

  const queryOn =
    (source: pg.Pool): Query =>
    async (text, values = []) => {
      const name = names.get(text) ?? `deskhand_${names.size}`;
      names.set(text, name);
      const statement = { name, text, values, types, query_timeout: QUERY_TIMEOUT_MS };
      return (await source.query(statement)).rows;
    };
  const query = queryOn(pool);

  return {
    url,
    pool,
    prisma,
    query,
    call: groupCalls(query, queryOn(groupPool)),
    async close(): Promise<void> {
      await prisma.$disconnect();
      await Promise.all([pool.end(), groupPool.end()]);
    },
  };
}

/** Runs `work` and then undoes it. Only `query` and `call` take part; Prisma's queries do not. */
export async function withRollback<Result>(
  database: Database,
  work: (database: Database) => Promise<Result>,
): Promise<Result> {
  const client = await database.pool.connect();
  let previous: Promise<unknown> = client.query('BEGIN');
  const query = <Row extends object>(text: string, values: unknown[] = []): Promise<Row[]> => {
    const rows = previous.then(async () => (await client.query({ text, values, types })).rows);
    previous = rows;
    return rows;
  };
  try {
    return await work({ ...database, query, call: groupCalls(query) });
  } finally {
    await client.query('ROLLBACK').then(
      () => client.release(),
      (error: Error) => client.release(error),
    );
  }
}

export async function isReachable(database: Database): Promise<boolean> {
  return database.query('SELECT 1').then(
    () => true,
    () => false,
  );
}
