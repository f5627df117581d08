import { z } from 'zod';
import type { FileRef } from '../conversation/channel.ts';
import type { Database } from '../platform/database/database.ts';
import { findRecords } from './records.ts';

export const customerExportSchema = z.object({
  exportedAt: z.date(),
  customers: z
    .array(z.looseObject({ id: z.string() }))
    .describe('Each with its aliases, saved cases and conversations. Earlier records of the number come first.'),
});

export type CustomerExport = z.infer<typeof customerExportSchema>;

const MESSAGE_FIELDS = {
  ...{ id: true, createdAt: true, author: true, staffName: true, text: true, transcript: true },
  ...{ status: true, model: true, mood: true, files: true, quoted: true, advert: true, held: true },
} as const;

const CUSTOMER_FIELDS = {
  ...{ id: true, name: true, address: true, optedOut: true, consentAt: true, createdAt: true },
  ...{ givenName: true, notes: true, tags: true, blockedAt: true, marketingStoppedAt: true },
  aliases: { select: { key: true } },
  conversations: {
    orderBy: { createdAt: 'asc' },
    select: {
      ...{ id: true, state: true, topic: true, priority: true, rating: true, createdAt: true, resolvedAt: true },
      ...{ sender: true, approval: true, ticket: true },
      messages: { orderBy: { id: 'asc' }, select: MESSAGE_FIELDS },
      handoffs: { select: { reason: true, createdAt: true, triageSteps: { select: { name: true, findings: true } } } },
      toolCalls: { select: { tool: true, arguments: true, status: true, result: true, createdAt: true } },
    },
  },
} as const;

const SAVED_CASES = 'SELECT to_jsonb(c) AS saved FROM eval_cases c WHERE customer_id = $1';

const MARKS = `
  SELECT r.message_id AS "messageId", r.good, r.note FROM conversations c
  JOIN messages m ON m.conversation_id = c.id JOIN reply_marks r ON r.message_id = m.id WHERE c.customer_id = $1`;

/** A file's address lets whoever has it fetch the file, so it is left out. `archiveCustomer` adds the files themselves. */
const describeFiles = (files: unknown): object[] =>
  ((files ?? []) as FileRef[]).map(({ contentType, name, missing }) => ({ contentType, name, missing }));

/** What the desk holds on the customer at an address, as one JSON document. */
export async function exportCustomer(database: Database, address: string): Promise<CustomerExport> {
  const records = await database.prisma.customer.findMany({
    where: { id: { in: await findRecords(database, address) } },
    orderBy: { createdAt: 'asc' },
    select: CUSTOMER_FIELDS,
  });
  const customers = records.map(async ({ aliases, conversations, ...customer }) => ({
    ...customer,
    aliases: aliases.map(({ key }) => key),
    conversations: conversations.map((conversation) => ({
      ...conversation,
      messages: conversation.messages.map((each) => ({
        ...each,
        id: Number(each.id),
        files: describeFiles(each.files),
      })),
    })),
    replyMarks: await database.query(MARKS, [customer.id]),
    savedCases: (await database.query<{ saved: object }>(SAVED_CASES, [customer.id])).map(({ saved }) => saved),
  }));
  return { exportedAt: new Date(), customers: await Promise.all(customers) };
}
