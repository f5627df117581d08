import type { z } from 'zod';
import { UserError } from './errors.ts';

/** Parses outside input, or fails with a message that names each field at fault. */
export function validate<Output>(schema: z.ZodType<Output>, input: unknown): Output {
  const result = schema.safeParse(input);
  if (result.success) return result.data;
  const faults = result.error.issues.map(({ path, message }) =>
    path.length ? `${path.join('.')}: ${message}` : message,
  );
  throw new UserError(faults.slice(0, 10).join('; '));
}
