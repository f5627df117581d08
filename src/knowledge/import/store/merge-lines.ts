// A three-way merge of an article's body. A paragraph is one line, and so is each of a product's facts.
// The usual diff3 takes changes to neighbouring lines for a clash. Here they are the common case: a note added under a
// price that then changes. So only changes to the same line clash.
import { diffArrays } from 'diff';

/** The lines from `start` up to `end` become `lines`. An insertion has no length. */
interface Change {
  start: number;
  end: number;
  lines: string[];
}

/** Three results, which differ only where both sides changed the same thing. */
export interface Merged<Value> {
  /** The edit wins. */
  kept: Value;
  /** The source wins. */
  replaced: Value;
  /** The source's version without its changes that clash. Compared with this, the next import finds the clash again. */
  base: Value;
}

/** Past this, a text counts as rewritten, and comparing it takes no longer. */
const MOST_CHANGED_LINES = 1000;

function findChanges(before: string[], after: string[]): Change[] {
  const parts = diffArrays(before, after, { maxEditLength: MOST_CHANGED_LINES });
  if (!parts) return [{ start: 0, end: before.length, lines: after }];
  const changes: Change[] = [];
  let at = 0;
  for (const { added, removed, value } of parts) {
    const end = added ? at : at + value.length;
    const lines = added ? value : [];
    const last = changes.at(-1);
    if (added || removed) {
      if (last?.end === at) Object.assign(last, { end, lines: [...last.lines, ...lines] });
      else changes.push({ start: at, end, lines });
    }
    at = end;
  }
  return changes.flatMap(lineByLine);
}

/**
 * Where as many lines come as go, each is a change of its own, so that one of them can clash without the others.
 * So is a paragraph that was added after them.
 */
function lineByLine(change: Change): Change[] {
  const { start, end, lines } = change;
  const added = lines.slice(end - start);
  if (lines.length < end - start || added[0]) return [change];
  const changed = lines
    .slice(0, end - start)
    .map((line, at) => ({ start: start + at, end: start + at + 1, lines: [line] }));
  return added.length > 0 ? [...changed, { start: end, end, lines: added }] : changed;
}

const isSame = (a: Change, b: Change): boolean =>
  a.start === b.start && a.end === b.end && a.lines.join('\n') === b.lines.join('\n');

const clash = (a: Change, b: Change): boolean => a.start < b.end && b.start < a.end;

/** Insertions at one place keep the order in which they are given. */
function apply(lines: string[], changes: Change[]): string {
  const pieces: string[][] = [];
  let at = 0;
  for (const change of changes.toSorted((a, b) => a.start - b.start || a.end - b.end)) {
    pieces.push(lines.slice(at, change.start), change.lines);
    at = change.end;
  }
  return [...pieces, lines.slice(at)].flat().join('\n');
}

export function mergeLines(before: string, edited: string, imported: string): Merged<string> {
  const lines = before.split('\n');
  const theirs = findChanges(lines, imported.split('\n'));
  const ours = findChanges(lines, edited.split('\n')).filter((own) => !theirs.some((other) => isSame(own, other)));
  const clearOf = (changes: Change[], others: Change[]): Change[] =>
    changes.filter((change) => !others.some((other) => clash(change, other)));
  return {
    kept: apply(lines, [...clearOf(theirs, ours), ...ours]),
    replaced: apply(lines, [...theirs, ...clearOf(ours, theirs)]),
    base: apply(lines, clearOf(theirs, ours)),
  };
}
