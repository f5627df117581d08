import { z } from 'zod';
import type { Database, Prisma } from '../platform/database.ts';
import { type Page, toPage } from '../platform/paging.ts';

export const messageSchema = z.object({
  id: z.string(),
  author: z.enum(['customer', 'bot', 'staff', 'note', 'system']),
  kind: z
    .string()
    .describe('`text`, a command, `limited`, `answer`, `faq`, `handoff`, `template`, `continued` or a notice.'),
  text: z.string(),
  files: z.array(z.object({ contentType: z.string() })),
  transcript: z.string().nullable().describe('What a voice note says.'),
  status: z.enum(['received', 'unsent', 'sending', 'sent', 'failed', 'delivered', 'read']),
  errorCode: z.string().nullable(),
  error: z.string().nullable().describe('Why it failed, in plain words.'),
  staffName: z.string().nullable(),
  model: z.string().nullable(),
  inputTokens: z.int().nullable(),
  outputTokens: z.int().nullable(),
  latencyMs: z.int().nullable(),
  articleIds: z.array(z.string()),
  toolCalls: z.array(
    z.object({
      tool: z.string(),
      arguments: z.unknown(),
      status: z.string().describe('`ok`, `refused`, `failed`, or `running` if it was cut off.'),
      result: z.string().nullable(),
      durationMs: z.int().nullable(),
    }),
  ),
  answered: z.boolean().nullable(),
  createdAt: z.date(),
});

export type MessageView = z.infer<typeof messageSchema>;

export function viewMessage(message: Prisma.MessageModel, calls: Prisma.ToolCallModel[] = []): MessageView {
  const toolCalls = calls.filter(({ messageId }) => messageId === message.id);
  // The schema drops the columns that are the desk's own business.
  return messageSchema.parse({ ...message, id: String(message.id), files: message.files ?? [], toolCalls });
}

/** A conversation's messages after `cursor`, oldest first. */
export async function readTranscript(
  { prisma }: Database,
  conversationId: string,
  { cursor = 0, limit }: { cursor?: number; limit: number },
): Promise<Page<MessageView>> {
  const rows = await prisma.message.findMany({
    where: { conversationId, id: { gt: cursor } },
    orderBy: { id: 'asc' },
    take: limit + 1,
  });
  const calls = await prisma.toolCall.findMany({ where: { conversationId }, orderBy: { createdAt: 'asc' } });
  const messages = rows.map((row) => viewMessage(row, calls));
  return toPage(messages, limit, ({ id }) => id);
}
