// The lines of a transcript that say how a conversation changed hands. They never leave the desk.

import type { Prisma } from '../platform/database/database.ts';
import type { SystemKind } from '../platform/message-kinds.ts';
import type { Text, Words } from '../platform/texts/text.ts';
import { HANDOFF_REASONS } from './reasons.ts';

/** The columns of a system line: its English, and what any other language is worded from. */
export const storedLine = (line: Words): { text: string; description?: Prisma.InputJsonValue } =>
  typeof line === 'string' ? { text: line } : { text: String(line), description: line.description };

/** `by` is absent when a clock did it. */
export async function recordEvent(
  tx: Prisma.TransactionClient,
  { id: conversationId, customerId }: { id: string; customerId: string },
  by: { id: string; name: string } | undefined,
  kind: SystemKind,
  line: Text,
): Promise<void> {
  await tx.message.create({
    data: {
      conversationId,
      customerId,
      author: 'system',
      status: 'received',
      kind,
      ...storedLine(line),
      staffId: by?.id,
      staffName: by?.name,
    },
    select: { id: true },
  });
}

/** See prisma/functions/show_handoffs.sql. */
export async function showHandoffs(tx: Prisma.TransactionClient, conversationId: string): Promise<void> {
  await tx.$executeRaw`SELECT show_handoffs(${conversationId}::uuid, ${JSON.stringify(HANDOFF_REASONS)}::jsonb)`;
}
