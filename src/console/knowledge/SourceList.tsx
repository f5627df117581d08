import { useMutation } from '@tanstack/react-query';
import { Files, FileText, Globe, RotateCw, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link, useLocation } from 'wouter';
import type { Source } from '../../knowledge/articles.ts';
import type { Json } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { t } from '../texts/index.ts';
import { Card, Empty, FormDialog, IconButton, LinkButton, Loaded, toast } from '../ui/index.ts';
import { countArticles, formatDay } from './labels.ts';
import { refreshKnowledge, useSources } from './queries.ts';

function SourceRow({ source, articles, updatedAt }: Json<Source>): ReactNode {
  const [, navigate] = useLocation();
  const [asking, setAsking] = useState(false);
  const isWeb = /^https?:/.test(source);
  const remove = useMutation({
    mutationFn: () => api('DELETE /knowledge/sources', { query: { source } }),
    onSuccess({ removed }) {
      toast(t('Deleted {count, plural, one {# article} other {# articles}}.', { count: removed }));
      return refreshKnowledge();
    },
  });

  return (
    <li className="knowledge-row">
      {isWeb ? <Globe className="muted" /> : <FileText className="muted" />}
      <span className="knowledge-text">
        <Link href={`/knowledge?${new URLSearchParams({ source })}`} className="truncate" title={source}>
          {source}
        </Link>
        <span className="muted small">
          {countArticles(articles)} · {t('changed {day}', { day: formatDay(updatedAt) })}
        </span>
      </span>
      {isWeb && (
        <IconButton
          icon={RotateCw}
          label={t('Fetch again')}
          onClick={() => navigate(`/knowledge/import?${new URLSearchParams({ url: source })}`)}
        />
      )}
      <IconButton icon={Trash2} label={t('Delete its articles')} onClick={() => setAsking(true)} />
      {asking && (
        <FormDialog
          title={t('Delete {count, plural, one {# article} other {# articles}}?', { count: articles })}
          description={t('This deletes all that came from {source}, with your edits to it.', { source })}
          submitLabel={t('Delete')}
          danger
          busy={remove.isPending}
          error={remove.error}
          onSubmit={remove.mutate}
          onClose={() => setAsking(false)}
        />
      )}
    </li>
  );
}

export function SourceList(): ReactNode {
  const start = <LinkButton href="/knowledge/import">{t('Import a file or website')}</LinkButton>;
  return (
    <Card flush>
      <Loaded query={useSources()}>
        {(sources) =>
          sources.length === 0 ? (
            <Empty icon={Files} title={t('Nothing has been imported')} actions={start}>
              {t(
                'Each file or website that you import is listed here, so that you can update or delete it as a whole.',
              )}
            </Empty>
          ) : (
            <ul className="plain-list knowledge-list">
              {sources.map((each) => (
                <SourceRow key={each.source} {...each} />
              ))}
            </ul>
          )
        }
      </Loaded>
    </Card>
  );
}
