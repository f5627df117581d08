import type { Composer } from './actions/composer.ts';
import type { Live } from './live/live.ts';
import type { Subscriptions } from './push/subscriptions.ts';
import type { ThreadFiles } from './thread/files.ts';

/** The inbox's parts that hold state or need wiring. The rest are functions of the database. */
export interface Inbox {
  live: Live;
  subscriptions: Subscriptions;
  composer: Composer;
  files: ThreadFiles;
}
