import './list.css';
import { type ReactNode, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import { useNow } from '../../chat/time.ts';
import { Button, Count, Loaded, SearchInput, Tabs, useDebounced } from '../../ui/index.ts';
import { LISTS, type List } from '../labels.ts';
import { type Item, useCounts, useList } from '../queries.ts';
import { useShortcuts } from '../use-shortcuts.ts';
import { EmptyList } from './EmptyList.tsx';
import { ListTools } from './ListTools.tsx';
import { Row } from './Row.tsx';

interface Props {
  list: List;
  openId: string | undefined;
  onList(list: List): void;
  onHelp(): void;
}

function ListTabs({ list, onList }: Pick<Props, 'list' | 'onList'>): ReactNode {
  const counts = useCounts();
  const tabs = LISTS.map((tab) => {
    const { total = 0, unread = 0 } = counts?.[tab.id] ?? {};
    const label = unread > 0 ? `conversations, ${unread} unread` : 'conversations';
    const isCounted = tab.id === 'waiting' || tab.id === 'mine';
    return { ...tab, badge: isCounted && <Count value={total} label={label} quiet={unread === 0} /> };
  });
  return <Tabs label="Lists" tabs={tabs} value={list} onChange={onList} />;
}

export function ListPane({ list, openId, onList, onHelp }: Props): ReactNode {
  const [, navigate] = useLocation();
  const now = useNow();
  const searchBox = useRef<HTMLInputElement>(null);
  const [typed, setTyped] = useState('');
  const settled = useDebounced(typed.trim());
  const search = typed.trim() && settled;
  const query = useList(search ? 'all' : list, search);
  // A conversation that moves between the loads of two pages is in both.
  const items = [...new Map(query.data?.pages.flatMap((page) => page.items.map((item) => [item.id, item]))).values()];
  const hrefOf = ({ id }: Item): string => `/inbox/${id}?list=${list}`;

  function step(by: 1 | -1): void {
    const position = items.findIndex(({ id }) => id === openId);
    const next = items[position < 0 ? 0 : position + by];
    if (next) navigate(hrefOf(next));
    else if (by > 0 && query.hasNextPage) void query.fetchNextPage();
  }

  function show(next: List): void {
    setTyped('');
    onList(next);
  }

  useShortcuts({
    ...Object.fromEntries(LISTS.map(({ id }, index) => [index + 1, () => show(id)])),
    j: () => step(1),
    k: () => step(-1),
    s: () => searchBox.current?.select(),
  });

  return (
    <section className="pane list-pane" aria-label="Conversations">
      <div className="pane-bar">
        <div className="pane-title">
          <h1>Inbox</h1>
        </div>
        <ListTools onHelp={onHelp} />
      </div>
      <div className="list-controls">
        <SearchInput
          ref={searchBox}
          label="Search text, names and numbers"
          maxLength={200}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => event.key === 'Escape' && event.currentTarget.blur()}
        />
        {search ? (
          <p className="list-results muted small">Results from every list</p>
        ) : (
          <ListTabs list={list} onList={show} />
        )}
      </div>
      <div key={list + search} className="pane-scroll">
        <Loaded query={query}>
          {() =>
            items.length === 0 ? (
              <EmptyList list={list} search={search} />
            ) : (
              <ul className="plain-list list-rows">
                {items.map((item) => (
                  <Row
                    key={item.id}
                    item={item}
                    href={hrefOf(item)}
                    open={item.id === openId}
                    list={search ? undefined : list}
                    now={now}
                  />
                ))}
              </ul>
            )
          }
        </Loaded>
        {query.hasNextPage && (
          <Button
            size="small"
            className="list-more"
            busy={query.isFetchingNextPage}
            onClick={() => query.fetchNextPage()}
          >
            Show more
          </Button>
        )}
      </div>
    </section>
  );
}
