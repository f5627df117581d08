import { z } from 'zod';
import { readCursor, writeCursor } from '../conversation/log/list.ts';
import { maskCardNumbersIn } from '../language/card-numbers.ts';
import { withoutAccentsSql } from '../platform/database/accents.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database, Prisma } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { refuseIfChanged, wasSchema } from '../platform/input/was.ts';
import { type Page, toPage } from '../platform/paging.ts';
import { text } from '../platform/texts/text.ts';
import { aliasKeyOf } from '../whatsapp/address.ts';
import { digitsOf, IS_THEIR_NUMBER, wordPatterns } from './search/customers.ts';

export const customerSchema = z.object({
  id: z.string(),
  channel: z.string(),
  address: z.string(),
  name: z.string().nullable().describe('The given name if there is one, or else the profile’s.'),
  profileName: z.string().nullable().describe('From WhatsApp.'),
  givenName: z.string().nullable().describe('Set by staff.'),
  notes: z.string(),
  tags: z.array(z.string()),
  blocked: z.boolean(),
  optedOut: z.boolean(),
  marketingStopped: z.boolean().describe('They get everything but marketing templates.'),
  lastInboundAt: z.date(),
});

export type CustomerView = z.infer<typeof customerSchema>;

export const customerChangeSchema = z.strictObject({
  givenName: z.string().trim().max(100).nullable().optional().describe('Null or empty brings back the profile’s name.'),
  notes: z.string().trim().max(10_000).optional().describe('Neither the customer nor the bot sees them.'),
  tags: z.array(z.string().trim().min(1).max(40)).max(30).optional(),
  was: wasSchema,
});

export type CustomerChange = z.infer<typeof customerChangeSchema>;

export interface CustomerFilter {
  q?: string;
  tag?: string;
  blocked?: boolean;
  cursor?: string;
  limit: number;
}

const RECORD_TEXT = withoutAccentsSql("concat_ws(' ', given_name, name, array_to_string(tags, ' '), notes)");

const MATCHING = `
  SELECT id FROM customers
  WHERE ($2::text IS NULL OR id IN (SELECT customer_id FROM aliases WHERE ${IS_THEIR_NUMBER})
         OR cardinality($1::text[]) > 0 AND ${RECORD_TEXT} ~ ALL ($1))
    AND ($4::text IS NULL OR $4 = ANY (tags)) AND ($5::boolean IS NULL OR (blocked_at IS NOT NULL) = $5)
    AND ($6::timestamptz IS NULL OR (last_inbound_at, id) < ($6, $7::uuid))
  ORDER BY last_inbound_at DESC, id DESC LIMIT $8`;

const COMMONEST_TAGS = `
  SELECT tag FROM customers, unnest(tags) tag WHERE tags <> '{}' GROUP BY tag ORDER BY count(*) DESC, tag LIMIT 200`;

const noSuchCustomer = (): UserError => new UserError(text('There is no such customer.'), 'not_found');

const view = (row: Prisma.CustomerModel): CustomerView =>
  customerSchema.parse({
    ...row,
    name: row.givenName ?? row.name,
    profileName: row.name,
    blocked: row.blockedAt !== null,
    marketingStopped: row.marketingStoppedAt !== null,
  });

/** Those who wrote last come first. */
export async function listCustomers({ pool, prisma }: Database, filter: CustomerFilter): Promise<Page<CustomerView>> {
  const { q, tag, blocked, cursor, limit } = filter;
  const before = cursor ? readCursor(cursor) : undefined;
  const sought = q ? [wordPatterns(q), aliasKeyOf(q), digitsOf(q)] : [[], null, null];
  const values = [...sought, tag, blocked, before?.at, before?.id, limit + 1];
  const { rows } = await pool.query<{ id: string }>(MATCHING, values);
  const found = await prisma.customer.findMany({
    where: { id: { in: rows.map(({ id }) => id) } },
    orderBy: [{ lastInboundAt: 'desc' }, { id: 'desc' }],
  });
  return toPage(found.map(view), limit, ({ lastInboundAt, id }) => writeCursor(lastInboundAt, id));
}

export async function listTags(database: Database): Promise<string[]> {
  return (await database.query<{ tag: string }>(COMMONEST_TAGS)).map(({ tag }) => tag);
}

export async function getCustomer({ prisma }: Database, id: string): Promise<CustomerView> {
  const row = await prisma.customer.findUnique({ where: { id } });
  if (!row) throw noSuchCustomer();
  return view(row);
}

export async function changeCustomer(
  { database, changes }: { database: Database; changes: Changes },
  id: string,
  { was, ...change }: CustomerChange,
): Promise<CustomerView> {
  const { givenName, notes, tags } = maskCardNumbersIn(change);
  // "VIP" and "vip" would be two tags that look like one.
  const distinctTags = tags && [...new Set(tags.map((tag) => tag.toLowerCase()))];
  await database.prisma.$transaction(async (tx) => {
    await tx.$executeRaw`SELECT FROM customers WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
    const row = await tx.customer.findUnique({ where: { id } });
    if (!row) throw noSuchCustomer();
    refuseIfChanged(view(row), was);
    await tx.customer.update({
      where: { id },
      data: { givenName: givenName === '' ? null : givenName, notes, tags: distinctTags },
    });
  });
  const theirs = await database.prisma.conversation.findMany({ where: { customerId: id }, select: { id: true } });
  for (const conversation of theirs) changes.announce(conversation.id);
  return getCustomer(database, id);
}
