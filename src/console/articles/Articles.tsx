import './articles.css';
import { keepPreviousData, useInfiniteQuery, useQuery } from '@tanstack/react-query';
import { BookOpen } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import type { Readable } from '../../inbox/assistance/articles.ts';
import { api } from '../api/client.ts';
import { Formatted } from '../chat/Formatted.tsx';
import { t } from '../texts/index.ts';
import { Button, Card, Dialog, Empty, Loaded, SearchInput, useDebounced } from '../ui/index.ts';

interface Props {
  /** Puts an article's text in the reply that is being written. */
  onUse?(text: string): void;
}

/** What the bot knows, for any member of staff to read. */
export function Articles({ onUse }: Props): ReactNode {
  const [typed, setTyped] = useState('');
  const q = useDebounced(typed.trim());
  const query = useInfiniteQuery({
    queryKey: ['knowledge', 'readable', q],
    queryFn: ({ pageParam: cursor, signal }) =>
      api('GET /articles', { query: { q, cursor, limit: q ? 10 : 50 }, signal }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
  });
  const articles = query.data?.pages.flatMap(({ items }) => items) ?? [];

  const renderArticle = ({ id, title, text }: Readable): ReactNode => (
    <details key={id} className="article" name="article">
      <summary dir="auto">{title}</summary>
      <Formatted text={text} />
      {onUse && (
        <Button size="small" onClick={() => onUse(text)}>
          {t('Use in the reply')}
        </Button>
      )}
    </details>
  );
  return (
    <div className="stack">
      <SearchInput
        label={t('Search articles')}
        maxLength={500}
        value={typed}
        onChange={(event) => setTyped(event.target.value)}
      />
      <Loaded query={query}>
        {() =>
          articles.length === 0 ? (
            <Empty icon={BookOpen} title={q ? t('No article matches') : t('There are no articles yet')} />
          ) : (
            <Card flush>{articles.map(renderArticle)}</Card>
          )
        }
      </Loaded>
      {query.hasNextPage && (
        <Button busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
          {t('Show more')}
        </Button>
      )}
    </div>
  );
}

export function ArticlesDialog({ onUse, onClose }: Props & { onClose(): void }): ReactNode {
  return (
    <Dialog title={t('Articles')} wide onClose={onClose}>
      <Articles onUse={onUse} />
    </Dialog>
  );
}

export function ArticleDialog({ id, title, onClose }: { id: string; title: string; onClose(): void }): ReactNode {
  const query = useQuery({
    queryKey: ['knowledge', 'readable', { id }],
    queryFn: () => api('GET /articles/:id', { params: { id } }),
  });
  return (
    <Dialog title={title} wide onClose={onClose}>
      <Loaded query={query}>{({ text }) => <Formatted text={text} />}</Loaded>
    </Dialog>
  );
}
