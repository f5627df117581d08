import { formatDate, t } from '../texts/index.ts';

/** In the query, since an imported id may hold any character. */
export const articleHref = (id: string): string => `/knowledge/article?${new URLSearchParams({ id })}`;

export const countArticles = (count: number): string =>
  t('{count, plural, one {# article} other {# articles}}', { count });

export const formatDay = (time: string): string => formatDate(time, { dateStyle: 'medium' });

/** A file without its folders, or an address without its scheme. */
export const shortSource = (source: string): string =>
  /^https?:\/\/(.*)/.exec(source)?.[1] ?? source.replace(/.*[\\/]/, '');

export const describeCounts = ({ added, updated, removed }: Record<'added' | 'updated' | 'removed', number>): string =>
  t(
    'Added {added, plural, one {# article} other {# articles}}, updated {updated, number} and removed {removed, number}.',
    { added, updated, removed },
  );
