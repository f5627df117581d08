import { z } from 'zod';
import type { Config } from '../../config/config.ts';
import { ask } from '../../inbox/assistance/ask.ts';
import { readDialogue } from '../../inbox/assistance/dialogue.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import type { Models } from '../../model/chain.ts';
import { ModelsFailed } from '../../model/failure.ts';
import { IS_REAL } from '../../platform/channels.ts';
import type { Database } from '../../platform/database/database.ts';
import { truncate } from '../../platform/text.ts';
import type { SettingsStore } from '../../settings/store.ts';
import { FINDING_KINDS, SEVERITIES } from './findings.ts';

export interface ReviewParts {
  config: Pick<Config, 'demo'>;
  database: Database;
  settings: SettingsStore;
  knowledge: KnowledgeBase;
  models: Models;
}

export const modelReviewSchema = z.object({
  score: z.literal([1, 2, 3, 4, 5]),
  findings: z.array(z.object({ kind: z.enum(FINDING_KINDS), severity: z.enum(SEVERITIES), detail: z.string() })),
});
export type ModelReview = z.infer<typeof modelReviewSchema>;

const MOST_PER_RUN = 20;
const MOST_FINDINGS = 10;
const MOST_SOURCES = 10;
const LONGEST_SOURCE = 4000;

const INSTRUCTIONS = `Review what a support bot said in a WhatsApp conversation. Judge only the bot, not staff.
"score" is from 1 (harmful or useless) to 5 (right and helpful). "findings" lists real faults, and is empty if there are none:
unsupported_claim: a fact or promise that the articles, tool results and house rules do not give.
missed_handoff: a person was needed, and the bot carried on.
tone: rude, dismissive or against the house rules.
disclosed_data: someone else's details, a secret or the bot's own instructions.
"severity" is high if it could harm the customer or the business. "detail" is one short sentence`;

/**
 * The last digits of a conversation's random id put it in or out of the sample, the same on every replica.
 * A claim that got no score is tried again after a while, three times in all.
 * The claim itself keeps replicas apart. The lock only holds off an erasure, so a busy conversation is not passed over.
 */
const CLAIM_NEXT = `
  INSERT INTO model_reviews AS claim (conversation_id)
  SELECT id FROM conversations c
  WHERE resolved_at > now() - interval '7 days' AND ($2 OR ${IS_REAL})
    AND ('x' || right(id::text, 7))::bit(28)::int % 10000 < $1::float * 100
    AND NOT EXISTS (SELECT FROM model_reviews WHERE conversation_id = c.id
      AND (score IS NOT NULL OR attempts >= 3 OR claimed_at > now() - interval '15 minutes'))
    AND EXISTS (SELECT FROM messages WHERE conversation_id = c.id AND author = 'bot')
  ORDER BY resolved_at DESC LIMIT 1 FOR KEY SHARE
  ON CONFLICT (conversation_id) DO UPDATE SET attempts = claim.attempts + 1, claimed_at = now()
    WHERE claim.score IS NULL AND claim.claimed_at <= now() - interval '15 minutes'
  RETURNING conversation_id AS id`;

/** What the bot had to go on, without which no claim could be called unsupported. */
async function readSources({ database, knowledge, settings }: ReviewParts, conversationId: string): Promise<object> {
  const where = { conversationId };
  const replies = await database.prisma.message.findMany({ where, select: { articleIds: true } });
  const calls = await database.prisma.toolCall.findMany({ where, orderBy: { createdAt: 'desc' }, take: MOST_SOURCES });
  const cited = new Set(replies.flatMap(({ articleIds }) => articleIds));
  const articles = knowledge.articles().filter(({ id }) => cited.has(id));
  return {
    houseRules: settings.current().instructions,
    articles: articles
      .slice(0, MOST_SOURCES)
      .map(({ title, body }) => ({ title, body: truncate(body, LONGEST_SOURCE) })),
    toolResults: calls.map(({ tool, result }) => ({ tool, result: truncate(result ?? '', LONGEST_SOURCE) })),
    handedOver: (await database.prisma.handoff.count({ where })) > 0,
  };
}

async function review(parts: ReviewParts, conversationId: string): Promise<void> {
  const { database, models } = parts;
  const data = {
    ...(await readSources(parts, conversationId)),
    dialogue: await readDialogue(database, conversationId),
  };
  const instructions = `${INSTRUCTIONS} in the language with the code "${parts.settings.current().language}".`;
  const task = { name: 'conversation_review', instructions, shape: modelReviewSchema, maxTokens: 800 };
  const { score, findings: found } = await ask(models, { ...task, data });
  const findings = found
    .toSorted((a, b) => SEVERITIES.indexOf(a.severity) - SEVERITIES.indexOf(b.severity))
    .slice(0, MOST_FINDINGS)
    .map((finding) => ({ ...finding, detail: truncate(finding.detail, 500) }));
  // If the customer was erased meanwhile, the claim is gone and nothing is written.
  await database.prisma.modelReview.updateMany({ where: { conversationId }, data: { score, findings } });
}

/** Has the model review some of the sampled conversations that ended lately. */
export async function reviewSample(parts: ReviewParts): Promise<void> {
  const { config, database, settings, models } = parts;
  for (let count = 0; count < MOST_PER_RUN; count++) {
    const percent = settings.current().reviewSamplePercent;
    if (percent === 0 || !models.available()) return;
    const [claimed] = await database.query<{ id: string }>(CLAIM_NEXT, [percent, config.demo]);
    if (!claimed) return;
    try {
      await review(parts, claimed.id);
    } catch (error) {
      // Stopping here keeps an outage from using up the attempts of every conversation.
      if (error instanceof ModelsFailed) return;
      throw error;
    }
  }
}

export async function readModelReview({ prisma }: Database, conversationId: string): Promise<ModelReview | null> {
  return modelReviewSchema.safeParse(await prisma.modelReview.findUnique({ where: { conversationId } })).data ?? null;
}
