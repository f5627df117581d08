import { z } from 'zod';
import type { Words } from '../texts/text.ts';

export const findingSchema = z.object({
  subject: z.string(),
  verdict: z.enum(['ok', 'warning', 'failed']),
  detail: z.string(),
  mend: z.string().optional().describe('What to do about it.'),
});

export interface Result {
  verdict: z.infer<typeof findingSchema>['verdict'];
  detail: Words;
  mend?: Words;
}

export type Finding = Result & { subject: string };

export const ok = (detail: Words): Result => ({ verdict: 'ok', detail });
export const warning = (detail: Words, mend: Words): Result => ({ verdict: 'warning', detail, mend });
export const failed = (detail: Words, mend: Words): Result => ({ verdict: 'failed', detail, mend });

export const CHECK_TIMEOUT_MS = 8000;

/** Checks that are under way, by subject. */
export type Checks = Record<string, Result | Promise<Result>>;
