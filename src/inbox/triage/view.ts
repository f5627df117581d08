import { z } from 'zod';
import { PRIORITIES } from '../../conversation/types.ts';
import { HANDOFF_REASONS, type HandoffReason } from '../../handoff/reasons.ts';
import type { Database } from '../../platform/database.ts';

/** In the order in which they run. */
export const STEP_NAMES = ['summary', 'flags', 'topic', 'routing'] as const;
export type StepName = (typeof STEP_NAMES)[number];

export const POLICY_FLAGS = ['legal', 'safety', 'fraud', 'abuse', 'privacy', 'sensitive_data', 'vulnerable'] as const;

const findingsSchema = z.object({
  summary: z.string().nullable().default(null),
  flags: z.array(z.enum(POLICY_FLAGS)).default([]),
  topic: z.string().nullable().default(null),
  priority: z.enum(PRIORITIES).default('normal'),
  suggestedStaff: z.object({ id: z.string(), name: z.string() }).nullable().default(null),
  routingReason: z.string().nullable().default(null).describe('Why this priority, and this person.'),
});

/** Each step adds some of these. */
export type Findings = Partial<z.infer<typeof findingsSchema>>;

export const triageSchema = findingsSchema.extend({
  reason: z.string().describe('Why it went to a person, in words.'),
  steps: z.array(
    z.object({
      name: z.enum(STEP_NAMES),
      status: z.enum(['pending', 'done', 'skipped', 'failed']),
      error: z.string().nullable(),
    }),
  ),
});

export type TriageView = z.infer<typeof triageSchema>;

export const mergeFindings = (steps: { findings: unknown }[]): Findings =>
  Object.assign({}, ...steps.map(({ findings }) => findings));

export async function readTriage({ prisma }: Database, conversationId: string): Promise<TriageView | null> {
  const handoff = await prisma.handoff.findFirst({
    where: { conversationId },
    orderBy: { id: 'desc' },
    include: { triageSteps: true },
  });
  if (!handoff) return null;
  return triageSchema.parse({
    ...mergeFindings(handoff.triageSteps),
    reason: HANDOFF_REASONS[handoff.reason as HandoffReason],
    steps: STEP_NAMES.map(
      (name) => handoff.triageSteps.find((step) => step.name === name) ?? { name, status: 'pending', error: null },
    ),
  });
}
