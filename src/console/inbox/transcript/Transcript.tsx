import './transcript.css';
import { focusManager } from '@tanstack/react-query';
import { ArrowDown } from 'lucide-react';
import { Fragment, type ReactNode, useEffect, useLayoutEffect, useRef, useSyncExternalStore } from 'react';
import { api } from '../../api/client.ts';
import { useSession } from '../../api/session.ts';
import { daysBetween } from '../../chat/calendar.ts';
import { clockTime, dayName, otherZoneName, useNow } from '../../chat/time.ts';
import { useFollowEnd } from '../../chat/use-follow-end.ts';
import { shownTimeZone, t } from '../../texts/index.ts';
import { Button } from '../../ui/index.ts';
import { type Conversation, type Message, type Pages, refreshLists } from '../queries.ts';
import { Bubble } from './Bubble.tsx';

interface Props {
  conversation: Conversation;
  query: Pages<Message>;
  /** The customer's newest message has been on the screen. */
  onSeen(messageId: string): void;
}

export function Transcript({ conversation, query, onSeen }: Props): ReactNode {
  const { user } = useSession();
  const now = useNow();
  const zone = otherZoneName();
  const { ref, atEnd, toEnd } = useFollowEnd();
  const pages = query.data?.pages ?? [];
  const messages = pages.toReversed().flatMap(({ items }) => items);

  const visible = useSyncExternalStore(focusManager.subscribe, () => focusManager.isFocused());
  const newest = messages.findLast(({ author }) => author === 'customer') ?? messages.at(-1);
  const through = visible && atEnd ? newest?.id : undefined;
  // A transfer or the end of a snooze makes it unread again, and adds a line.
  const lastId = messages.at(-1)?.id;
  useEffect(() => {
    if (!through || !lastId) return;
    onSeen(through);
    // If this fails, the conversation only stays unread.
    api('POST /conversations/:id/read', { params: { id: conversation.id }, body: { through } }).then(
      refreshLists,
      () => {},
    );
  }, [conversation.id, through, lastId, onSeen]);

  const last = messages.at(-1);
  const ownNewest = last?.staffId === user.id ? last.id : undefined;
  useEffect(() => {
    if (ownNewest) toEnd();
  }, [ownNewest, toEnd]);

  // Earlier messages go in above, and the reader keeps their place.
  const distanceFromEnd = useRef(0);
  useLayoutEffect(() => {
    if (pages.length > 1) ref.current?.scrollTo({ top: ref.current.scrollHeight - distanceFromEnd.current });
  }, [pages.length, ref]);
  function showEarlier(): void {
    if (ref.current) distanceFromEnd.current = ref.current.scrollHeight - ref.current.scrollTop;
    void query.fetchNextPage();
  }

  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <div ref={ref} className="pane-scroll transcript" role="log" aria-label={t('Transcript')} tabIndex={0}>
      <div className="transcript-messages">
        {query.hasNextPage && (
          <Button size="small" className="list-more" busy={query.isFetchingNextPage} onClick={showEarlier}>
            {t('Show earlier messages')}
          </Button>
        )}
        {messages.map((message, index) => {
          const before = messages[index - 1];
          const startsDay = !before || daysBetween(before.createdAt, message.createdAt, shownTimeZone()) !== 0;
          return (
            <Fragment key={message.id}>
              {startsDay && (
                <p className="transcript-day">
                  {dayName(message.createdAt, now)}
                  {zone && ` · ${zone}`}
                </p>
              )}
              {message.author === 'system' ? (
                <p className="transcript-event">
                  {message.text} · {clockTime(message.createdAt)}
                </p>
              ) : (
                <Bubble message={message} conversation={conversation} flaggable />
              )}
            </Fragment>
          );
        })}
      </div>
      {!atEnd && (
        <Button size="small" icon={ArrowDown} className="transcript-jump" onClick={toEnd}>
          {t('Latest')}
        </Button>
      )}
    </div>
  );
}
