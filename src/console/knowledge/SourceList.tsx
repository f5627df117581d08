import { useMutation } from '@tanstack/react-query';
import { Files, FileText, Globe, RotateCw, Trash2 } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { ListedSource } from '../../http/api/knowledge.ts';
import type { Json } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { t } from '../texts/index.ts';
import { Card, Empty, FormDialog, IconButton, LinkButton, Loaded, Notice, toast, toastError } from '../ui/index.ts';
import { withoutFlags } from './import/wording.ts';
import { countArticles, describeCounts, formatDay } from './labels.ts';
import { refreshKnowledge, useSources } from './queries.ts';

function SourceRow({ source, articles, updatedAt, address, checkedAt, failure }: Json<ListedSource>): ReactNode {
  const [asking, setAsking] = useState(false);
  const refresh = useMutation({
    mutationFn: () => api('POST /knowledge/sources/refresh', { body: { source } }),
    onSuccess: ({ conflicts, ...counts }) =>
      toast(
        conflicts > 0
          ? `${describeCounts(counts)} ${t('Some changes wait for you in Health.')}`
          : describeCounts(counts),
      ),
    onError: toastError,
    onSettled: refreshKnowledge,
  });
  const remove = useMutation({
    mutationFn: () => api('DELETE /knowledge/sources', { query: { source } }),
    onSuccess({ removed }) {
      toast(t('Deleted {count, plural, one {# article} other {# articles}}.', { count: removed }));
      return refreshKnowledge();
    },
  });

  return (
    <li className="knowledge-row">
      {address ? <Globe className="muted" /> : <FileText className="muted" />}
      <span className="knowledge-text">
        <Link href={`/knowledge?${new URLSearchParams({ source })}`} className="truncate" title={source}>
          {source}
        </Link>
        <span className="muted small">
          {countArticles(articles)} · {t('changed {day}', { day: formatDay(updatedAt) })}
          {address && checkedAt && ` · ${t('fetched daily, last on {day}', { day: formatDay(checkedAt) })}`}
        </span>
        {address && failure && (
          <Notice tone="warning">
            <p>{t('The last refresh changed nothing. {cause}', { cause: withoutFlags(failure) })}</p>
          </Notice>
        )}
        {address && (
          <Link href={`/knowledge/import?${new URLSearchParams({ url: address })}`} className="small">
            {t('Preview its changes')}
          </Link>
        )}
      </span>
      {address && (
        <IconButton
          icon={RotateCw}
          label={t('Fetch again')}
          disabled={refresh.isPending}
          onClick={() => refresh.mutate()}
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
