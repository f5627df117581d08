import type { z } from 'zod';
import { UserError } from '../errors.ts';
import { forPrograms, joined, recognised, Text, unlessEnglish, type Words } from '../texts/text.ts';
import { explain, placeOf } from './fault-words.ts';

/** Stands for zod's own message. One that a schema gives is not replaced. */
const STOCK = '\0';

function reasonOf(issue: z.core.$ZodIssue, isStock: boolean): Words {
  if (issue.code === 'custom' && issue.params?.words instanceof Text) return issue.params.words;
  if (isStock) return explain(issue);
  // zod keeps only the English of a message that was given to `min` or `max`.
  const isBound = issue.code === 'too_small' || issue.code === 'too_big';
  return isBound ? unlessEnglish(issue.message, explain(issue)) : recognised(issue.message);
}

/** A program is told the field's path, as in `tags.2`, and a person its label, as in "Tags › 3". */
function describe(issue: z.core.$ZodIssue, isStock: boolean): Words {
  const reason = reasonOf(issue, isStock);
  const at = (place?: Words): Words => (place ? joined([place, reason], ': ') : reason);
  return forPrograms(at(issue.path.join('.')), at(placeOf(issue)));
}

/** Says why `schema` has refused `input`. */
export function faultsIn(schema: z.ZodType, input: unknown, { issues }: z.ZodError): Text {
  const marked = schema.safeParse(input, { error: () => STOCK }).error?.issues ?? [];
  const faults = issues.slice(0, 10).map((issue, index) => describe(issue, marked[index]?.message === STOCK));
  return joined(faults, '; ');
}

/** Parses outside input, or fails with a message that names each field at fault. */
export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  throw new UserError(faultsIn(schema, input, result.error));
}
