import type { z } from 'zod';
import { UserError } from '../errors.ts';
import { joined, recognised, Text, unlessEnglish, type Words } from '../texts/text.ts';
import { explain, placeOf } from './fault-words.ts';

/** Stands for zod's own message. One that a schema gives is not replaced. */
const STOCK = '\0';

function reasonOf(issue: z.core.$ZodIssue, isStock: boolean): Words {
  if (issue.code === 'custom' && issue.params?.words instanceof Text) return issue.params.words;
  return isStock || issue.code === 'too_small' || issue.code === 'too_big' ? explain(issue) : recognised(issue.message);
}

/** Parses outside input, or fails with a message that names each field at fault. */
export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const marked = schema.safeParse(input, { error: () => STOCK }).error?.issues ?? [];
  const faults = result.error.issues.slice(0, 10).map((issue, index) => {
    const { path, message } = issue;
    const [place, reason] = [placeOf(issue), reasonOf(issue, marked[index]?.message === STOCK)];
    return unlessEnglish(
      path.length ? `${path.join('.')}: ${message}` : message,
      place ? joined([place, reason], ': ') : reason,
    );
  });
  throw new UserError(joined(faults, '; '));
}
