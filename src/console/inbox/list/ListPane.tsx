import './list.css';
import { ListChecks } from 'lucide-react';
import { type ReactNode, useRef, useState } from 'react';
import { useLocation } from 'wouter';
import { useNow } from '../../chat/time.ts';
import { ZoneNote } from '../../chat/ZoneNote.tsx';
import { t } from '../../texts/index.ts';
import { Button, Loaded, SearchInput, Select } from '../../ui/index.ts';
import { conversationHref, type List, TABS } from '../labels.ts';
import { type Item, useItems } from '../queries.ts';
import { useShortcuts } from '../use-shortcuts.ts';
import { EmptyList } from './EmptyList.tsx';
import { ListTabs, SnoozedToggle } from './ListTabs.tsx';
import { ListTools } from './ListTools.tsx';
import { Row } from './Row.tsx';
import { Selection } from './Selection.tsx';
import type { Rows } from './use-rows.ts';

interface Props {
  list: List;
  rows: Rows;
  openId: string | undefined;
  onList(list: List): void;
  onHelp(): void;
}

function TopicFilter({ topic, setTopic, items }: Rows): ReactNode {
  const { data: configured = [] } = useItems('GET /topics');
  // A conversation keeps its topic when an admin takes that off the list.
  const topics = new Set([...configured, ...items.flatMap((item) => item.topic ?? []), ...(topic ? [topic] : [])]);
  return (
    <Select
      className="list-topic"
      aria-label={t('Topic')}
      value={topic}
      onChange={(event) => setTopic(event.target.value)}
    >
      <option value="">{t('All topics')}</option>
      {[...topics].map((each) => (
        <option key={each} value={each}>
          {each}
        </option>
      ))}
    </Select>
  );
}

export function ListPane({ list, rows, openId, onList, onHelp }: Props): ReactNode {
  const { query, items, typed, setTyped, search, topic } = rows;
  const [, navigate] = useLocation();
  const now = useNow();
  const searchBox = useRef<HTMLInputElement>(null);
  const view = [list, search, topic].join('\n');
  // Nothing out of sight stays ticked: neither in another view, nor once it has left this one.
  const [selection, setSelection] = useState<{ view: string; chosen: Item[] }>();
  const chosen =
    selection?.view === view ? selection.chosen.filter(({ id }) => items.some((item) => item.id === id)) : undefined;
  const choose = (next: Item[] | undefined): void => setSelection(next && { view, chosen: next });

  function step(by: 1 | -1): void {
    const position = items.findIndex(({ id }) => id === openId);
    const next = items[position < 0 ? 0 : position + by];
    if (next) navigate(conversationHref(next.id, list));
    else if (by > 0 && query.hasNextPage) void query.fetchNextPage();
  }

  function show(next: List): void {
    setTyped('');
    choose(undefined);
    onList(next);
  }

  useShortcuts({
    ...Object.fromEntries(TABS.map(({ id }, index) => [index + 1, () => show(id)])),
    j: () => step(1),
    k: () => step(-1),
    s: () => searchBox.current?.select(),
  });

  const renderRow = (item: Item): ReactNode => (
    <Row
      key={item.id}
      item={item}
      href={conversationHref(item.id, list)}
      open={item.id === openId}
      list={search ? undefined : list}
      now={now}
      ticked={chosen?.some(({ id }) => id === item.id)}
      onTick={(ticked) => choose(ticked ? [...(chosen ?? []), item] : chosen?.filter(({ id }) => id !== item.id))}
    />
  );

  return (
    <section className="pane list-pane" aria-label={t('Conversations')}>
      <div className="pane-bar">
        <div className="pane-title">
          <h1>{t('Inbox')}</h1>
        </div>
        <ListTools onHelp={onHelp} />
      </div>
      <div className="list-controls">
        <SearchInput
          ref={searchBox}
          label={t('Search text, names and numbers')}
          maxLength={200}
          value={typed}
          onChange={(event) => setTyped(event.target.value)}
          onKeyDown={(event) => event.key === 'Escape' && event.currentTarget.blur()}
        />
        {search ? (
          <p className="list-results muted small">{t('Results from every list')}</p>
        ) : (
          <ListTabs list={list} onList={show} />
        )}
        <div className="list-filters">
          {chosen ? (
            <Selection items={items} chosen={chosen} onChoose={choose} />
          ) : (
            <>
              <TopicFilter {...rows} />
              {!search && <SnoozedToggle list={list} onList={show} />}
              {items.some(({ state }) => state !== 'resolved') && (
                <Button variant="ghost" size="small" icon={ListChecks} onClick={() => choose([])}>
                  {t('Select')}
                </Button>
              )}
            </>
          )}
        </div>
      </div>
      <div key={view} className="pane-scroll">
        <Loaded query={query}>
          {() =>
            items.length === 0 ? (
              <EmptyList list={list} search={search} topic={topic} />
            ) : (
              <ul className="plain-list list-rows">{items.map(renderRow)}</ul>
            )
          }
        </Loaded>
        {items.length > 0 && <ZoneNote className="list-zone" />}
        {query.hasNextPage && (
          <Button
            size="small"
            className="list-more"
            busy={query.isFetchingNextPage}
            onClick={() => query.fetchNextPage()}
          >
            {t('Show more')}
          </Button>
        )}
      </div>
    </section>
  );
}
