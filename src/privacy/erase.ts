import { handleWhen, retry } from 'cockatiel';
import { z } from 'zod';
import type { ForgetCopies } from '../conversation/copies.ts';
import type { Changes } from '../platform/database/changes.ts';
import type { Database } from '../platform/database/database.ts';
import type { Locale } from '../platform/texts/locales.ts';
import { text } from '../platform/texts/text.ts';
import { translate } from '../platform/texts/translate.ts';
import { MINUTE } from '../platform/timing.ts';
import { findRecords, holdingsSchema } from './records.ts';

export const erasureSchema = holdingsSchema.extend({
  warning: z.string().nullable().describe('Set if Redis could not be reached. The database is erased either way.'),
});

type Erasure = z.infer<typeof erasureSchema>;

interface Parts {
  database: Database;
  changes: Changes;
  forgetCopies: ForgetCopies;
}

const REDIS_WARNING = text(
  'Redis could not be reached, so it may still hold a copy of their latest messages. That copy expires within an hour.',
);

/**
 * Background work may lock a handoff before its conversation, while erasing does the reverse. PostgreSQL ends such a
 * deadlock by undoing one of the two.
 */
const afterDeadlock = retry(
  handleWhen(({ message }) => message.includes('40P01')),
  { maxAttempts: 3 },
);

function deleteRecords({ prisma }: Database, customerIds: string[]): Promise<{ ids: string[]; messages: number }> {
  return prisma.$transaction(
    async (tx) => {
      await tx.$executeRaw`SELECT lock_aliases(${customerIds}::uuid[])`;
      // A turn that is running then finds no conversation to commit to, and drops its draft.
      const conversations = await tx.$queryRaw<{ id: string }[]>`
        SELECT id FROM conversations WHERE customer_id = ANY(${customerIds}::uuid[]) FOR UPDATE`;
      const ids = conversations.map(({ id }) => id);
      const [deleted] = await tx.$queryRaw<
        { messages: number }[]
      >`SELECT forget_conversations(${ids}::uuid[]) AS messages`;
      await tx.$executeRaw`SELECT forget_customers(${customerIds}::uuid[], clock_timestamp())`;
      return { ids, messages: deleted?.messages ?? 0 };
    },
    { timeout: MINUTE },
  );
}

/** Deletes all that the desk holds on the customer at an address. See prisma/functions/forget.sql for what is left. */
export async function eraseCustomer(
  { database, changes, forgetCopies }: Parts,
  address: string,
  locale: Locale = 'en',
): Promise<Erasure> {
  const customerIds = await findRecords(database, address);
  const { ids, messages } = await afterDeadlock.execute(() => deleteRecords(database, customerIds));
  for (const id of ids) changes.announce(id);
  for (const id of customerIds) changes.announce(id, 'erased');
  const warning = (await forgetCopies(customerIds)) ? null : translate(REDIS_WARNING, locale);
  return { customerIds, conversations: ids.length, messages, warning };
}
