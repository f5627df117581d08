import { createHash, randomBytes } from 'node:crypto';
import type pg from 'pg';
import { UserError } from '../../../platform/errors.ts';
import { text, type Words } from '../../../platform/texts/text.ts';
import { hasSameText, textOf } from '../../article.ts';
import { type Draft, listSome } from '../reading.ts';
import type { Identity } from './identify.ts';
import { type Conflict, type ConflictChoices, merge, mergeRemoval } from './merge.ts';
import { asImported, inBatches, type Row, selectRows } from './rows.ts';

export interface Plan {
  added: Row[];
  updated: Row[];
  removed: Row[];
  unchanged: Row[];
  /** Those of the unchanged that must still be written, as their source has another name or another text. */
  moved: Row[];
  conflicts: Conflict[];
  notes: Words[];
}

const ID_LENGTH = 16;

export const newArticleId = (): string => randomBytes(ID_LENGTH / 2).toString('hex');

/** The same text gets the same id on every desk, whatever file it came in. */
export const idFromText = ({ title, body }: Draft): string =>
  createHash('sha256').update(`${title}\n${body}`).digest('hex').slice(0, ID_LENGTH);

const emptyPlan = (): Plan => ({
  added: [],
  updated: [],
  removed: [],
  unchanged: [],
  moved: [],
  conflicts: [],
  notes: [],
});

/** What must change for the source to hold just these drafts, with the edits made here. Articles keep their ids. */
export async function planImport(
  client: pg.ClientBase,
  identity: Identity,
  drafts: Draft[],
  choices: ConflictChoices,
): Promise<Plan> {
  const { source, url, previous } = identity;
  const givenIds = new Set(drafts.flatMap(({ id }) => id ?? []));
  const earlier = await pairWithEarlier(
    drafts.filter(({ id }) => id === undefined),
    previous.filter(({ id }) => !givenIds.has(id)),
  );
  const previousIds = new Set(previous.map(({ id }) => id));
  const plan = emptyPlan();
  const usedIds = new Set<string>();
  const borrowed: [Draft, Row][] = [];

  for await (const batch of inBatches(drafts)) {
    const wanted = batch.map((draft) => ({ draft, id: draft.id ?? earlier.get(draft)?.id ?? idFromText(draft) }));
    const stored = await selectRows(client, 'id = ANY($1)', [wanted.map(({ id }) => id)]);
    const storedById = new Map(stored.map((row) => [row.id, row]));
    for (const { draft, id } of wanted) {
      const isNew = draft.id === undefined && !earlier.has(draft);
      const old = isNew ? undefined : storedById.get(id);
      const isTaken = isNew && (storedById.has(id) || usedIds.has(id) || givenIds.has(id));
      // An article reached by its id stays with its own source, so that an export can be edited and imported again.
      const isBorrowed = old !== undefined && !previousIds.has(id);
      let row: Row = { ...draft, id: isTaken ? newArticleId() : id, source, url, original: null };
      if (isBorrowed) {
        borrowed.push([draft, old]);
        row = { ...old, ...draft, original: old.source === null ? null : textOf(asImported(old)) };
      } else if (old) {
        const { conflict, ...merged } = merge(old, draft, choices);
        if (conflict) plan.conflicts.push(conflict);
        row = { ...row, ...merged };
      }
      if (row.original && hasSameText(row, row.original)) row.original = null;
      usedIds.add(row.id);

      if (!old) plan.added.push(row);
      else if (!hasSameText(row, old)) plan.updated.push(row);
      else {
        plan.unchanged.push(row);
        if (old.source !== row.source || !hasSameText(asImported(old), asImported(row))) plan.moved.push(row);
      }
    }
  }
  const gone = previous.filter(({ id }) => !usedIds.has(id)).map((row) => ({ ...row, source }));
  return planRemoval(gone, choices, { ...plan, notes: checkBorrowedIds(borrowed) });
}

/** Adds to a plan the articles that their source no longer has. */
export function planRemoval(gone: Row[], choices: ConflictChoices, plan = emptyPlan()): Plan {
  for (const row of gone) {
    const { kept, conflict } = mergeRemoval(row, choices);
    if (conflict) plan.conflicts.push(conflict);
    if (kept) plan.moved.push(kept);
    (kept ? plan.unchanged : plan.removed).push(row);
  }
  return plan;
}

/**
 * Pairs by the whole text first, then by title (the answer was edited), then by body (the question was).
 * What the source gave before is tried first, and then what it was edited to here.
 */
async function pairWithEarlier(drafts: Draft[], rows: Row[]): Promise<Map<Draft, Row>> {
  const pairs = new Map<Draft, Row>();
  const paired = new Set<Row>();
  const keys: ((article: Draft) => string)[] = [idFromText, ({ title }) => title, ({ body }) => body];
  const versions = rows.some(({ original }) => original) ? [asImported, (row: Row): Row => row] : [asImported];
  const passes = keys.flatMap((keyOf) => versions.map((versionOf) => ({ keyOf, versionOf })));
  for (const { keyOf, versionOf } of rows.length > 0 ? passes : []) {
    const free = new Map<string, Row[]>();
    for await (const batch of inBatches(rows.filter((row) => !paired.has(row)))) {
      for (const row of batch) {
        const key = keyOf(versionOf(row));
        free.get(key)?.push(row) ?? free.set(key, [row]);
      }
    }
    free.delete('');
    for await (const batch of inBatches(drafts.filter((draft) => !pairs.has(draft)))) {
      for (const draft of batch) {
        const rowsWithKey = free.get(keyOf(draft)) ?? [];
        const [row] = rowsWithKey.splice(
          Math.max(
            0,
            rowsWithKey.findIndex((each) => hasSameText(draft, versionOf(each))),
          ),
          1,
        );
        if (!row) continue;
        pairs.set(draft, row);
        paired.add(row);
      }
    }
  }
  return pairs;
}

/** Two unrelated files that both number their articles from 1 must not overwrite each other. */
function checkBorrowedIds(borrowed: [Draft, Row][]): Words[] {
  const unrelated = borrowed.filter(
    ([draft, row]) => draft.title !== row.title && (!row.body || draft.body !== row.body),
  );
  if (unrelated.length === 0) return [];
  const ids = listSome(unrelated.map(([, row]) => row.id));
  const owner = unrelated[0]?.[1].source ?? text('the console');
  if (unrelated.length === 1 || unrelated.length < borrowed.length) {
    return [text('It replaces articles from {owner} that have the same ids: {ids}.', { owner, ids })];
  }
  throw new UserError(
    text('Its ids ({ids}) belong to different articles from {owner}. Change the ids, or remove those articles first.', {
      ids,
      owner,
    }),
    'conflict',
  );
}
