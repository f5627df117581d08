import { z } from 'zod';
import { text, type Words } from '../../platform/texts/text.ts';
import { type Article, textOf } from '../article.ts';
import { textSchema } from '../article-fields.ts';
import { Doubted, doubtedArticles } from './doubts/report.ts';
import { listSome } from './reading.ts';
import { Conflict } from './store/merge.ts';
import type { Plan } from './store/plan.ts';

const PREVIEWED = 200;
const CHANGES = ['added', 'updated', 'removed', 'unchanged'] as const;

const Previewed = textSchema.extend({ id: z.string() });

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
      Previewed.extend({ change: z.enum(CHANGES), before: textSchema.optional().describe('Of one that is updated') }),
    )
    .describe(`In a dry run, up to ${PREVIEWED} articles for each kind of change`),
  leftOut: z.array(Previewed).optional().describe('In a dry run, those that were deleted here and stay out'),
  columns: z
    .array(z.object({ name: z.string(), used: z.boolean() }))
    .optional()
    .describe('A catalogue’s columns, which `include` and `exclude` name'),
  usesChosenColumns: z.boolean().optional().describe('It was read by a `question` or `answer`, given or remembered'),
  mayReplace: z
    .array(z.string())
    .optional()
    .describe('Sources of which it may be a new version. It is kept beside them, unless one is given as `source`'),
  sitemap: z.string().optional().describe('For a home page, the address that imports the whole site'),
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

const preview = (article: Article): z.infer<typeof Previewed> => ({ id: article.id, ...textOf(article) });

export function describePlan(source: string, plan: Plan, dryRun: boolean): Changes {
  const titles = listSome(plan.leftOut.map(({ title }) => `"${title}"`));
  const leftOut = plan.leftOut.length > 0 ? [text('Left out, as deleted or unticked here: {titles}.', { titles })] : [];
  const changes = {
    source,
    added: plan.added.length,
    updated: plan.updated.length,
    removed: plan.removed.length,
    unchanged: plan.unchanged.length,
    notes: [...plan.notes, ...leftOut],
    doubts: doubtedArticles(plan),
    conflicts: plan.conflicts,
  };
  if (!dryRun) return { ...changes, preview: [] };
  return {
    ...changes,
    preview: CHANGES.flatMap((change) =>
      plan[change].slice(0, PREVIEWED).map((row: Article & { before?: Article }) => ({
        change,
        ...preview(row),
        ...(row.before && { before: textOf(row.before) }),
      })),
    ),
    leftOut: plan.leftOut.slice(0, PREVIEWED).map(preview),
  };
}
