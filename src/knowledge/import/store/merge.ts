// An imported article has three versions: what its source gave last time, what it is now, and what the source gives now.
import { z } from 'zod';
import { type Text, textOf } from '../../article.ts';
import { asImported, type Row } from './rows.ts';

const Wording = z.object({ title: z.string(), body: z.string() });
type Wording = z.infer<typeof Wording>;

export const Conflict = z.object({
  id: z.string(),
  edited: Wording.describe('As it was edited here'),
  imported: Wording.nullable().describe('As the source now has it. Null if it no longer does'),
});
export type Conflict = z.infer<typeof Conflict>;

export interface ConflictChoices {
  /** Settles every conflict. Without it the edit stays, and the next import reports the conflict again. */
  conflicts?: 'keep' | 'replace' | undefined;
  /** The ids of articles that take the source's version, whatever `conflicts` says. */
  replace?: string[] | undefined;
}

const wordingOf = ({ title, body }: Wording): Wording => ({ title, body });
const differ = (a: Wording, b: Wording): boolean => a.title !== b.title || a.body !== b.body;

const choiceFor = (id: string, { conflicts, replace }: ConflictChoices): ConflictChoices['conflicts'] =>
  replace?.includes(id) ? 'replace' : conflicts;

/** A title and its body go together, since half of each version may say what neither did. */
export function merge(row: Row, draft: Text, choices: ConflictChoices): Text & { original: Text; conflict?: Conflict } {
  const before = asImported(row);
  const original = textOf(draft);
  const latest = <Field extends keyof Text>(field: Field): Required<Text>[Field] =>
    JSON.stringify(textOf(before)[field]) === JSON.stringify(original[field]) ? textOf(row)[field] : original[field];
  const rest = {
    questions: mergeQuestions(before.questions, row.questions, draft.questions),
    ask: latest('ask'),
    handTo: latest('handTo'),
    file: latest('file'),
    pinned: latest('pinned'),
  };
  if (!differ(row, before) || !differ(row, draft)) return { ...wordingOf(draft), ...rest, original };
  if (!differ(draft, before)) return { ...wordingOf(row), ...rest, original };

  const choice = choiceFor(row.id, choices);
  return {
    ...wordingOf(choice === 'replace' ? draft : row),
    ...rest,
    original: choice ? original : { ...original, ...wordingOf(before) },
    conflict: { id: row.id, edited: wordingOf(row), imported: wordingOf(draft) },
  };
}

/** The source's ways to ask, less those deleted here, and then those taught here. */
function mergeQuestions(before: string[], current: string[], given: string[]): string[] {
  const [had, has] = [new Set(before), new Set(current)];
  if (given.length === had.size && given.every((question, at) => question === before[at])) return current;
  const kept = given.filter((question) => has.has(question) || !had.has(question));
  return [...new Set([...kept, ...current.filter((question) => !had.has(question))])];
}

/** An article that its source dropped goes, unless it was reworded here. Kept on purpose, it leaves the source. */
export function mergeRemoval(row: Row, choices: ConflictChoices): { kept?: Row; conflict?: Conflict } {
  if (!differ(row, asImported(row))) return {};
  const conflict = { id: row.id, edited: wordingOf(row), imported: null };
  const choice = choiceFor(row.id, choices);
  if (choice === 'replace') return { conflict };
  return { conflict, kept: choice ? { ...row, source: null, url: null, original: null } : row };
}
