import { z } from 'zod';
import type { Article } from '../../knowledge/article.ts';
import type { Database, Prisma } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import type { MessageKind } from '../../platform/message-kinds.ts';
import { type Page, toPage } from '../../platform/paging.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { text } from '../../platform/texts/text.ts';
import { translate } from '../../platform/texts/translate.ts';
import type { FileRef } from '../channel.ts';
import { MISSING } from '../files/missing.ts';
import type { Quoted } from '../types.ts';
import { causeOf } from './failures.ts';
import { systemLineOf } from './system-lines.ts';

export const messageSchema = z.object({
  id: z.string(),
  author: z.enum(['customer', 'bot', 'staff', 'note', 'system']),
  kind: z
    .string()
    .describe(
      '`text`, a command, `limited`, `blocked`, `reaction`, `rating`, `answer`, `faq`, `handoff`, `template`, ' +
        '`notification`, `continued` or a notice. From `system`, what happened, such as `queued`, `claimed` or `resolved`.',
    ) as z.ZodType<MessageKind>,
  text: z.string(),
  files: z.array(
    z.object({
      contentType: z.string(),
      name: z.string().nullable(),
      url: z.string().describe('A path on the desk, for staff.'),
      missing: z.enum(['tooLarge', 'gone', 'dropped']).nullable().describe('Set if the desk does not have it.'),
      error: z.string().nullable().describe('Why it is missing, in plain words.'),
    }),
  ),
  transcript: z.string().nullable().describe('What a voice note says.'),
  quoted: z
    .object({ id: z.string().nullable().describe('Null if it is not in the log.'), text: z.string() })
    .nullable()
    .describe('The message that it replies to.'),
  advert: z.string().nullable().describe('What the advert said that the customer tapped.'),
  choices: z
    .array(z.object({ label: z.string(), articleId: z.string().optional() }))
    .describe('What it offers to pick from.'),
  status: z.enum(['received', 'held', 'unsent', 'sending', 'sent', 'failed', 'delivered', 'read']),
  errorCode: z.string().nullable(),
  error: z.string().nullable().describe('Why it failed, in plain words.'),
  retried: z.boolean().describe('It failed, and has been sent again as a new message.'),
  staffId: z.string().nullable(),
  staffName: z.string().nullable(),
  model: z.string().nullable(),
  inputTokens: z.int().nullable(),
  outputTokens: z.int().nullable(),
  latencyMs: z.int().nullable(),
  articleIds: z.array(z.string()),
  articles: z.array(z.object({ id: z.string(), title: z.string().nullable().describe('Null once it is deleted.') })),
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

export interface TranscriptParts {
  database: Database;
  knowledge: { articles(): readonly Article[] };
}

export interface TranscriptRange {
  /** `newest` starts from the end and pages back. Within a page, messages are oldest first either way. */
  from?: 'oldest' | 'newest';
  cursor?: number;
  limit: number;
}

function viewFiles({ id, files }: Prisma.MessageModel, locale: Locale): MessageView['files'] {
  return ((files ?? []) as unknown as FileRef[]).map(({ contentType, name = null, missing = null }, index) => ({
    contentType,
    name,
    url: `/api/v1/messages/${id}/files/${index}`,
    missing,
    error: missing && translate(MISSING[missing], locale),
  }));
}

export async function viewMessages(
  { database, knowledge }: TranscriptParts,
  rows: Prisma.MessageModel[],
  locale: Locale = 'en',
): Promise<MessageView[]> {
  const calls = await database.prisma.toolCall.findMany({
    where: { conversationId: { in: [...new Set(rows.map(({ conversationId }) => conversationId))] } },
    orderBy: { createdAt: 'asc' },
  });
  const citedIds = new Set(rows.flatMap(({ articleIds }) => articleIds));
  const cited = citedIds.size > 0 ? knowledge.articles().filter(({ id }) => citedIds.has(id)) : [];

  // The schema drops the columns that are the desk's own business.
  return rows.map((row) =>
    messageSchema.parse({
      ...row,
      id: String(row.id),
      text: row.author === 'system' ? translate(systemLineOf(row), locale) : row.text,
      error: row.error && translate(causeOf(row.error, row.errorCode), locale),
      status: row.held ? 'held' : row.status,
      quoted: (row.quoted as Quoted | null)?.text ? row.quoted : null,
      choices: row.choices ?? [],
      files: viewFiles(row, locale),
      articles: row.articleIds.map((id) => ({ id, title: cited.find((article) => article.id === id)?.title ?? null })),
      toolCalls: calls.filter(({ messageId }) => messageId === row.id),
    }),
  );
}

export async function getMessage(parts: TranscriptParts, id: bigint, locale: Locale = 'en'): Promise<MessageView> {
  const [message] = await viewMessages(parts, await parts.database.prisma.message.findMany({ where: { id } }), locale);
  if (!message) throw new UserError(text('There is no such message.'), 'not_found');
  return message;
}

export async function readTranscript(
  parts: TranscriptParts,
  conversationId: string,
  { from, cursor, limit }: TranscriptRange,
  locale: Locale = 'en',
): Promise<Page<MessageView>> {
  const backwards = from === 'newest';
  const rows = await parts.database.prisma.message.findMany({
    where: { conversationId, id: backwards ? { lt: cursor } : { gt: cursor } },
    orderBy: { id: backwards ? 'desc' : 'asc' },
    take: limit + 1,
  });
  const { items, next } = toPage(rows, limit, ({ id }) => String(id));
  return { items: await viewMessages(parts, backwards ? items.reverse() : items, locale), next };
}
