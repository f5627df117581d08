import type { Transaction } from '../../handoff/queue.ts';
import { REAL_CHANNEL } from '../../platform/channels.ts';
import type { Prisma } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';

/** Whom to write to first. One of the keys is given. */
export interface Recipient {
  phoneKey?: string;
  hiddenKey?: string;
  /** Where a message would go. Without it, only a customer whom the desk knows can be meant. */
  address?: string;
}

const keyOf = ({ phoneKey, hiddenKey }: Recipient): string => phoneKey ?? hiddenKey ?? '';

export const isRecipient = async (tx: Transaction, to: Recipient, customerId: string): Promise<boolean> =>
  (await tx.alias.count({ where: { key: keyOf(to), customerId } })) > 0;

/** Finds or adds the customer, and refuses one who is blocked. No message of theirs is stored meanwhile. */
export async function findRecipient(tx: Transaction, to: Recipient, sender: string): Promise<Prisma.CustomerModel> {
  const { phoneKey = null, hiddenKey = null, address } = to;
  // This also gives an erased customer their opt-out back.
  const [{ id }] = await tx.$queryRaw<[{ id: string }]>`
    SELECT identify_customer(${phoneKey}, ${hiddenKey}, ${REAL_CHANNEL}) AS id`;
  await tx.$executeRaw`SELECT FROM customers WHERE id = ${id}::uuid FOR NO KEY UPDATE`;
  const customer = await tx.customer.findUniqueOrThrow({ where: { id } });

  if (customer.channel !== REAL_CHANNEL || !(address || customer.address)) {
    throw new UserError(
      forPrograms(
        'to: give a whole phone number with its country code, such as +44 7700 900123.',
        text('Give a whole phone number with its country code, such as +44 7700 900123.'),
      ),
    );
  }
  if (customer.blockedAt) throw new UserError(text('The customer is blocked. Unblock them first.'), 'conflict');
  // Once they have written, WhatsApp's own spelling of their address is the one that works.
  const hasWritten = customer.lastInboundAt.getTime() > 0;
  return hasWritten ? customer : tx.customer.update({ where: { id }, data: { address, sender } });
}
