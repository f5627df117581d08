import type { Composer } from './actions/composer.ts';
import type { ReadFile } from './files.ts';
import type { Live } from './live.ts';

/** The inbox's parts that hold state or need wiring. The rest are functions of the database. */
export interface Inbox {
  live: Live;
  composer: Composer;
  readFile: ReadFile;
}
