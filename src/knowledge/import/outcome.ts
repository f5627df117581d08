import { z } from 'zod';
import type { Words } from '../../platform/texts/text.ts';
import { textOf } from '../article.ts';
import { extrasSchema } from '../article-fields.ts';
import { Doubted, doubtedArticles } from './doubts/report.ts';
import { Conflict } from './store/merge.ts';
import type { Plan } from './store/plan.ts';

const PREVIEWED = 200;
const CHANGES = ['added', 'updated', 'removed', 'unchanged'] as const;

/** What became of one file or page. */
export const Outcome = z.object({
  name: z.string().describe('The file or page'),
  status: z.enum(['imported', 'skipped', 'failed']),
  source: z.string().nullable().describe('The source that its articles are filed under'),
  added: z.number(),
  updated: z.number(),
  removed: z.number(),
  unchanged: z.number(),
  notes: z.array(z.string()).describe('What was guessed or left out, or why it was skipped or failed'),
  doubts: z.array(Doubted).optional().describe('What may have been misread, for a person to check'),
  guessedEncoding: z.string().optional().describe('The code page, if it had to be guessed'),
  conflicts: z.array(Conflict).describe('Articles that were edited here and have changed in the source too'),
  preview: z
    .array(
      z.object({
        change: z.enum(CHANGES),
        id: z.string(),
        title: z.string(),
        body: z.string(),
        questions: z.array(z.string()),
        ...extrasSchema.shape,
      }),
    )
    .describe(`In a dry run, up to ${PREVIEWED} articles for each kind of change`),
});
export type Outcome = z.infer<typeof Outcome>;

export type Counts = Pick<Outcome, (typeof CHANGES)[number]>;
/** An outcome whose language is not chosen yet. */
export type Report<Note = Words> = Omit<Outcome, 'notes' | 'doubts'> & {
  notes: Note[];
  doubts?: Doubted<Note>[] | undefined;
};

export type Changes = Omit<Report, 'name' | 'status'>;

export function totalOf(outcomes: Counts[]): Counts {
  const sum = (change: keyof Counts): number => outcomes.reduce((total, outcome) => total + outcome[change], 0);
  return { added: sum('added'), updated: sum('updated'), removed: sum('removed'), unchanged: sum('unchanged') };
}

export function notImported<Note>(name: string, status: 'skipped' | 'failed', cause: Note): Report<Note> {
  return { name, status, source: null, ...totalOf([]), notes: [cause], conflicts: [], preview: [] };
}

export function describePlan(source: string, plan: Plan, dryRun: boolean): Changes {
  return {
    source,
    added: plan.added.length,
    updated: plan.updated.length,
    removed: plan.removed.length,
    unchanged: plan.unchanged.length,
    notes: plan.notes,
    doubts: doubtedArticles(plan),
    conflicts: plan.conflicts,
    preview: dryRun
      ? CHANGES.flatMap((change) =>
          plan[change].slice(0, PREVIEWED).map((row) => ({ change, id: row.id, ...textOf(row) })),
        )
      : [],
  };
}
