import { DELETED_ARTICLE, REASONS } from './definitions.ts';
import type { Insights, Results, Share } from './schema.ts';
import type { InsightParts, Select } from './scope.ts';
import { CONVERSATIONS } from './sources.ts';

type Facet = 'outcome' | 'reason' | 'topic' | 'article' | 'rating';
type Tally = Record<Facet, string | null> & { helped: boolean; count: number };
type Outcomes = keyof Results | 'handledByBot' | 'confirmed' | 'quiet' | 'open';
type ConversationFigures = Pick<Insights, Outcomes | 'reasons' | 'topics' | 'articles' | 'ratings' | 'meanRating'>;

const TOP_ARTICLES = 10;

const TALLY = `
  SELECT outcome, helped, reason, topic, article_id AS article, rating::text, count(*)::int FROM (${CONVERSATIONS}) c
  GROUP BY outcome, helped, reason, topic, article_id, c.rating`;

/** The largest first. */
function sharesBy(tallies: Tally[], facet: Facet): Share[] {
  const counts = new Map<string, number>();
  for (const { [facet]: value, count } of tallies) {
    if (value !== null) counts.set(value, (counts.get(value) ?? 0) + count);
  }
  const shares = [...counts].map(([value, count]) => ({ value, label: value, count }));
  return shares.sort((a, b) => b.count - a.count || a.value.localeCompare(b.value));
}

async function withTitles({ database, knowledge }: InsightParts, shares: Share[]): Promise<Share[]> {
  const where = { id: { in: shares.map(({ value }) => value) } };
  const stored = await database.prisma.article.findMany({ where, select: { id: true, title: true } });
  const titleOf = (id: string): string | undefined =>
    (stored.find((each) => each.id === id) ?? knowledge.articles().find((each) => each.id === id))?.title;
  return shares.map((share) => ({ ...share, label: titleOf(share.value) ?? DELETED_ARTICLE }));
}

function resultsOf(tallies: Pick<Tally, 'outcome' | 'helped' | 'count'>[]): Results {
  const sum = (rows: typeof tallies): number => rows.reduce((total, { count }) => total + count, 0);
  const active = sum(tallies);
  const helped = sum(tallies.filter((tally) => tally.helped));
  const handedOver = sum(tallies.filter(({ outcome }) => outcome === 'handedOver'));
  return { active, helped, notHelped: active - helped - handedOver, handedOver };
}

export const countResults = async (select: Select): Promise<Results> =>
  resultsOf(await select<Tally>(`SELECT outcome, helped, count(*)::int FROM (${CONVERSATIONS}) c GROUP BY 1, 2`));

export async function countConversations(parts: InsightParts, select: Select): Promise<ConversationFigures> {
  const tallies = await select<Tally>(TALLY);
  const sharesOf = (facet: Facet): Share[] => sharesBy(tallies, facet);
  const countOf = (facet: Facet, value: string): number =>
    sharesOf(facet).find((share) => share.value === value)?.count ?? 0;

  const results = resultsOf(tallies);
  const ratings = [...'54321'].map((value) => ({ value, label: `${value} of 5`, count: countOf('rating', value) }));
  const rated = ratings.reduce((total, { count }) => total + count, 0);
  const stars = ratings.reduce((total, { value, count }) => total + Number(value) * count, 0);
  return {
    ...results,
    handledByBot: results.helped,
    confirmed: countOf('outcome', 'confirmed'),
    quiet: countOf('outcome', 'quiet'),
    open: countOf('outcome', 'open'),
    reasons: sharesOf('reason').map((share) => ({ ...share, label: REASONS[share.value] ?? share.value })),
    topics: sharesOf('topic'),
    articles: await withTitles(parts, sharesOf('article').slice(0, TOP_ARTICLES)),
    ratings,
    meanRating: rated ? stars / rated : null,
  };
}
