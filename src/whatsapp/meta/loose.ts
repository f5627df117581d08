// Meta adds, drops and reshapes fields without notice. A field that is not as expected counts as absent, so that the
// rest of the webhook is still read.
import { z } from 'zod';

export const maybe = <Value>(schema: z.ZodType<Value>): z.ZodType<Value | undefined> =>
  schema.optional().catch(undefined);

/** Ids, times and amounts come as strings or as numbers. */
export const text = maybe(z.union([z.string().min(1), z.number().transform(String)]));

export const listOf = <Item>(item: z.ZodType<Item>): z.ZodType<Item[]> =>
  z
    .array(maybe(item))
    .catch([])
    .transform((items) => items.filter((each) => each !== undefined));
