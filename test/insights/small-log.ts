import type { Database, Prisma } from '../../src/platform/database/database.ts';

type Line = [at: string, author: Prisma.MessageCreateManyInput['author'], text: string, more?: object];
type Details = Partial<Prisma.ConversationCreateManyInput> & { handoffs?: [at: string, reason: string][] };

/** Times are in UTC, in October 2025. */
const october = (at: string) => new Date(`2025-10-${at.replace(' ', 'T')}Z`);

const answer = (latencyMs: number, more: object = {}) => ({
  kind: 'answer',
  answered: true,
  inputTokens: 1000,
  outputTokens: 100,
  latencyMs,
  ...more,
});

const by = (staffName: string) => ({ staffId: staffName.toLowerCase(), staffName });

async function add(
  prisma: Prisma.TransactionClient,
  name: string,
  { handoffs = [], ...details }: Details,
  lines: Line[],
) {
  const channel = details.channel ?? 'whatsapp';
  const [createdAt, lastMessageAt] = [october(lines[0][0]), october(lines[lines.length - 1][0])];
  const { id: customerId } = await prisma.customer.create({
    data: { channel, name, address: `whatsapp:${name}`, sender: 'whatsapp:+1', lastInboundAt: createdAt },
  });
  const create = handoffs.map(([at, reason]) => ({ reason, createdAt: october(at), announcedAt: october(at) }));
  const { id: conversationId } = await prisma.conversation.create({
    data: { state: 'resolved', ...details, channel, customerId, createdAt, lastMessageAt, handoffs: { create } },
  });
  await prisma.message.createMany({
    data: lines.map(([at, author, text, more]) => {
      const status = author === 'customer' ? ('received' as const) : ('read' as const);
      return { conversationId, customerId, author, text, status, createdAt: october(at), ...more };
    }),
  });
}

/**
 * Madrid's clocks went back on 26 October 2025. The 25th began at 22:00 UTC on the 24th,
 * the 26th at 22:00 on the 25th, the 27th at 23:00 on the 26th, and the 28th at 23:00 on the 27th.
 */
async function addAll(prisma: Prisma.TransactionClient) {
  await add(prisma, 'Before', {}, [['24 21:59:59', 'customer', 'Too early']]);
  await add(prisma, 'After', {}, [['27 23:00:00', 'customer', 'Too late']]);
  await add(prisma, 'Around', {}, [
    ['24 10:00:00', 'customer', 'Before the range'],
    ['26 10:00:00', 'note', 'A note is no activity'],
    ['28 10:00:00', 'customer', 'After the range'],
  ]);
  await add(prisma, 'Simulated', { channel: 'simulator' }, [
    ['26 10:00:00', 'customer', 'Only a try'],
    ['26 10:00:09', 'bot', 'Yes', answer(9000)],
  ]);
  await add(prisma, 'Ana', {}, [
    ['24 21:59:59', 'customer', 'When do you open?'],
    ['24 22:00:00', 'bot', 'At nine.', answer(1000, { articleIds: ['hours'] })],
    ['25 08:00:00', 'customer', 'Thanks, bye'],
  ]);
  await add(prisma, 'Ben', {}, [
    ['25 22:00:00', 'customer', 'When do you open on Sunday?'],
    ['25 22:00:02', 'bot', 'At ten.', answer(2000, { articleIds: ['hours'], mood: 'pleased' })],
    ['26 22:59:00', 'customer', 'Do you sell kayaks?'],
    ['26 22:59:03', 'bot', 'I do not know.', answer(3000, { answered: false, mood: 'neutral' })],
    ['26 22:59:59', 'customer', 'thank you'],
  ]);
  await add(prisma, 'Cleo', { topic: 'Orders', rating: 5, handoffs: [['26 00:50:00', 'request']] }, [
    ['26 00:50:00', 'customer', 'I want to talk to a person'],
    ['26 00:50:00', 'system', 'Queued'],
    // 02:50 to 02:10 on the clock.
    ['26 01:10:00', 'staff', 'Here I am.', by('Maya')],
    ['26 01:30:00', 'staff', 'Anything else?', { status: 'failed', ...by('Maya') }],
  ]);
  const handoffs: Details['handoffs'] = [
    ['26 23:00:00', 'keyword'],
    ['27 09:00:00', 'transfer'],
  ];
  await add(prisma, 'Dev', { topic: 'Orders', rating: 2, handoffs }, [
    ['26 23:00:00', 'customer', 'My lawyer will call'],
    ['26 23:04:00', 'staff', 'Sorry to hear that.', by('Maya')],
    ['26 23:05:00', 'system', 'Resolved', { kind: 'resolved', ...by('Tom') }],
  ]);
  await add(prisma, 'Eli', {}, [
    ['27 10:00:00', 'customer', 'Can I return boots?'],
    ['27 10:00:10', 'bot', 'Yes.', answer(10_000, { articleIds: ['returns'] })],
    ['27 10:01:00', 'customer', 'That solves my problem'],
    ['27 10:01:04', 'bot', 'Glad to help.', answer(4000, { mood: 'pleased' })],
  ]);
  await add(prisma, 'Fay', {}, [
    ['27 12:00:00', 'customer', 'hello'],
    ['27 12:01:00', 'staff', 'Hello!', by('Tom')],
  ]);
  await add(prisma, 'Gus', { rating: 4 }, [['27 22:59:59', 'customer', 'When do you open?']]);
}

/** In one transaction: these messages move no version, so a background summary of half of them would be kept. */
export const writeSmallLog = ({ prisma }: Database) =>
  prisma.$transaction(addAll, { maxWait: 60_000, timeout: 60_000 });
