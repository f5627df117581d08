import type { Config } from '../config/config.ts';
import type { KnowledgeBase } from '../knowledge/knowledge-base.ts';
import type { Models } from '../model/chain.ts';
import type { Changes } from '../platform/changes.ts';
import type { Database } from '../platform/database.ts';
import type { Log } from '../platform/log.ts';
import type { SettingsStore } from '../settings/store.ts';

/** The parts of the desk that its background review works with. */
export interface ReviewParts {
  config: Config;
  database: Database;
  changes: Changes;
  settings: SettingsStore;
  knowledge: KnowledgeBase;
  models: Models;
  log: Log;
}
