import { type Article, articleOf } from '../../knowledge/article.ts';
import { newArticleId } from '../../knowledge/import/store/pair.ts';
import { tidyArticle } from '../../knowledge/import/tidy.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import type { Database, Prisma } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { REMOVED } from './removed.ts';

interface Parts {
  database: Database;
  knowledge: KnowledgeBase;
}
type Transaction = Prisma.TransactionClient;

/** A new article, or more ways of asking an existing one. */
export type Mend = Omit<Article, 'id'> | { articleId: string; questions: string[] };

/** It is the first write of its transaction, so of two admins who approve the same gap, one is refused. */
async function close(tx: Transaction, messageIds: number[], articleId: string | null): Promise<void> {
  const closed = await tx.$executeRaw`
    INSERT INTO closed_questions (message_id, article_id)
    SELECT id, ${articleId} FROM messages WHERE id = ANY(${messageIds}::bigint[]) AND author = 'customer' ORDER BY id
    ON CONFLICT DO NOTHING`;
  if (closed === 0) throw new UserError(text('This gap has already been mended or dismissed.'), 'conflict');
}

function checked(article: Article): Article {
  const tidied = articleOf(tidyArticle(article));
  const { title, body, questions } = tidied;
  if (!title) throw new UserError(text('An article needs a title.'));
  if ([title, body, ...questions].some((text) => text.includes(REMOVED))) {
    throw new UserError(text('Reword the places marked {mark}, or customers will see them.', { mark: REMOVED }));
  }
  return tidied;
}

async function articleFor(tx: Transaction, { knowledge }: Parts, id: string, mend: Mend): Promise<Article> {
  if (!('articleId' in mend)) {
    if (!mend.body.trim()) throw new UserError(text('An article needs an answer.'));
    return checked({ ...mend, id });
  }
  if (!mend.questions.some((question) => question.trim()))
    throw new UserError(text('Give at least one way of asking.'));
  const [existing] = knowledge.usesSamples()
    ? knowledge.articles().filter((article) => article.id === id)
    : await tx.$queryRaw<Article[]>`
        SELECT id, title, body, questions, ask, hand_to AS "handTo", file, pinned FROM articles WHERE id = ${id} FOR UPDATE`;
  if (!existing) throw new UserError(text('There is no article with the id "{id}".', { id }), 'not_found');
  return checked({ ...existing, questions: [...existing.questions, ...mend.questions] });
}

/** Publishes the mend and closes its questions, both or neither. Returns the article's id. */
export async function mendGap(parts: Parts, messageIds: number[], mend: Mend): Promise<string> {
  const { database, knowledge } = parts;
  const id = 'articleId' in mend ? mend.articleId : newArticleId();
  await database.prisma.$transaction(async (tx) => {
    await close(tx, messageIds, id);
    const article = await articleFor(tx, parts, id, mend);
    const write = { where: { id }, create: article, update: article };
    // As a first article of the business's own it would replace the sample shop, and then follow the desk live.
    if (knowledge.usesSamples()) await tx.sampleArticle.upsert(write);
    else await tx.article.upsert(write);
  });
  await knowledge.refresh();
  return id;
}

/** The same question makes a new gap if it is asked again. */
export async function dismissGap({ database }: Parts, messageIds: number[]): Promise<void> {
  await close(database.prisma, messageIds, null);
}
