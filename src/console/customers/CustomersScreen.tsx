import { keepPreviousData, useInfiniteQuery } from '@tanstack/react-query';
import { UsersRound } from 'lucide-react';
import type { ReactNode } from 'react';
import { Link, useRoute, useSearchParams } from 'wouter';
import { api } from '../api/client.ts';
import { shortTime, useNow } from '../chat/time.ts';
import { ZoneNote } from '../chat/ZoneNote.tsx';
import { t } from '../texts/index.ts';
import {
  Avatar,
  Button,
  Card,
  Empty,
  Loaded,
  Page,
  PageHeader,
  SearchInput,
  Select,
  useDebounced,
} from '../ui/index.ts';
import { CustomerPage } from './CustomerPage.tsx';
import { CUSTOMERS, type Customer, useTags } from './queries.ts';
import { nameOf, numberOf, Tags } from './Record.tsx';
import { WriteFirstButton } from './WriteFirst.tsx';

function CustomerRow({ customer, now }: { customer: Customer; now: number }): ReactNode {
  const { id, name, notes, lastInboundAt } = customer;
  return (
    <li>
      <Link href={`/customers/${id}`} className="customer-row">
        <Avatar name={nameOf(customer)} />
        <span className="customer-row-text">
          <strong className="truncate">
            <bdi>{nameOf(customer)}</bdi>
          </strong>
          <span className="truncate muted">{[name && numberOf(customer), notes].filter(Boolean).join(' · ')}</span>
          <Tags customer={customer} />
        </span>
        <span className="muted small">{Date.parse(lastInboundAt) > 0 && shortTime(lastInboundAt, now)}</span>
      </Link>
    </li>
  );
}

function CustomerList(): ReactNode {
  const now = useNow();
  const tags = useTags();
  // In the address, so that Back from a customer returns to the same list.
  const [params, setParams] = useSearchParams();
  const [typed, tag, blocked] = [params.get('q') ?? '', params.get('tag') ?? '', params.get('blocked') ?? ''];
  const setFilter = (change: Record<string, string>): void =>
    setParams(
      Object.entries({ q: typed, tag, blocked, ...change }).filter(([, value]) => value),
      { replace: true },
    );
  const filter = { q: useDebounced(typed.trim()), tag, blocked };
  const query = useInfiniteQuery({
    queryKey: [CUSTOMERS, 'list', filter],
    queryFn: ({ pageParam: cursor, signal }) => api('GET /customers', { query: { ...filter, cursor }, signal }),
    initialPageParam: '',
    getNextPageParam: ({ next }) => next,
    placeholderData: keepPreviousData,
  });
  const customers = query.data?.pages.flatMap(({ items }) => items) ?? [];

  return (
    <Page narrow>
      <PageHeader title={t('Customers')} actions={<WriteFirstButton />} />
      <div className="row customer-filters">
        <SearchInput
          label={t('Search names, numbers, tags and notes')}
          placeholder={t('Name, number, tag or note')}
          maxLength={200}
          value={typed}
          onChange={(event) => setFilter({ q: event.target.value })}
        />
        <Select aria-label={t('Tag')} value={tag} onChange={(event) => setFilter({ tag: event.target.value })}>
          <option value="">{t('All tags')}</option>
          {tags.map((each) => (
            <option key={each} value={each}>
              {each}
            </option>
          ))}
        </Select>
        <Button aria-pressed={Boolean(blocked)} onClick={() => setFilter({ blocked: blocked ? '' : 'true' })}>
          {t('Blocked only')}
        </Button>
      </div>
      <Card flush>
        <Loaded query={query}>
          {() =>
            customers.length === 0 ? (
              <Empty
                icon={UsersRound}
                title={params.size > 0 ? t('No customer matches') : t('Nobody has written yet')}
              />
            ) : (
              <ul className="plain-list customer-list">
                {customers.map((customer) => (
                  <CustomerRow key={customer.id} customer={customer} now={now} />
                ))}
              </ul>
            )
          }
        </Loaded>
      </Card>
      {customers.length > 0 && <ZoneNote />}
      {query.hasNextPage && (
        <Button busy={query.isFetchingNextPage} onClick={() => query.fetchNextPage()}>
          {t('Show more')}
        </Button>
      )}
    </Page>
  );
}

export default function CustomersScreen(): ReactNode {
  const id = useRoute('/customers/:id')[1]?.id;
  return id ? <CustomerPage key={id} id={id} /> : <CustomerList />;
}
