import { isDeepStrictEqual } from 'node:util';
import type pg from 'pg';
import { UserError } from '../../../platform/errors.ts';
import { text, type Words } from '../../../platform/texts/text.ts';
import { hasSameText, textOf } from '../../article.ts';
import { type Draft, listSome } from '../reading.ts';
import type { Identity } from './identify.ts';
import { type Conflict, type Decisions, merge, mergeRemoval } from './merge.ts';
import { idFromText, newArticleId, pairWithEarlier } from './pair.ts';
import { asImported, inBatches, type Row, selectRows } from './rows.ts';

export interface Plan {
  added: Row[];
  updated: (Row & { before: Row })[];
  removed: Row[];
  unchanged: Row[];
  /** Those of the unchanged that must still be written, as their source has another name or another text. */
  moved: Row[];
  /** In the source, but deleted or unticked here. */
  leftOut: Row[];
  /** The records of deleted articles that were met again. Each is now among `leftOut`, in its new text, or `added`. */
  met: Row[];
  conflicts: Conflict[];
  notes: Words[];
}

export const emptyPlan = (): Plan => ({
  added: [],
  updated: [],
  removed: [],
  unchanged: [],
  moved: [],
  leftOut: [],
  met: [],
  conflicts: [],
  notes: [],
});

/** What must change for the source to hold just these drafts, with the edits made here. Articles keep their ids. */
export async function planImport(
  client: pg.ClientBase,
  identity: Identity,
  drafts: Draft[],
  decisions: Decisions,
): Promise<Plan> {
  const { source, url, previous } = identity;
  const givenIds = new Set(drafts.flatMap(({ id }) => id ?? []));
  const earlier = await pairWithEarlier(
    drafts.filter(({ id }) => id === undefined),
    previous.filter(({ id }) => !givenIds.has(id)),
  );
  const previousById = new Map(previous.toReversed().map((row) => [row.id, row]));
  const plan = emptyPlan();
  const usedIds = new Set<string>();
  const borrowed: [Draft, Row][] = [];

  for await (const batch of inBatches(drafts)) {
    const wanted = batch.map((draft) => {
      const own = draft.id === undefined ? earlier.get(draft) : previousById.get(draft.id);
      const id = draft.id ?? own?.id ?? idFromText(draft);
      // Not random, so that a preview shows the id that the import will give.
      const spareIds = own && !own.isDeleted ? [] : [id, idFromText({ title: source, body: id })];
      return { draft, own, id, spareIds };
    });
    const stored = await selectRows(client, 'id = ANY($1)', [wanted.flatMap(({ spareIds }) => spareIds)]);
    const storedById = new Map(stored.map((row) => [row.id, row]));
    const isFree = (id: string): boolean => !storedById.has(id) && !usedIds.has(id) && !givenIds.has(id);

    for (const { draft, own, id, spareIds } of wanted) {
      const other = draft.id === undefined ? undefined : storedById.get(id);
      if (own && !own.isDeleted) {
        planUpdate(plan, own, draft, decisions, identity);
        usedIds.add(id);
      } else if (other) {
        // An article reached by its id stays with its own source, so that an export can be edited and imported again.
        borrowed.push([draft, other]);
        const original = other.source === null ? null : textOf(asImported(other));
        planChange(plan, other, decisions.skip?.includes(id) ? other : { ...other, ...draft, original });
      } else {
        const row = { ...draft, id: draft.id ?? spareIds.find(isFree) ?? newArticleId(), source, url, original: null };
        const staysOut = own ? !decisions.restore?.includes(row.id) : decisions.skip?.includes(row.id);
        (staysOut ? plan.leftOut : plan.added).push(row);
        if (own) plan.met.push(own);
        usedIds.add(row.id);
      }
    }
  }
  const gone = previous
    .filter(({ id, isDeleted }) => !isDeleted && !usedIds.has(id))
    .map((row) => ({ ...row, source }));
  return planRemoval(gone, decisions, { ...plan, notes: checkBorrowedIds(borrowed) });
}

/** Adds to a plan an article that its source still has. */
export function planUpdate(
  plan: Plan,
  old: Row,
  draft: Draft,
  decisions: Decisions,
  { source, url }: Pick<Row, 'source' | 'url'> = old,
): Plan {
  const { conflict, ...merged } = merge(old, draft, decisions);
  if (conflict) plan.conflicts.push(conflict);
  planChange(plan, old, { ...draft, ...merged, id: old.id, source, url });
  return plan;
}

function planChange(plan: Plan, old: Row, changed: Row): void {
  const row = changed.original && hasSameText(changed, changed.original) ? { ...changed, original: null } : changed;
  if (!hasSameText(row, old)) {
    plan.updated.push({ ...row, before: old });
    return;
  }
  plan.unchanged.push(row);
  const isInPlace = old.source === row.source && old.url === row.url && isDeepStrictEqual(old.pending, row.pending);
  if (!isInPlace || !hasSameText(asImported(old), asImported(row))) plan.moved.push(row);
}

/** Adds to a plan the articles that their source no longer has. */
export function planRemoval(gone: Row[], decisions: Decisions, plan = emptyPlan()): Plan {
  for (const row of gone) {
    const { kept, conflict } = mergeRemoval(row, decisions);
    if (conflict) plan.conflicts.push(conflict);
    if (kept) plan.moved.push(kept);
    (kept ? plan.unchanged : plan.removed).push(row);
  }
  return plan;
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
