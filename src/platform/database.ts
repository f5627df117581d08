import { PrismaPg } from '@prisma/adapter-pg';
import pg from 'pg';
import { PrismaClient } from './generated/client.ts';

export type { Prisma } from './generated/client.ts';

export interface Database {
  url: string;
  pool: pg.Pool;
  /** For ordinary queries. */
  prisma: PrismaClient;
  /**
   * For guarantees that live in SQL. The text must be a constant, because it is prepared once per connection.
   * A `bigint` comes back as a number.
   */
  query<Row extends object>(text: string, values?: unknown[]): Promise<Row[]>;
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

export function connectDatabase(url: string, poolSize = 10): Database {
  const pool = new pg.Pool(poolConfig(url, poolSize));
  pool.on('error', () => {});

  const prisma = new PrismaClient({ adapter: new PrismaPg(pool), errorFormat: 'minimal' });
  const names = new Map<string, string>();

  return {
    url,
    pool,
    prisma,
    async query<Row extends object>(text: string, values: unknown[] = []): Promise<Row[]> {
      const name = names.get(text) ?? `deskhand_${names.size}`;
      names.set(text, name);
      const statement = { name, text, values, types, query_timeout: QUERY_TIMEOUT_MS };
      return (await pool.query(statement)).rows;
    },
    async close(): Promise<void> {
      await prisma.$disconnect();
      await pool.end();
    },
  };
}

export async function isReachable(database: Database): Promise<boolean> {
  return database.query('SELECT 1').then(
    () => true,
    () => false,
  );
}

/** Socket errors, PostgreSQL's classes for connection, resources and shutdown, and Prisma's codes for the same. */
const CONNECTION_CODES = /^(E[A-Z_]{4,}|08...|53...|57...|P10(01|02|08|17)|P202[48]|P2037)$/;
const CONNECTION_MESSAGES =
  /Connection terminated|timeout exceeded|Query read timeout|database system is|terminating connection|not queryable|reach database/i;

/** Whether a query failed because the database was away, rather than because of the query. */
export function isConnectionError(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = 'code' in error ? String(error.code) : '';
  return (
    (CONNECTION_CODES.test(code) && !/^(ERR_|ENOENT|EACCES)/.test(code)) || CONNECTION_MESSAGES.test(error.message)
  );
}
