import { z } from 'zod';
import { findConversations, getConversation } from '../../conversation/log/list.ts';
import type { Staff } from '../../handoff/queue.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import type { SettingsStore } from '../../settings/store.ts';
import { readDialogue } from '../assistance/dialogue.ts';
import { findArticles, questionsIn } from '../assistance/question.ts';
import { inboxItemSchema, toInboxItems } from '../lists/lists.ts';
import { readTriage, triageSchema } from '../triage/view.ts';
import { findSimilar, similarSchema } from './similar.ts';

export const panelSchema = z.object({
  triage: triageSchema.nullable().describe('Of the latest handoff, if there has been one.'),
  earlier: z.array(inboxItemSchema).describe('The customer’s other conversations, newest first.'),
  articles: z.array(z.object({ id: z.string(), title: z.string(), body: z.string() })),
  similar: z.array(similarSchema),
});

export type Panel = z.infer<typeof panelSchema>;

interface Parts {
  database: Database;
  settings: SettingsStore;
  knowledge: KnowledgeBase;
}

const MOST_EARLIER = 10;
const MOST_ARTICLES = 3;

/** What staff see beside a transcript. */
export async function readPanel(parts: Parts, id: string, staff: Staff, locale: Locale = 'en'): Promise<Panel> {
  const { database, knowledge } = parts;
  const conversation = await getConversation(database, id);
  const questions = questionsIn(await readDialogue(database, id));
  const others = await findConversations(database, {
    where: { customerId: conversation.customer.id, id: { not: id } },
    orderBy: { createdAt: 'desc' },
    take: MOST_EARLIER,
  });
  const [triage, earlier, articles, similar] = await Promise.all([
    readTriage(database, id, locale),
    toInboxItems(parts, staff, others),
    findArticles(knowledge, questions, MOST_ARTICLES),
    findSimilar(database, conversation, questions, knowledge.meanings()),
  ]);
  return panelSchema.parse({ triage, earlier, articles, similar });
}
