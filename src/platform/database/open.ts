import pg from 'pg';
import type { Cleanup } from '../cleanup.ts';
import { useEmbeddedServer } from '../embedded/server.ts';
import { connectDatabase, type Database, poolConfig } from './database.ts';
import { migrate, withConnection } from './migrate.ts';

export interface DatabaseConfig {
  databaseUrl: string | undefined;
  databasePoolSize: number;
  dataDir: string;
}

/** The driver checks the certificate in each of these modes, and prints a long warning unless that is spelled out. */
const spellOutTls = (url: string): string =>
  url.includes('uselibpqcompat=true')
    ? url
    : url.replace(/(?<=[?&]sslmode=)(prefer|require|verify-ca)(?=&|$)/, 'verify-full');

/** Where the search path puts the desk's tables. Prisma must be told, since it would look in `public`. */
async function findSchema(url: string): Promise<string | undefined> {
  const pool = new pg.Pool(poolConfig(url, 1));
  const { rows } = await withConnection(pool, (client) => client.query('SELECT current_schema()')).finally(() =>
    pool.end(),
  );
  return rows[0].current_schema ?? undefined;
}

/** The configured database, or else the embedded one, as it is. */
export async function reachDatabase(config: DatabaseConfig, cleanup: Cleanup): Promise<Database> {
  let url = config.databaseUrl && spellOutTls(config.databaseUrl);
  const schema = url && (await findSchema(url));
  if (!url) {
    const embedded = await useEmbeddedServer(config.dataDir);
    cleanup.add(embedded.release);
    url = embedded.url;
  }
  const database = connectDatabase(url, config.databasePoolSize, schema);
  cleanup.add(database.close);
  return database;
}

/** The same, migrated and ready. */
export async function openDatabase(config: DatabaseConfig, cleanup: Cleanup): Promise<Database> {
  const database = await reachDatabase(config, cleanup);
  await migrate(database.pool);
  return database;
}
