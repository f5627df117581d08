/** In the query, since an imported id may hold any character. */
export const articleHref = (id: string): string => `/knowledge/article?${new URLSearchParams({ id })}`;

export const countArticles = (count: number): string =>
  `${count.toLocaleString()} ${count === 1 ? 'article' : 'articles'}`;

export const formatDay = (time: string): string =>
  new Date(time).toLocaleDateString(undefined, { dateStyle: 'medium' });

/** A file without its folders, or an address without its scheme. */
export const shortSource = (source: string): string =>
  /^https?:\/\/(.*)/.exec(source)?.[1] ?? source.replace(/.*[\\/]/, '');
