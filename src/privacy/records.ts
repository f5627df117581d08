import { z } from 'zod';
import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import { aliasKeyOf } from '../whatsapp/address.ts';

export const holdingsSchema = z.object({
  customerIds: z.array(z.string()).describe('More than one if earlier records have the same number.'),
  conversations: z.int(),
  messages: z.int(),
});

export type Holdings = z.infer<typeof holdingsSchema>;

/** Every spelling of a number ends in the same eight digits. */
const COMMON_ENDING = 8;

// It reads whole tables, since an index for this rare question would slow every turn.
const MENTIONS = `
  SELECT id, address FROM customers WHERE right(address, ${COMMON_ENDING}) = ANY($1)
  UNION SELECT customer_id, sent_to FROM messages WHERE right(sent_to, ${COMMON_ENDING}) = ANY($1)`;

/**
 * The customer at an address, however it is spelled, and any earlier customer record that once had the same number or
 * id.
 */
export async function findRecords({ prisma, pool }: Database, address: string): Promise<string[]> {
  // A number that is copied from a phone's contacts comes with direction marks and unusual dashes.
  const typed = address
    .normalize('NFKC')
    .replace(/\p{Cf}/gu, '')
    .trim();
  const key = aliasKeyOf(/^[^a-z]+$/i.test(typed) ? typed.replace(/\p{Pd}/gu, '-') : typed);
  const aliases = await prisma.alias.findMany({ where: { customer: { aliases: { some: { key } } } } });
  const keys = [key, ...aliases.map((alias) => alias.key)];
  const endings = keys.map((each) => each.slice(-COMMON_ENDING));
  const { rows } = await pool.query<{ id: string; address: string }>(MENTIONS, [endings]);
  const earlier = rows.filter((row) => keys.includes(aliasKeyOf(row.address)));

  const ids = new Set([...aliases.map(({ customerId }) => customerId), ...earlier.map(({ id }) => id)]);
  if (ids.size > 0) return [...ids];
  throw new UserError(
    text('No customer has this address. Give a number with its country code, such as +44 7700 900123.'),
    'not_found',
  );
}

export async function countHoldings({ prisma }: Database, customerIds: string[]): Promise<Holdings> {
  const theirs = { customerId: { in: customerIds } };
  return {
    customerIds,
    conversations: await prisma.conversation.count({ where: theirs }),
    messages: await prisma.message.count({ where: { conversation: theirs } }),
  };
}
