import { z } from 'zod';
import type { Config } from '../../config/config.ts';
import { opensTicket } from '../../conversation/ticket.ts';
import { isProduct } from '../../knowledge/answer.ts';
import type { Article } from '../../knowledge/article.ts';
import type { Articles } from '../../knowledge/articles.ts';
import { findDuplicates } from '../../knowledge/duplicates.ts';
import { type Doubt, explainDoubt } from '../../knowledge/import/doubts/doubt.ts';
import { hasPrice } from '../../knowledge/import/doubts/signs.ts';
import { readDoubts } from '../../knowledge/import/doubts/store.ts';
import { Conflict } from '../../knowledge/import/store/merge.ts';
import { isQuestion } from '../../knowledge/import/tidy.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import { foldedWords } from '../../language/fold.ts';
import type { Models } from '../../model/chain.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { joined, type Text, text } from '../../platform/texts/text.ts';
import { translateAll } from '../../platform/texts/translate.ts';
import { readVerdicts, type Verdict } from './article-check.ts';
import { readFileFailures } from './article-files.ts';
import { HEALTH_DAYS, readFairChance, readUse, type Use } from './article-use.ts';

interface Parts {
  articles: Pick<Articles, 'conflicts'>;
  config: Pick<Config, 'demo'>;
  database: Database;
  knowledge: KnowledgeBase;
  models: Models;
}

/** The most pressing first. */
const KINDS = [
  'conflict',
  'check',
  'marked_bad',
  'file_failed',
  'handoffs',
  'misses_questions',
  'duplicate',
  'thin',
  'unused',
] as const;

const named = z.object({ id: z.string(), title: z.string() });

const problemSchema = z.object({
  kind: z.enum(KINDS).describe('`misses_questions` is model-labelled.'),
  article: named,
  evidence: z.string(),
  quotes: z.array(z.string()).describe('Customers’ questions, an admin’s note, or the text to check.'),
  suggestion: z.string(),
  other: named.optional().describe('The article that it duplicates.'),
  conflict: Conflict.optional(),
});
type Found = Omit<z.infer<typeof problemSchema>, 'evidence' | 'suggestion'> & { evidence: Text; suggestion: Text };

export const healthSchema = z.object({
  days: z.int(),
  articles: z.int(),
  samples: z.boolean().describe('They are the sample shop’s.'),
  modelAvailable: z.boolean(),
  checkedByModel: z.int(),
  problems: z.array(problemSchema),
});
export type Problem = z.infer<typeof problemSchema>;
export type Health = z.infer<typeof healthSchema>;

const FEWEST_WORDS = 8;
const FEWEST_HANDOFFS = 2;
const HANDOFF_SHARE = 0.3;

const nameOf = ({ id, title }: Article): Found['article'] => ({ id, title });

function problem(kind: Found['kind'], article: Article, evidence: Text, suggestion: Text): Found {
  return { kind, article: nameOf(article), evidence, suggestion, quotes: [] };
}

function inUse(article: Article, { replies, handoffs, badMarks, note }: Use): Found[] {
  const problems: Found[] = [];
  if (badMarks > 0) {
    const suggestion = text(
      'Read those replies, then correct the article, or move the question to the one that answers it.',
    );
    const marked = problem(
      'marked_bad',
      article,
      text('Marked bad in {badMarks} of {replies, plural, one {{replies} reply} other {{replies} replies}}.', {
        badMarks,
        replies,
      }),
      suggestion,
    );
    problems.push({ ...marked, quotes: note ? [note] : [] });
  }
  // An article that takes details is meant to end in a handoff.
  if (!opensTicket(article) && handoffs >= FEWEST_HANDOFFS && handoffs / replies >= HANDOFF_SHARE) {
    const suggestion = text('See what staff told those customers next, and add it to the article.');
    problems.push(
      problem(
        'handoffs',
        article,
        text('A handoff followed {handoffs} of {replies, plural, one {{replies} reply} other {{replies} replies}}.', {
          handoffs,
          replies,
        }),
        suggestion,
      ),
    );
  }
  return problems;
}

function unused(article: Article): Found {
  const suggestion =
    article.questions.length === 0
      ? text('Add a few ways in which customers would ask for it, or delete it if nobody would.')
      : text('Check that its ways of asking use customers’ own words, or delete it if it is out of date.');
  return problem(
    'unused',
    article,
    text('No reply cited it in the last {days} days.', { days: HEALTH_DAYS }),
    suggestion,
  );
}

