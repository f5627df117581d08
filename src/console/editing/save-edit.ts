import { hasCode } from '../api/client.ts';
import { t } from '../texts/index.ts';
import { type Clash, merge, type Side } from './merge.ts';
import type { NameOfPlace } from './place-names.ts';

interface Edit<Saved, Changes, Result> {
  /** What the form was filled from. It needs only the fields that are in `changes`. */
  base: object;
  changes: Changes;
  read(): Promise<Saved>;
  /** Must be refused as a conflict if `saved` is out of date: send its `version`, or else `was`. */
  write(changes: Changes, guard: { saved: Saved; was: Record<string, unknown> }): Promise<Result>;
  nameOf: NameOfPlace;
}

const MOST_ATTEMPTS = 3;

/** For a save that the user has backed out of. */
export const notSaved = (): Error => new Error(t('Nothing is saved yet. What you typed is still here.'));

/** Loaded on demand, since the inbox would otherwise wait for the library that compares texts. */
async function chooseSide(clashes: Clash[], nameOf: NameOfPlace): Promise<Side | undefined> {
  const { askAboutClashes } = await import('./Clashes.tsx');
  return askAboutClashes(clashes, nameOf);
}

/**
 * Saves a form without erasing a colleague's work. What they have changed elsewhere in the record stays. Where both
 * changed the same thing, the user is shown the two and chooses. Every form that edits a shared record saves this way.
 */
export async function saveEdit<Saved extends object, Changes extends object, Result>(
  edit: Edit<Saved, Changes, Result>,
): Promise<Result> {
  const { base, changes, read, write, nameOf } = edit;
  const editedPart = (record: object): Record<string, unknown> =>
    Object.fromEntries(Object.entries(record).filter(([field]) => field in changes));

  for (let attempt = 1; ; attempt++) {
    const saved = await read();
    const was = editedPart(saved);
    const versions = { base: editedPart(base), mine: editedPart(changes), theirs: was };
    const { clashes } = merge(versions, 'mine');
    const winner = clashes.length > 0 ? await chooseSide(clashes, nameOf) : 'mine';
    if (!winner) throw notSaved();
    try {
      return await write(merge(versions, winner).merged as Changes, { saved, was });
    } catch (error) {
      // Someone saved between the read and the write, perhaps while the user was choosing.
      if (!hasCode(error, 'conflict') || attempt === MOST_ATTEMPTS) throw error;
    }
  }
}
