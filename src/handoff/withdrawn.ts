import type { Prisma } from '../platform/database/database.ts';

/** Makes sure that these held replies are never sent. What staff wrote stays in the transcript, as their private note. */
export async function keepAsNotes(tx: Prisma.TransactionClient, replies: Prisma.MessageWhereInput): Promise<void> {
  await tx.message.updateMany({
    where: { ...replies, held: true, author: 'staff' },
    data: { author: 'note', held: false },
  });
  await tx.message.deleteMany({ where: { ...replies, held: true } });
}
