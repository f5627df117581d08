import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { BookOpen, SearchX, Upload } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import type { StoredArticle } from '../../knowledge/articles.ts';
import type { Json } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { t } from '../texts/index.ts';
import { Button, Card, Empty, LinkButton, Loaded, Notice, SearchInput, Select, useDebounced } from '../ui/index.ts';
import { articleHref, countArticles, formatDay, shortSource } from './labels.ts';
import { useSources } from './queries.ts';

/** The start of the text, without the Markdown of emphasis, headings and tables. */
const previewOf = (body: string): string =>
  body
    .slice(0, 300)
    .replace(/\*\*|^#+ /gm, '')
    .replace(/\||:?-{3,}:?/g, ' ');

function ArticleRow({ id, title, body, source, updatedAt }: Json<StoredArticle>): ReactNode {
  return (
    <li>
      <Link href={articleHref(id)} className="knowledge-row">
        <span className="knowledge-text">
          <strong className="truncate" dir="auto">
            {title}
          </strong>
          <span className="truncate muted" dir="auto">
            {previewOf(body)}
          </span>
        </span>
        <span className="knowledge-origin muted small">
          <span className="truncate">{source ? shortSource(source) : t('Written here')}</span>
          <time dateTime={updatedAt}>{formatDay(updatedAt)}</time>
        </span>
      </Link>
    </li>
  );
}

function NoArticles({ filtered }: { filtered: boolean }): ReactNode {
  if (filtered) {
    const clear = <LinkButton href="/knowledge">{t('Show all articles')}</LinkButton>;
    return (
      <Empty icon={SearchX} title={t('No article matches')} actions={clear}>
        {t('This looks for your exact words. To search as the bot does, use “Try a question”.')}
      </Empty>
    );
  }
  const start = (
    <LinkButton href="/knowledge/import" icon={Upload}>
      {t('Import a file or website')}
    </LinkButton>
  );
  return (
    <Empty icon={BookOpen} title={t('No articles of your own yet')} actions={start}>
      {t('Start with what you have already: a FAQ spreadsheet, a policy document or your help pages.')}
    </Empty>
  );
}

export function ArticleList(): ReactNode {
  // In the address, so that Back from an article returns to the same list.
  const [params, setParams] = useSearchParams();
  const filter = { q: params.get('q') ?? '', source: params.get('source') ?? '' };
  const setFilter = (change: Partial<typeof filter>): void =>
    setParams(
      Object.entries({ ...filter, ...change }).filter(([, value]) => value),
      { replace: true },
    );
  const query = { ...filter, q: useDebounced(filter.q) };
  const sources = useSources().data ?? [];
  const articles = useInfiniteQuery({
    queryKey: ['knowledge', 'articles', query],
    queryFn: ({ pageParam: cursor, signal }) =>
      api('GET /knowledge/articles', { query: { ...query, cursor, limit: 50 }, signal }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
  });
  const total = articles.data?.pages[0]?.total;
  const filtered = Boolean(filter.q || query.q || query.source || articles.isPlaceholderData);

  return (
    <div className="stack">
      {(total !== 0 || filtered) && (
        <div className="row knowledge-filters">
          <SearchInput
            label={t('Search articles')}
            maxLength={500}
            value={filter.q}
            onChange={(event) => setFilter({ q: event.target.value })}
          />
          {sources.length > 0 && (
            <Select
              aria-label={t('Source')}
              value={filter.source}
              onChange={(event) => setFilter({ source: event.target.value })}
            >
              <option value="">{t('All sources')}</option>
              {sources.map(({ source }) => (
                <option key={source} value={source}>
                  {shortSource(source)}
                </option>
              ))}
            </Select>
          )}
          <output className="muted small">{total !== undefined && countArticles(total)}</output>
        </div>
      )}
      <Card flush>
        <Loaded query={articles}>
          {({ pages }) =>
            total === 0 ? (
              <NoArticles filtered={filtered} />
            ) : (
              <ul className="plain-list knowledge-list">
                {pages.flatMap(({ items }) => items.map((article) => <ArticleRow key={article.id} {...article} />))}
              </ul>
            )
          }
        </Loaded>
      </Card>
      {articles.isFetchNextPageError && <Notice tone="danger">{articles.error.message}</Notice>}
      {articles.hasNextPage && (
        <Button busy={articles.isFetchingNextPage} onClick={() => articles.fetchNextPage()}>
          {t('Show more')}
        </Button>
      )}
    </div>
  );
}