function thin(article: Article): Found[] {
  const words = foldedWords(article.body.slice(0, 1000)).length;
  if (words >= FEWEST_WORDS || article.file || opensTicket(article) || isProduct(article)) return [];
  // A dish from a menu has a price with no label, and needs no more.
  if (hasPrice(article.body) && !isQuestion(article.title)) return [];
  const suggestion = text('Answer in full sentences, with the conditions, the cost or time, and what to do next.');
  return [
    problem(
      'thin',
      article,
      text('Its answer has {words, plural, one {# word} other {# words}}.', { words }),
      suggestion,
    ),
  ];
}

function unsettled(conflict: Conflict): Found {
  const evidence = conflict.imported
    ? text('Its source now says something else, which customers are not being told.')
    : text('Its source no longer has it, and customers are still being told it.');
  const suggestion = text('Choose the version that is right.');
  return { ...problem('conflict', { id: conflict.id, ...conflict.edited }, evidence, suggestion), conflict };
}

function withoutFile(article: Article, cause: Text | undefined): Found[] {
  const suggestion = text('Its answer goes without the file. Correct the address, or upload the file instead.');
  return cause ? [problem('file_failed', article, cause, suggestion)] : [];
}

function doubted(article: Article, doubts: Doubt[] | undefined): Found[] {
  if (!doubts) return [];
  const page = doubts[0]?.page;
  const suggestion = page
    ? text('Compare it with page {page} of its file. Then correct it, or say that it is right.', { page })
    : text('Compare it with its file. Then correct it, or say that it is right.');
  return [{ ...problem('check', article, joined(doubts.map(explainDoubt)), suggestion), quotes: [article.body] }];
}

function missed(article: Article, verdicts: Verdict[]): Found[] {
  const misses = verdicts.filter(({ answered }) => !answered).map(({ text }) => text);
  if (misses.length === 0) return [];
  const evidence = text(
    'It does not answer {missed} of {asked, plural, one {# question} other {# questions}} that led to it.',
    { missed: misses.length, asked: verdicts.length },
  );
  const suggestion = text('Add the answers to these, or give them an article of their own.');
  return [{ ...problem('misses_questions', article, evidence, suggestion), quotes: [...new Set(misses)].slice(0, 5) }];
}

async function duplicates(knowledge: KnowledgeBase, uses: Map<string, Use>): Promise<Found[]> {
  const repliesOf = ({ id }: Article): number => uses.get(id)?.replies ?? 0;
  return (await findDuplicates(knowledge.articles(), knowledge.meanings())).map(({ articles: [a, b], reason }) => {
    const [kept, spare] = repliesOf(b) > repliesOf(a) ? [b, a] : [a, b];
    const { title } = kept;
    const evidence =
      reason === 'text'
        ? text('It is worded much like “{title}”.', { title })
        : text('It answers the same question as “{title}”.', { title });
    const suggestion = text('Move anything that only this one says into the other, then delete this one.');
    return { ...problem('duplicate', spare, evidence, suggestion), other: nameOf(kept) };
  });
}

/** What is wrong with the articles, judged by their text and by how the bot has lately fared with them. */
export async function examineArticles(parts: Parts, locale: Locale = 'en'): Promise<Health> {
  const articles = parts.knowledge.articles();
  const [uses, hadFairChance, verdicts, fileFailures, doubts, conflicts] = await Promise.all([
    readUse(parts),
    readFairChance(parts),
    readVerdicts(parts),
    readFileFailures(parts.database),
    readDoubts(parts.database),
    parts.articles.conflicts(),
  ]);

  const problems = articles.flatMap((article) => {
    const use = uses.get(article.id);
    return [
      ...(use ? inUse(article, use) : []),
      ...(!use && hadFairChance(article.id) ? [unused(article)] : []),
      ...doubted(article, doubts.get(article.id)),
      ...thin(article),
      ...withoutFile(article, fileFailures.get(article.id)),
      ...missed(article, verdicts.get(article.id) ?? []),
    ];
  });
  const repliesOf = ({ article }: Found): number => uses.get(article.id)?.replies ?? 0;
  return {
    days: HEALTH_DAYS,
    articles: articles.length,
    samples: parts.knowledge.usesSamples(),
    modelAvailable: parts.models.available(),
    checkedByModel: verdicts.size,
    problems: translateAll(
      [...conflicts.map(unsettled), ...problems, ...(await duplicates(parts.knowledge, uses))].sort(
        (a, b) => KINDS.indexOf(a.kind) - KINDS.indexOf(b.kind) || repliesOf(b) - repliesOf(a),
      ),
      locale,
    ),
  };
}
