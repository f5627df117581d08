// The guard against two editors, for records that have no version of their own. A save may say in `was` what it had
// read, and is refused if that has changed since. A save that says nothing overwrites.
import { isDeepStrictEqual } from 'node:util';
import { z } from 'zod';
import { UserError } from '../errors.ts';
import { text } from '../texts/text.ts';

export type Was = Record<string, unknown>;

export const wasSchema = z
  .record(z.string(), z.unknown())
  .optional()
  .describe('Fields as you last read them. If one has changed since, nothing is saved and the answer is 409.');

/** Call it while nobody else can change `current`, such as under its row's lock. */
export function refuseIfChanged(current: object, was: Was = {}): void {
  const fields = new Map(Object.entries(current));
  for (const [field, value] of Object.entries(was)) {
    if (!fields.has(field)) throw new UserError(text('There is no field "{field}" to compare.', { field }));
    if (!isDeepStrictEqual(fields.get(field), value)) {
      throw new UserError(text('Someone else has changed this since you opened it.'), 'conflict');
    }
  }
}
