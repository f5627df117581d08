// The lines of a transcript that say how a conversation changed hands. They never leave the desk.
import type { Prisma } from '../platform/database.ts';
import { HANDOFF_REASONS } from './reasons.ts';

export async function recordEvent(
  tx: Prisma.TransactionClient,
  { id: conversationId, customerId }: { id: string; customerId: string },
  { id: staffId, name: staffName }: { id: string; name: string },
  kind: 'claimed' | 'transferred' | 'released' | 'resolved',
  text: string,
): Promise<void> {
  await tx.message.create({
    data: { conversationId, customerId, author: 'system', status: 'received', kind, text, staffId, staffName },
    select: { id: true },
  });
}

/** See prisma/functions/show_handoffs.sql. */
export async function showHandoffs(tx: Prisma.TransactionClient, conversationId: string): Promise<void> {
  await tx.$executeRaw`SELECT show_handoffs(${conversationId}::uuid, ${JSON.stringify(HANDOFF_REASONS)}::jsonb)`;
}
