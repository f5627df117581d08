import './inbox.css';
import { type ReactNode, useEffect, useState, useSyncExternalStore } from 'react';
import { useLocation, useRoute, useSearchParams } from 'wouter';
import { hasCode } from '../api/client.ts';
import { useSession } from '../api/session.ts';
import { readStored, store } from '../api/storage.ts';
import { classes } from '../ui/index.ts';
import { Details } from './details/Details.tsx';
import { LISTS, type List, listOf } from './labels.ts';
import { ListPane } from './list/ListPane.tsx';
import { useConversation } from './queries.ts';
import { ShortcutSheet } from './ShortcutSheet.tsx';
import { Thread, ThreadPlaceholder } from './Thread.tsx';
import { useShortcuts } from './use-shortcuts.ts';
import { Welcome } from './Welcome.tsx';

/** The width at which details.css makes room for three panes. */
const WIDE = matchMedia('(width >= 78rem)');

function watchWidth(onChange: () => void): () => void {
  WIDE.addEventListener('change', onChange);
  return () => WIDE.removeEventListener('change', onChange);
}

/** Beside the transcript, the details stay as the user left them. In its place, they open for one conversation. */
function useDetails(userId: string, id: string | undefined): [open: boolean, toggle: () => void] {
  const wide = useSyncExternalStore(watchWidth, () => WIDE.matches);
  const [beside, setBeside] = useState(() => readStored<boolean>(userId, 'details') ?? true);
  const [openFor, setOpenFor] = useState<string>();
  if (!wide) return [openFor === id, () => setOpenFor(openFor === id ? undefined : id)];
  return [
    beside,
    () => {
      setBeside(!beside);
      store(userId, 'details', !beside);
    },
  ];
}

export default function InboxScreen(): ReactNode {
  const { user } = useSession();
  const [location, navigate] = useLocation();
  const given = useRoute('/inbox/:id')[1]?.id;
  const id = given && encodeURIComponent(given);
  const query = useConversation(id);
  // A conversation that has been erased must not stay on the screen.
  const conversation = hasCode(query.error, 'not_found') ? undefined : query.data;
  const [detailsOpen, toggleDetails] = useDetails(user.id, id);
  const [sheetOpen, setSheetOpen] = useState(false);

  // A link from elsewhere names no list. It gets the conversation's own, which then stays put as that moves on.
  const [search] = useSearchParams();
  const chosen = LISTS.find((each) => each.id === search.get('list'))?.id;
  const home = conversation && !query.isFetching ? listOf(conversation, user.id) : undefined;
  const list = chosen ?? home ?? 'waiting';
  const showList = (next: List): void => navigate(`${location}?list=${next}`, { replace: true });
  useEffect(() => {
    if (!chosen && home) showList(home);
  });

  useShortcuts({ '?': () => setSheetOpen(true), i: conversation && toggleDetails });

  const back = `/inbox?list=${list}`;
  return (
    <div className={classes('inbox', id && 'inbox-open')}>
      <ListPane list={list} openId={id} onList={showList} onHelp={() => setSheetOpen(true)} />
      <section className="pane thread" aria-label="Conversation">
        {!id && <Welcome />}
        {id && !conversation && <ThreadPlaceholder query={query} back={back} />}
        {conversation && (
          <Thread
            key={id}
            conversation={conversation}
            back={back}
            detailsOpen={detailsOpen}
            onDetails={toggleDetails}
          />
        )}
      </section>
      {conversation && detailsOpen && <Details key={id} conversation={conversation} onClose={toggleDetails} />}
      {sheetOpen && <ShortcutSheet onClose={() => setSheetOpen(false)} />}
    </div>
  );
}
