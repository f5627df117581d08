import { createHash } from 'node:crypto';
import { z } from 'zod';
import type { Config } from '../../config/config.ts';
import { ask } from '../../inbox/assistance/ask.ts';
import { inScope } from '../../insights/scope.ts';
import type { Article } from '../../knowledge/article.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import type { Models } from '../../model/chain.ts';
import { ModelsFailed } from '../../model/failure.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { truncate } from '../../platform/text.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';
import { CITING, selectLately } from './article-use.ts';

interface Parts {
  config: Pick<Config, 'demo'>;
  database: Database;
  knowledge: KnowledgeBase;
  models: Models;
}

interface Question {
  articleId: string;
  messageId: number;
  text: string;
}

export interface Verdict extends Question {
  answered: boolean;
}

const ARTICLES_AT_ONCE = 5;
const QUESTIONS_EACH = 10;

const INSTRUCTIONS = `A support bot used this help article to answer these customers' questions.
"unanswered" lists the numbers of the questions whose answer the article does not give. Judge only by the article.`;

/** For each article, the messages that its latest citations replied to. The most cited articles come first. */
const LEADING_QUESTIONS = `
  SELECT article AS "articleId", q.id::float AS "messageId", q.text
  FROM (
    SELECT article, id, conversation_id, count(*) OVER (PARTITION BY article) AS uses,
      row_number() OVER (PARTITION BY article ORDER BY id DESC) AS place
    FROM messages m, unnest(article_ids) article WHERE ${CITING}) reply,
  LATERAL (
    SELECT id, left(coalesce(transcript, text), 500) AS text FROM messages
    WHERE conversation_id = reply.conversation_id AND id < reply.id AND author = 'customer' ORDER BY id DESC LIMIT 1) q
  WHERE place <= ${QUESTIONS_EACH} ORDER BY uses DESC, article, q.id`;

/** Only verdicts are stored, so the model's words cannot carry one customer's text past their erasure. */
const KEEP = `
  INSERT INTO article_checks (article_id, message_id, article_hash, answered)
  SELECT $1, id, $2, id <> ALL ($4::bigint[]) FROM messages WHERE id = ANY ($3::bigint[]) ORDER BY id FOR KEY SHARE
  ON CONFLICT (article_id, message_id) DO UPDATE SET article_hash = $2, answered = excluded.answered`;

const VERDICTS = `
  SELECT article_id AS "articleId", message_id::float AS "messageId", article_hash AS hash, a.answered,
    left(coalesce(transcript, text), 500) AS text
  FROM article_checks a JOIN messages m ON m.id = message_id WHERE ${inScope('m')} ORDER BY message_id DESC`;

const hashOf = ({ title, body }: Article): string => createHash('sha256').update(`${title}\n${body}`).digest('hex');

function byArticle<Row extends Question>(rows: Row[]): Map<string, Row[]> {
  const groups = new Map<string, Row[]>();
  for (const row of rows) groups.set(row.articleId, [...(groups.get(row.articleId) ?? []), row]);
  return groups;
}

/** The model's verdicts on the articles as they now read, by article. */
export async function readVerdicts(parts: Omit<Parts, 'models'>): Promise<Map<string, Verdict[]>> {
  const articles = new Map(parts.knowledge.articles().map((article) => [article.id, article]));
  const rows = await selectLately(parts)<Verdict & { hash: string }>(VERDICTS);
  return byArticle(
    rows.filter(({ articleId, hash }) => {
      const article = articles.get(articleId);
      return article && hashOf(article) === hash;
    }),
  );
}

async function check({ database, models }: Parts, article: Article, questions: Question[]): Promise<void> {
  const { unanswered } = await ask(models, {
    name: 'article_check',
    instructions: INSTRUCTIONS,
    shape: z.object({ unanswered: z.array(z.number()) }),
    maxTokens: 200,
    data: {
      article: { title: article.title, body: truncate(article.body, 12_000) },
      questions: questions.map(({ text }, at) => ({ number: at + 1, text })),
    },
  });
  const ids = questions.map(({ messageId }) => messageId);
  await database.query(KEEP, [article.id, hashOf(article), ids, ids.filter((_, at) => unanswered.includes(at + 1))]);
}

/** Asks the model about a few more articles, leaving out the questions that it has already judged. */
export async function checkArticles(parts: Parts): Promise<{ checked: number; left: number }> {
  if (!parts.models.available())
    throw new UserError(text('No model is set up, or its daily budget is spent.'), 'conflict');
  const verdicts = await readVerdicts(parts);
  const isNew = ({ articleId, messageId }: Question): boolean =>
    !verdicts.get(articleId)?.some((verdict) => verdict.messageId === messageId);
  const articles = new Map(parts.knowledge.articles().map((article) => [article.id, article]));
  const waiting = [...byArticle((await selectLately(parts)<Question>(LEADING_QUESTIONS)).filter(isNew))].flatMap(
    ([id, questions]) => {
      const article = articles.get(id);
      return article ? [{ article, questions }] : [];
    },
  );

  const batch = waiting.slice(0, ARTICLES_AT_ONCE);
  try {
    await Promise.all(batch.map(({ article, questions }) => check(parts, article, questions)));
  } catch (error) {
    throw error instanceof ModelsFailed
      ? new UserError(forPrograms(error.message, text('The model gave no usable answer.')), 'upstream_failed')
      : error;
  }
  return { checked: batch.length, left: waiting.length - batch.length };
}
