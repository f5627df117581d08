import { useInfiniteQuery } from '@tanstack/react-query';
import type { ReactNode } from 'react';
import { FATES } from '../../insights/account/names.ts';
import type { Behind } from '../../insights/behind.ts';
import type { Insights } from '../../insights/schema.ts';
import type { Json } from '../api/calls.ts';
import { api } from '../api/client.ts';
import { formatDate, t } from '../texts/index.ts';
import { Button, Dialog, Loaded } from '../ui/index.ts';
import { ConversationLink } from './ConversationLink.tsx';
import { formatDates, formatDuration, formatMoney } from './format.ts';
import { FIGURES, type Figure, LOSS_CAUSES } from './labels.ts';
import { type Opened, useView } from './view.ts';

const MESSAGE_FIGURES: Figure[] = ['messages', 'received', 'fromBot', 'fromStaff', 'failed', ...FATES];
const TIME_FIGURES: Figure[] = ['botTime', 'staffTime'];

/** Nothing for a figure that counts conversations, where each adds one. */
function formatAmount(figure: Figure, amount: number, currency: string): string | undefined {
  if (MESSAGE_FIGURES.includes(figure))
    return t('{count, plural, one {# message} other {# messages}}', { count: amount });
  if (TIME_FIGURES.includes(figure)) return formatDuration(amount);
  if (figure === 'tokens') return t('{count, plural, one {# unit} other {# units}}', { count: amount });
  return figure === 'cost' ? formatMoney(amount, currency) : undefined;
}

function summarise(figure: Figure, { total = 0, conversations = 0 }: Partial<Json<Behind>>, currency: string): string {
  const sum = TIME_FIGURES.includes(figure)
    ? t('{count, plural, one {# reply} other {# replies}}', { count: total })
    : formatAmount(figure, total, currency);
  return sum && conversations > 0
    ? t('{sum} in {count, plural, one {# conversation} other {# conversations}}', { sum, count: conversations })
    : t('{count, plural, =0 {No conversations} one {# conversation} other {# conversations}}', {
        count: conversations,
      });
}

export function BehindDialog({ opened, insights }: { opened: Opened; insights: Insights }): ReactNode {
  const { figure, value, label, period: { from, to } = insights } = opened;
  const { account, cost } = insights;
  const { open } = useView();
  const query = useInfiniteQuery({
    queryKey: ['insights', 'behind', figure, value, from, to],
    queryFn: ({ pageParam: cursor }) =>
      api('GET /insights/conversations', { query: { figure, value, from, to, cursor } }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    gcTime: 0,
  });
  const causeOf = (id: string): string | undefined => {
    const loss = figure === 'unaccounted' && account.losses.find(({ conversationId }) => conversationId === id);
    return loss ? LOSS_CAUSES[loss.cause] : undefined;
  };

  return (
    <Dialog
      wide
      title={label ?? FIGURES[figure].label}
      description={FIGURES[figure].definition}
      onClose={() => open(undefined)}
    >
      <Loaded query={query}>
        {({ pages }) => (
          <>
            {figure === 'unaccounted' && (
              <p>{t('Open each conversation and reply, or take it, and it leaves this list.')}</p>
            )}
            <p>
              <strong>{summarise(figure, pages[0] ?? {}, cost.currency)}</strong>{' '}
              <span className="muted">· {formatDates({ from, to })}</span>
            </p>
            <ul className="plain-list">
              {pages
                .flatMap(({ items }) => items)
                .map(({ id, customer, opening, createdAt, amount }) => (
                  <ConversationLink key={id} id={id} aside={formatAmount(figure, amount, cost.currency)}>
                    <span>
                      <bdi>{customer}</bdi>{' '}
                      <span className="muted small">
                        {formatDate(createdAt, { dateStyle: 'medium', timeStyle: 'short' })}
                      </span>
                    </span>
                    <span className={causeOf(id) ? 'muted' : 'muted truncate'} dir="auto">
                      {causeOf(id) ?? opening}
                    </span>
                  </ConversationLink>
                ))}
            </ul>
            {query.hasNextPage && (
              <Button busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
                {t('Show more')}
              </Button>
            )}
          </>
        )}
      </Loaded>
    </Dialog>
  );
}
