import { z } from 'zod';
import { setMark } from '../../accounts/checklist.ts';
import type { Config } from '../../config/config.ts';
import type { History } from '../../conversation/dialogue/model/history.ts';
import type { Intake } from '../../conversation/intake/intake.ts';
import { conversationSchema, listConversations } from '../../conversation/log/list.ts';
import { messageSchema, type TranscriptParts, viewMessages } from '../../conversation/log/transcript.ts';
import { simulatedAddress, simulatedMessage } from '../../conversation/simulator.ts';
import type { Staff } from '../../handoff/queue.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database, Prisma } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';
import { translate } from '../../platform/texts/translate.ts';
import { suggestQuestions } from './suggested-questions.ts';

export const simulationSchema = z.object({
  conversation: conversationSchema.nullable().describe('The latest one. Null before the first message.'),
  messages: z.array(messageSchema).describe('What is on the phone, oldest first: no notes and no events.'),
  typing: z.boolean().describe('The bot is working on an answer.'),
  hasModel: z.boolean().describe('A chat model is connected. Without one, the bot only quotes articles.'),
  searchModel: z
    .enum(['ready', 'loading', 'missing', 'off'])
    .describe('Unless it is ready, articles are found by their words alone.'),
  knowledge: z.enum(['own', 'samples', 'none']).describe('Whose articles the bot answers from.'),
  suggestions: z.array(z.string()).describe('Questions from the business’s own articles.'),
});

export type Simulation = z.infer<typeof simulationSchema>;

interface Parts extends TranscriptParts {
  changes: Changes;
  config: Config;
  history: History;
  intake: Intake;
  knowledge: KnowledgeBase;
}

const MOST_MESSAGES = 200;
const ON_THE_PHONE: Prisma.MessageWhereInput = { author: { in: ['customer', 'bot', 'staff'] }, held: false };

/** Each member of staff has one simulated customer of their own. */
const handleOf = ({ id }: Staff): string => `staff-${id}`;
const isOwn = (staff: Staff): { aliases: { some: { key: string } } } => ({
  aliases: { some: { key: simulatedAddress(handleOf(staff)) } },
});

function whoseArticles(knowledge: KnowledgeBase): Simulation['knowledge'] {
  if (knowledge.usesSamples()) return 'samples';
  return knowledge.articles().length > 0 ? 'own' : 'none';
}

export async function readSimulation(parts: Parts, staff: Staff): Promise<Simulation> {
  const { database, config } = parts;
  const knowledge = whoseArticles(parts.knowledge);
  const suggestions = knowledge === 'own' ? suggestQuestions(parts.knowledge.articles()) : [];
  const bot = {
    hasModel: config.providers.length > 0,
    searchModel: parts.knowledge.searchModel(),
    knowledge,
    suggestions,
  };
  const aliasKey = simulatedAddress(handleOf(staff));
  const [conversation] = (await listConversations(database, { aliasKey, limit: 1 })).items;
  if (!conversation) return { conversation: null, messages: [], typing: false, ...bot };

  const own = await database.prisma.conversation.findMany({ where: { customerId: conversation.customer.id } });
  const rows = await database.prisma.message.findMany({
    where: { conversationId: { in: own.map(({ id }) => id) }, ...ON_THE_PHONE },
    orderBy: { id: 'desc' },
    take: MOST_MESSAGES,
  });
  const typing = own.some(({ state, dueAt }) => state === 'bot' && dueAt);
  return { conversation, messages: await viewMessages(parts, rows.reverse()), typing, ...bot };
}

async function externalIdOf({ prisma }: Database, staff: Staff, id: number): Promise<string> {
  const message = await prisma.message.findFirst({
    where: { id, conversation: { customer: isOwn(staff) }, ...ON_THE_PHONE },
    select: { externalId: true },
  });
  if (!message?.externalId)
    throw new UserError(
      forPrograms(
        'quotes: no message on your simulated phone has this id.',
        text('The message that you are replying to is gone.'),
      ),
    );
  return message.externalId;
}

export async function simulateMessage(
  { database, intake, knowledge }: Parts,
  staff: Staff,
  { text: said, quotes, requestKey }: { text: string; quotes?: number; requestKey?: string },
  locale: Locale,
): Promise<void> {
  const message = {
    ...simulatedMessage(handleOf(staff), said, translate(text('{name} (simulated)', { name: staff.name }), locale)),
    quotes: quotes === undefined ? undefined : await externalIdOf(database, staff, quotes),
  };
  await intake.receive(requestKey ? { ...message, externalId: `${message.address}:${requestKey}` } : message);
  if (whoseArticles(knowledge) === 'own') await setMark(database, 'tried');
}

const RESOLVE_SIMULATED = `
  UPDATE conversations SET state = 'resolved', resolution = 'quiet', resolved_at = now(), version = version + 1
  WHERE channel = 'simulator' AND state <> 'resolved' AND due_at IS NULL RETURNING id`;

/** What was tried out before the desk went live must not wait ahead of real customers. */
export async function resolveSimulations({ database, changes }: Pick<Parts, 'database' | 'changes'>): Promise<void> {
  for (const { id } of await database.query<{ id: string }>(RESOLVE_SIMULATED)) changes.announce(id);
}

/** Deletes the simulated customer with their conversations, so that the next message is a stranger's. */
export async function restartSimulation({ database, changes, history }: Parts, staff: Staff): Promise<void> {
  const { prisma } = database;
  const customer = await prisma.customer.findFirst({ where: isOwn(staff), include: { conversations: true } });
  if (!customer) return;
  await prisma.customer.deleteMany({ where: { id: customer.id } });
  await history.forget(customer.id).catch(() => {});
  for (const { id } of customer.conversations) changes.announce(id);
}
