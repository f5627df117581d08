import type { Transaction } from '../../handoff/queue.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database } from '../../platform/database/database.ts';
import { SECOND } from '../../platform/timing.ts';
import { play } from './play.ts';
import { readScripts, type Script } from './script.ts';

interface Parts {
  database: Database;
  changes: Changes;
}

const channel = 'sample';
const LOCK_KEY = 0x73616d70;

export const countSamples = ({ prisma }: Database): Promise<number> =>
  prisma.conversation.count({ where: { channel } });

/** The numbers are from the range that the UK keeps for fiction. */
async function addCustomer(tx: Transaction, name: string, position: number): Promise<string> {
  const address = `sample:+447700900${100 + position * 7}`;
  const aliases = { create: { key: address, hidden: false } };
  const data = { channel, name, address, sender: channel, lastInboundAt: new Date(0), aliases };
  return (await tx.customer.create({ data })).id;
}

async function addConversation(tx: Transaction, customerId: string, script: Script): Promise<string> {
  const { conversation, handoffs, messages } = play(script, Date.now());
  const { id } = await tx.conversation.create({
    data: { ...conversation, channel, customerId, handoffs: { create: handoffs } },
  });
  const stored = await tx.message.createManyAndReturn({
    data: messages.map((message) => ({ ...message, conversationId: id, customerId })),
  });
  const newest = stored.findLast(({ author }) => author === 'customer');
  await tx.conversation.update({
    where: { id },
    data: { newestMessageId: newest?.id, answeredThrough: newest?.id, version: 1 },
  });
  await tx.customer.update({ where: { id: customerId }, data: { lastInboundAt: newest?.createdAt } });
  return id;
}

async function replaceSamples({ database, changes }: Parts, scripts: Script[]): Promise<void> {
  const work = async (tx: Transaction): Promise<string[]> => {
    await tx.$executeRaw`SELECT pg_advisory_xact_lock(${LOCK_KEY})`;
    const ids = (await tx.conversation.findMany({ where: { channel }, select: { id: true } })).map(({ id }) => id);
    await tx.customer.deleteMany({ where: { channel } });
    const customers = new Map<string, string>();
    for (const script of scripts) {
      const customerId = customers.get(script.name) ?? (await addCustomer(tx, script.name, customers.size));
      customers.set(script.name, customerId);
      ids.push(await addConversation(tx, customerId, script));
    }
    return ids;
  };
  for (const id of await database.prisma.$transaction(work, { timeout: 60 * SECOND })) changes.announce(id);
}

/** Loads a week that ends now, in place of any that was loaded before. */
export const loadSamples = (parts: Parts): Promise<void> => replaceSamples(parts, readScripts());

export const removeSamples = (parts: Parts): Promise<void> => replaceSamples(parts, []);
