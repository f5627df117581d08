import { z } from 'zod';
import { PRIORITIES } from '../../conversation/types.ts';
import { HANDOFF_REASONS, type HandoffReason, REASON_TEXTS } from '../../handoff/reasons.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { recognised } from '../../platform/texts/text.ts';
import { translate } from '../../platform/texts/translate.ts';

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

export async function readTriage(
  { prisma }: Database,
  conversationId: string,
  locale: Locale = 'en',
): Promise<TriageView | null> {
  const handoff = await prisma.handoff.findFirst({
    where: { conversationId },
    orderBy: { id: 'desc' },
    include: { triageSteps: true },
  });
  if (!handoff) return null;
  const reason = handoff.reason as HandoffReason;
  const [english, words] = [`${HANDOFF_REASONS[reason]}.`, translate(REASON_TEXTS[reason], locale)];
  // What the desk writes when no model does is stored in English: a fixed sentence, or the reason and some quotes.
  const inLocale = (stored: string | null | undefined): string | null | undefined =>
    stored &&
    (stored.startsWith(english) ? `${words}.${stored.slice(english.length)}` : translate(recognised(stored), locale));
  const findings = mergeFindings(handoff.triageSteps);
  return triageSchema.parse({
    ...findings,
    summary: inLocale(findings.summary),
    routingReason: inLocale(findings.routingReason),
    reason: words,
    steps: STEP_NAMES.map(
      (name) => handoff.triageSteps.find((step) => step.name === name) ?? { name, status: 'pending', error: null },
    ).map((step) => ({ ...step, error: inLocale(step.error) })),
  });
}
