// The topics that each member of staff looks after. prisma/functions/rings_for.sql says what follows from them.
import { z } from 'zod';
import type { Staff } from '../handoff/queue.ts';
import type { KnowledgeBase } from '../knowledge/knowledge-base.ts';
import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import type { SettingsStore } from '../settings/store.ts';

export const ownTopicsSchema = z.object({
  topics: z.array(z.string()).describe('Those that you look after.'),
  available: z.array(z.string()).describe('Those of the settings, and those that articles hand over to.'),
});

interface Parts {
  database: Database;
  settings: SettingsStore;
  knowledge: Pick<KnowledgeBase, 'articles'>;
}

export async function readOwnTopics(parts: Parts, staff: Staff): Promise<z.infer<typeof ownTopicsSchema>> {
  const user = await parts.database.prisma.user.findUnique({ where: { id: staff.id }, select: { topics: true } });
  const topics = user?.topics ?? [];
  const handedTo = parts.knowledge.articles().flatMap(({ handTo }) => handTo ?? []);
  // Their own come last, so that a topic is shown as they ticked it, and one that has gone can still be unticked.
  const spellings = [...parts.settings.current().topics, ...handedTo, ...topics];
  return { topics, available: [...new Map(spellings.map((topic) => [topic.toLowerCase(), topic])).values()] };
}

export async function setOwnTopics({ prisma }: Database, staff: Staff, topics: string[]): Promise<void> {
  const { count } = await prisma.user.updateMany({ where: { id: staff.id }, data: { topics } });
  if (count === 0) throw new UserError(text('ADMIN_TOKEN has no topics. Sign in as a user.'));
}

const RINGING = `SELECT id FROM conversations c WHERE id = ANY($2) AND state = 'queued' AND rings_for($1, c)`;

/** Those of these conversations that are waiting, and ring this member of staff. */
export async function findRinging(database: Database, staff: Staff, ids: string[]): Promise<string[]> {
  return (await database.query<{ id: string }>(RINGING, [staff.id, ids])).map(({ id }) => id);
}
