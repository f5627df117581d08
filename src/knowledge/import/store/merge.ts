// An imported article has three versions: what its source gave last time, what it is now, and what the source gives now.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { hasSameText, type Text, textOf } from '../../article.ts';
import { textSchema } from '../../article-fields.ts';
import { tidy } from '../tidy.ts';
import { type Merged, mergeLines } from './merge-lines.ts';
import { asImported, type Row } from './rows.ts';

export const Conflict = z.object({
  id: z.string(),
  edited: textSchema.describe('As it is if the edit is kept'),
  imported: textSchema.nullable().describe('As it is if the source wins. Null if the source no longer has it'),
});
export type Conflict = z.infer<typeof Conflict>;

/** What an admin has decided, mostly by articles' ids. */
export interface Decisions {
  /** Settles every conflict. Without it the edit stays, and the conflict waits in Health. */
  conflicts?: 'keep' | 'replace' | undefined;
  /** Conflicts that take the source's version, and those that keep the edit, whatever `conflicts` says. */
  replace?: string[] | undefined;
  keep?: string[] | undefined;
  /** Unticked rows. A new article stays out as if it was deleted, and a change or a removal waits as a conflict does. */
  skip?: string[] | undefined;
  /** Articles that were deleted here, and are to come back. */
  restore?: string[] | undefined;
}

function choiceFor(id: string, { conflicts, replace, keep, skip }: Decisions): Decisions['conflicts'] {
  if (skip?.includes(id)) return undefined;
  if (replace?.includes(id)) return 'replace';
  return keep?.includes(id) ? 'keep' : conflicts;
}

const isHeld = ({ id, pending }: Row, { skip }: Decisions): boolean => Boolean(pending?.isHeld || skip?.includes(id));

function mergeValue<Value>(before: Value, edited: Value, imported: Value): Merged<Value> {
  const isEdited = !isDeepStrictEqual(edited, before) && !isDeepStrictEqual(edited, imported);
  if (!isEdited) return { kept: imported, replaced: imported, base: imported };
  if (isDeepStrictEqual(imported, before)) return { kept: edited, replaced: edited, base: imported };
  return { kept: edited, replaced: imported, base: before };
}

/** Field by field, and the body line by line. */
function mergeText(before: Required<Text>, edited: Required<Text>, imported: Required<Text>): Merged<Required<Text>> {
  const field = <Name extends keyof Text>(name: Name): Merged<Required<Text>[Name]> =>
    mergeValue(before[name], edited[name], imported[name]);
  const body = mergeLines(before.body, edited.body, imported.body);
  const questions = mergeQuestions(before.questions, edited.questions, imported.questions);
  const version = (side: keyof Merged<Text>): Required<Text> => ({
    title: field('title')[side],
    body: tidy(body[side]),
    questions: side === 'base' ? imported.questions : questions,
    ask: field('ask')[side],
    handTo: field('handTo')[side],
    file: field('file')[side],
    pinned: field('pinned')[side],
  });
  return { kept: version('kept'), replaced: version('replaced'), base: version('base') };
}

export function merge(
  row: Row,
  draft: Text,
  decisions: Decisions,
): Text & Pick<Row, 'original' | 'pending'> & { conflict?: Conflict } {
  const imported = textOf(draft);
  const held = isHeld(row, decisions);
  if (!row.original && !held) return { ...imported, original: null, pending: null };

  const before = textOf(asImported(row));
  const merged = mergeText(before, textOf(row), imported);
  const { kept, replaced, base } = held ? { ...merged, kept: textOf(row), base: before } : merged;
  if (hasSameText(kept, replaced)) return { ...kept, original: imported, pending: null };

  const conflict = { id: row.id, edited: kept, imported: replaced };
  const choice = choiceFor(row.id, decisions);
  if (!choice) return { ...kept, original: base, pending: { imported, isHeld: held }, conflict };
  return { ...(choice === 'replace' ? replaced : kept), original: imported, pending: null, conflict };
}

/** The source's ways to ask, less those deleted here, and then those taught here. */
function mergeQuestions(before: string[], current: string[], given: string[]): string[] {
  const [had, has] = [new Set(before), new Set(current)];
  if (given.length === had.size && given.every((question, at) => question === before[at])) return current;
  const kept = given.filter((question) => has.has(question) || !had.has(question));
  return [...new Set([...kept, ...current.filter((question) => !had.has(question))])];
}

/**
 * An article that is no longer in its source is deleted, unless it was reworded here. If the admin chooses to keep it,
 * it stops belonging to that source.
 */
export function mergeRemoval(row: Row, decisions: Decisions): { kept?: Row; conflict?: Conflict } {
  const { title, body } = asImported(row);
  const held = isHeld(row, decisions);
  if (!held && row.title === title && row.body === body) return {};
  const conflict = { id: row.id, edited: textOf(row), imported: null };
  const choice = choiceFor(row.id, decisions);
  if (choice === 'replace') return { conflict };
  if (choice === 'keep') return { conflict, kept: { ...row, source: null, url: null, original: null, pending: null } };
  return { conflict, kept: { ...row, pending: { imported: null, isHeld: held } } };
}
