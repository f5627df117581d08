// The changes that an import makes, each as a step. A step plans against the articles as they are when it runs, so
// the same one can be rehearsed and then applied, by itself or with others in one transaction.

import type pg from 'pg';
import { UserError } from '../../../platform/errors.ts';
import { text } from '../../../platform/texts/text.ts';
import { keepDoubts } from '../doubts/store.ts';
import { type Changes, describePlan } from '../outcome.ts';
import type { Draft, ReadOptions } from '../reading.ts';
import { identify, type Origin } from './identify.ts';
import type { Decisions } from './merge.ts';
import { emptyPlan, type Plan, planImport, planRemoval, planUpdate } from './plan.ts';
import { type Row, selectRows, writeDeleted, writeRows } from './rows.ts';
import { recordSource } from './sources.ts';

export type Step = (client: pg.ClientBase, dryRun: boolean) => Promise<Changes>;

export const HAS_CONFLICT = 'id IN (SELECT article_id FROM article_conflicts)';

async function writePlan(client: pg.ClientBase, plan: Plan): Promise<void> {
  const updated = plan.updated.map(({ before: _, ...row }) => row);
  await writeRows(client, [...plan.added, ...updated, ...plan.moved], plan.removed);
  await writeDeleted(client, plan.leftOut, plan.met);
}

/** Brings the origin's articles up to the drafts. Rows that would not change are not written. */
export const importStep =
  (origin: Origin, drafts: Draft[], decisions: Decisions, options: ReadOptions): Step =>
  async (client, dryRun) => {
    const identity = await identify(client, origin, drafts);
    const plan = await planImport(client, identity, drafts, decisions);
    if (!dryRun) {
      await writePlan(client, plan);
      await keepDoubts(client, plan);
      if (!identity.isPart) await recordSource(client, identity, 'address' in origin ? origin.address : null, options);
    }
    const changes = describePlan(identity.source, { ...plan, notes: [...identity.notes, ...plan.notes] }, dryRun);
    return { ...changes, ...(identity.mayReplace?.length && { mayReplace: identity.mayReplace }) };
  };

/** Removes a source's articles, except those of the given pages. */
export const pruneStep =
  (source: string, keptPages: string[], decisions: Decisions): Step =>
  async (client, dryRun) => {
    const gone = await selectRows(client, "source = $1 AND coalesce(url, '') <> ALL($2)", [source, keptPages]);
    const plan = planRemoval(gone, decisions);
    if (!dryRun) await writePlan(client, plan);
    return describePlan(source, plan, dryRun);
  };

/** Merges an article with the change that waits for it, as the import would now. */
export function planPending(row: Row, decisions: Decisions): Plan {
  const imported = row.pending?.imported;
  return imported ? planUpdate(emptyPlan(), row, imported, decisions) : planRemoval([row], decisions);
}

export async function settle(client: pg.ClientBase, id: string, conflicts: 'keep' | 'replace'): Promise<void> {
  const [row] = await selectRows(client, `id = $1 AND ${HAS_CONFLICT}`, [id]);
  if (!row) throw new UserError(text('This conflict has already been settled.'), 'conflict');
  await writePlan(client, planPending(row, { conflicts }));
}
