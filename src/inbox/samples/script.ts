import { readFileSync } from 'node:fs';
import { z } from 'zod';
import { PRIORITIES, STATES } from '../../conversation/types.ts';
import { HANDOFF_REASONS, type HandoffReason } from '../../handoff/reasons.ts';
import { LANGUAGES } from '../../language/languages.ts';
import { packagePath } from '../../platform/paths.ts';
import { POLICY_FLAGS } from '../triage/view.ts';

const lineSchema = z.union([
  z.strictObject({ customer: z.string() }),
  z.strictObject({
    bot: z.string(),
    articles: z.array(z.string()).default([]),
    answered: z.boolean().default(true),
    mood: z.string().default('neutral'),
    /** The bot's reply was not delivered. */
    failed: z.boolean().default(false),
  }),
  z.strictObject({
    handoff: z.enum(Object.keys(HANDOFF_REASONS) as HandoffReason[]),
    summary: z.string(),
    topic: z.string().nullable(),
    priority: z.enum(PRIORITIES).default('normal'),
    why: z.string(),
    flags: z.array(z.enum(POLICY_FLAGS)).default([]),
  }),
  z.strictObject({ staff: z.string() }),
  z.strictObject({ note: z.string() }),
]);

const scriptSchema = z.strictObject({
  name: z.string(),
  language: z.enum(LANGUAGES).default('en'),
  hoursAgo: z.number(),
  state: z.enum(STATES).default('resolved'),
  staff: z.string().optional(),
  rating: z.int().optional(),
  lines: z.array(lineSchema),
});

export type Line = z.infer<typeof lineSchema>;
export type Script = z.infer<typeof scriptSchema>;

/** The sample shop's week, oldest first. Scripts with the same name are the same customer. */
export function readScripts(): Script[] {
  const lines = readFileSync(packagePath('examples/shop-week.jsonl'), 'utf8').trim().split('\n');
  return lines.map((line) => scriptSchema.parse(JSON.parse(line))).sort((a, b) => b.hoursAgo - a.hoursAgo);
}
