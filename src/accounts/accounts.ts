import type { Config } from '../config/config.ts';
import type { Staff } from '../handoff/queue.ts';
import type { Changes } from '../platform/changes.ts';
import type { Database } from '../platform/database.ts';
import type { Log } from '../platform/log.ts';

/** The people who may sign in to the console. */
export interface Accounts {
  /** Those who are not disabled. */
  listStaff(): Promise<Staff[]>;
}

interface Parts {
  config: Config;
  database: Database;
  changes: Changes;
  log: Log;
}

export async function openAccounts(_parts: Parts): Promise<Accounts> {
  return { listStaff: async () => [] };
}
