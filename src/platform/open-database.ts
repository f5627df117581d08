import type { Cleanup } from './cleanup.ts';
import { connectDatabase, type Database } from './database.ts';
import { useEmbeddedServer } from './embedded/server.ts';
import { migrate } from './migrate.ts';

export interface DatabaseConfig {
  databaseUrl: string | undefined;
  databasePoolSize: number;
  dataDir: string;
}

/** The configured database, or else the embedded one, as it is. */
export async function reachDatabase(config: DatabaseConfig, cleanup: Cleanup): Promise<Database> {
  let url = config.databaseUrl;
  if (!url) {
    const embedded = await useEmbeddedServer(config.dataDir);
    cleanup.add(embedded.release);
    url = embedded.url;
  }
  const database = connectDatabase(url, config.databasePoolSize);
  cleanup.add(database.close);
  return database;
}

/** The same, migrated and ready. */
export async function openDatabase(config: DatabaseConfig, cleanup: Cleanup): Promise<Database> {
  const database = await reachDatabase(config, cleanup);
  await migrate(database.pool);
  return database;
}
