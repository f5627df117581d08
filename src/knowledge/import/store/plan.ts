import { createHash, randomBytes } from 'node:crypto';
import type pg from 'pg';
import { UserError } from '../../../platform/errors.ts';
import { type Draft, listSome } from '../reading.ts';
import { hasSameText, type Identity } from './identify.ts';
import { inBatches, type Row, selectRows } from './rows.ts';

export interface Plan {
  added: Row[];
  updated: Row[];
  removed: Row[];
  unchanged: Row[];
  /** Those of the unchanged whose source is now known by another name. */
  moved: Row[];
  notes: string[];
}

const ID_LENGTH = 16;

export const newArticleId = (): string => randomBytes(ID_LENGTH / 2).toString('hex');

/** The same text gets the same id on every desk, whatever file it came in. */
export const idFromText = ({ title, body }: Draft): string =>
  createHash('sha256').update(`${title}\n${body}`).digest('hex').slice(0, ID_LENGTH);

/** What must change for the source to hold just these drafts. An edited article keeps its id. */
export async function planImport(client: pg.ClientBase, identity: Identity, drafts: Draft[]): Promise<Plan> {
  const { source, url, previous } = identity;
  const givenIds = new Set(drafts.flatMap(({ id }) => id ?? []));
  const earlier = await pairWithEarlier(
    drafts.filter(({ id }) => id === undefined),
    previous.filter(({ id }) => !givenIds.has(id)),
  );
  const previousIds = new Set(previous.map(({ id }) => id));
  const plan: Plan = { added: [], updated: [], removed: [], unchanged: [], moved: [], notes: [] };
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
      const owner = old && !previousIds.has(id) ? old : { source, url };
      const row = { ...draft, id: isTaken ? newArticleId() : id, source: owner.source, url: owner.url };
      usedIds.add(row.id);
      if (owner === old) borrowed.push([draft, old]);

      if (!old) plan.added.push(row);
      else if (!hasSameText(draft, old)) plan.updated.push(row);
      else {
        plan.unchanged.push(row);
        if (old.source !== row.source) plan.moved.push(row);
      }
    }
  }
  return { ...plan, removed: previous.filter(({ id }) => !usedIds.has(id)), notes: checkBorrowedIds(borrowed) };
}

/** Pairs by the whole text first, then by title (the answer was edited), then by body (the question was). */
async function pairWithEarlier(drafts: Draft[], rows: Row[]): Promise<Map<Draft, Row>> {
  const pairs = new Map<Draft, Row>();
  const paired = new Set<Row>();
  const keys: ((article: Draft) => string)[] = [idFromText, ({ title }) => title, ({ body }) => body];
  for (const keyOf of rows.length > 0 ? keys : []) {
    const free = new Map<string, Row[]>();
    for await (const batch of inBatches(rows.filter((row) => !paired.has(row)))) {
      for (const row of batch) free.get(keyOf(row))?.push(row) ?? free.set(keyOf(row), [row]);
    }
    free.delete('');
    for await (const batch of inBatches(drafts.filter((draft) => !pairs.has(draft)))) {
      for (const draft of batch) {
        const rowsWithKey = free.get(keyOf(draft)) ?? [];
        const [row] = rowsWithKey.splice(
          Math.max(
            0,
            rowsWithKey.findIndex((each) => hasSameText(draft, each)),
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
function checkBorrowedIds(borrowed: [Draft, Row][]): string[] {
  const unrelated = borrowed.filter(
    ([draft, row]) => draft.title !== row.title && (!row.body || draft.body !== row.body),
  );
  if (unrelated.length === 0) return [];
  const ids = listSome(unrelated.map(([, row]) => row.id));
  const owner = unrelated[0]?.[1].source ?? 'the console';
  if (unrelated.length === 1 || unrelated.length < borrowed.length) {
    return [`It replaces articles from ${owner} that have the same ids: ${ids}.`];
  }
  throw new UserError(
    `Its ids (${ids}) belong to different articles from ${owner}. Change the ids, or remove those articles first.`,
    'conflict',
  );
}
