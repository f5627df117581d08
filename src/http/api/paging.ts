import { z } from 'zod';
import { fault, text } from '../../platform/texts/text.ts';

export const limit = z.coerce.number<number>().int().min(1).max(500).default(50);

/** A yes or no in a query. Its type lets a caller give a boolean, which a URL spells as `true` or `false`. */
export const flag: z.ZodType<boolean, string | boolean> = z.stringbool();

export const byId = z.object({ id: z.guid() });

/** The id of a message or another numbered row. */
export const rowId = z
  .union([z.string().regex(/^\d{1,15}$/), z.int().min(0)], fault(text('must be an id')))
  .transform(Number);

export function pageSchema<Item extends z.ZodType>(
  item: Item,
): z.ZodObject<{ items: z.ZodArray<Item>; next: z.ZodNullable<z.ZodString> }> {
  return z.object({
    items: z.array(item),
    next: z.string().nullable().describe('Pass as `cursor` for the next page.'),
  });
}
