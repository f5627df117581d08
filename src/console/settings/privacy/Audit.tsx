import { useInfiniteQuery } from '@tanstack/react-query';
import { ScrollText } from 'lucide-react';
import { type ReactNode, useState } from 'react';
import { Link } from 'wouter';
import type { AuditEvent } from '../../../audit/audit.ts';
import type { Json } from '../../api/calls.ts';
import { api } from '../../api/client.ts';
import { fullTime } from '../../chat/time.ts';
import { t } from '../../texts/index.ts';
import { Badge, Button, Empty, Loaded, Section, Select } from '../../ui/index.ts';
import { FILTERS, wordAction, wordDetail } from './audit-wording.ts';

function Entry({ event }: { event: Json<AuditEvent> }): ReactNode {
  const { action, actorName, detail, count, createdAt } = event;
  return (
    <li>
      <div className="settings-text">
        <strong>{wordAction(action)}</strong>
        <span>{wordDetail(event)}</span>
        {typeof detail.conversationId === 'string' && (
          <Link href={`/inbox/${detail.conversationId}`}>{t('Open the conversation')}</Link>
        )}
        <span className="muted">
          <bdi>{actorName}</bdi> · <time dateTime={createdAt}>{fullTime(createdAt)}</time>
        </span>
      </div>
      {count > 1 && <Badge tone="warning">{t('{count, number} times', { count })}</Badge>}
    </li>
  );
}

export function Audit(): ReactNode {
  const [subjects, setSubjects] = useState('');
  const query = useInfiniteQuery({
    queryKey: ['audit', subjects],
    queryFn: ({ pageParam: cursor }) => api('GET /audit', { query: { subjects, cursor } }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
  });
  const filter = (
    <Select aria-label={t('Show')} value={subjects} onChange={(event) => setSubjects(event.target.value)}>
      {Object.entries(FILTERS).map(([value, label]) => (
        <option key={label} value={value}>
          {label}
        </option>
      ))}
    </Select>
  );

  return (
    <Section
      title={t('Audit log')}
      description={t('Who did what in the console, the API and the command line.')}
      actions={filter}
      flush
    >
      <Loaded query={query}>
        {({ pages }) =>
          pages[0]?.items.length === 0 ? (
            <Empty icon={ScrollText} title={t('Nothing of this kind yet')} />
          ) : (
            <ul className="plain-list settings-list">
              {pages.flatMap(({ items }) => items.map((event) => <Entry key={event.id} event={event} />))}
              {query.hasNextPage && (
                <li>
                  <Button busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
                    {t('Show older')}
                  </Button>
                </li>
              )}
            </ul>
          )
        }
      </Loaded>
    </Section>
  );
}
