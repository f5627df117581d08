import { MessagesSquare, SearchX, Sparkles, Star, ThumbsDown, ThumbsUp } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useSearchParams } from 'wouter';
import { isReal } from '../../platform/channels.ts';
import { useSession } from '../api/session.ts';
import { fullTime } from '../chat/time.ts';
import { channelLabel, customerName, stateLabel } from '../inbox/labels.ts';
import { t } from '../texts/index.ts';
import { Badge, Button, Card, Empty, LinkButton, Loaded, useDebounced } from '../ui/index.ts';
import { type Row, useLog } from './queries.ts';

export const reviewHref = (id: string | undefined, search: string): string =>
  `/review${id ? `/${id}` : ''}${search && `?${search}`}`;

function Signs({ row }: { row: Row }): ReactNode {
  const { channel, handedOver, unanswered, badMarks, goodMarks, rating, score, findings } = row;
  return (
    <span className="row review-signs">
      {badMarks > 0 && (
        <Badge tone="danger" icon={ThumbsDown}>
          {t('{count, number} bad', { count: badMarks })}
        </Badge>
      )}
      {goodMarks > 0 && (
        <Badge tone="accent" icon={ThumbsUp}>
          {t('{count, number} good', { count: goodMarks })}
        </Badge>
      )}
      {unanswered && <Badge tone="warning">{t('Unanswered')}</Badge>}
      {handedOver && <Badge tone="info">{t('Handed over')}</Badge>}
      {rating && <Badge icon={Star}>{t('{rating} of 5', { rating })}</Badge>}
      {score && (
        <Badge tone={findings > 0 ? 'warning' : 'neutral'} icon={Sparkles}>
          {t('Model-labelled {score} of 5{findings, plural, =0 {} other {, # found}}', { score, findings })}
        </Badge>
      )}
      {!isReal(channel) && <Badge>{channelLabel(channel)}</Badge>}
    </span>
  );
}

function LogRow({ row, search }: { row: Row; search: string }): ReactNode {
  const { user } = useSession();
  return (
    <Link href={reviewHref(row.id, search)} className="review-row">
      <span className="review-who">
        <strong className="truncate" dir="auto">
          {customerName(row)}
        </strong>
        <span className="muted small truncate">
          {fullTime(row.createdAt)} · {stateLabel(row, user.id)}
        </span>
      </span>
      <span className="truncate review-opening" dir="auto">
        {row.opening || t('A file')}
      </span>
      <Signs row={row} />
    </Link>
  );
}

function Nothing({ filtered }: { filtered: boolean }): ReactNode {
  if (filtered) {
    return (
      <Empty icon={SearchX} title={t('No conversation matches')}>
        {t('Try fewer filters, or other words.')}
      </Empty>
    );
  }
  const actions = <LinkButton href="/simulator">{t('Open the simulator')}</LinkButton>;
  return (
    <Empty icon={MessagesSquare} title={t('No conversations yet')} actions={actions}>
      {t('Every conversation is listed here, so that you can see what the bot said.')}
    </Empty>
  );
}

export function Log(): ReactNode {
  const [params] = useSearchParams();
  const search = useDebounced(String(params));
  const query = useLog(new URLSearchParams(search));
  const rows = query.data?.pages.flatMap(({ items }) => items) ?? [];
  return (
    <Card flush>
      <Loaded query={query}>
        {() => (
          <>
            {rows.length === 0 && !query.hasNextPage && <Nothing filtered={search !== ''} />}
            <ul className="plain-list review-log" aria-label={t('Conversations')}>
              {rows.map((row) => (
                <li key={row.id}>
                  <LogRow row={row} search={search} />
                </li>
              ))}
            </ul>
            {query.hasNextPage && (
              <div className="review-more">
                {rows.length === 0 && <p className="muted">{t('None of the latest conversations matches.')}</p>}
                <Button busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
                  {t('Look further back')}
                </Button>
              </div>
            )}
          </>
        )}
      </Loaded>
    </Card>
  );
}
