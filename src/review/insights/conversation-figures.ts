import { REASONS } from './definitions.ts';
import type { Insights, Share } from './schema.ts';
import { type InsightParts, IS_ACTIVE, type Select } from './scope.ts';
import { CONVERSATIONS } from './sources.ts';
import { NEEDS_SUMMARY, summarise } from './summaries.ts';

type Facet = 'outcome' | 'reason' | 'topic' | 'article' | 'rating';
type Tally = Record<Facet, string | null> & { count: number };
type Outcomes = 'active' | 'handledByBot' | 'confirmed' | 'quiet' | 'open' | 'handedOver';
type ConversationFigures = Pick<Insights, Outcomes | 'reasons' | 'topics' | 'articles' | 'ratings' | 'meanRating'>;

const TOP_ARTICLES = 10;

/** In each row, all facets but one are null. */
const TALLY = `
  SELECT outcome, reason, topic, article_id AS article, rating::text, count(*)::int FROM (${CONVERSATIONS}) c
  GROUP BY GROUPING SETS (outcome, reason, topic, article_id, c.rating) ORDER BY count DESC, 1, 2, 3, 4`;

/** Brings the summaries up to date, which keeps the figures exact whether or not the background job has run. */
export async function summariseActive({ database }: InsightParts, select: Select): Promise<void> {
  await summarise(database, await select(`SELECT id FROM conversations c WHERE ${NEEDS_SUMMARY} AND ${IS_ACTIVE}`));
}

async function withTitles({ database, knowledge }: InsightParts, shares: Share[]): Promise<Share[]> {
  const where = { id: { in: shares.map(({ value }) => value) } };
  const stored = await database.prisma.article.findMany({ where, select: { id: true, title: true } });
  const titleOf = (id: string): string | undefined =>
    (stored.find((each) => each.id === id) ?? knowledge.articles().find((each) => each.id === id))?.title;
  return shares.map((share) => ({ ...share, label: titleOf(share.value) ?? share.value }));
}

export async function countConversations(parts: InsightParts, select: Select): Promise<ConversationFigures> {
  await summariseActive(parts, select);
  const tallies = await select<Tally>(TALLY);
  const countOf = (facet: Facet, value: string): number => tallies.find((tally) => tally[facet] === value)?.count ?? 0;
  const sharesOf = (facet: Facet): Share[] =>
    tallies.flatMap(({ [facet]: value, count }) => (value === null ? [] : [{ value, label: value, count }]));

  const confirmed = countOf('outcome', 'confirmed');
  const quiet = countOf('outcome', 'quiet');
  const open = countOf('outcome', 'open');
  const handedOver = countOf('outcome', 'handedOver');
  const ratings = [...'54321'].map((value) => ({ value, label: `${value} of 5`, count: countOf('rating', value) }));
  const rated = ratings.reduce((total, { count }) => total + count, 0);
  const stars = ratings.reduce((total, { value, count }) => total + Number(value) * count, 0);
  return {
    active: confirmed + quiet + open + handedOver,
    handledByBot: confirmed + quiet + open,
    confirmed,
    quiet,
    open,
    handedOver,
    reasons: sharesOf('reason').map((share) => ({ ...share, label: REASONS[share.value] ?? share.value })),
    topics: sharesOf('topic'),
    articles: await withTitles(parts, sharesOf('article').slice(0, TOP_ARTICLES)),
    ratings,
    meanRating: rated ? stars / rated : null,
  };
}
