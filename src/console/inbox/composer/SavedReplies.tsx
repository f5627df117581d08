import { type ComponentProps, type KeyboardEvent, type ReactNode, useId, useState } from 'react';
import { Link } from 'wouter';
import type { Settings } from '../../../settings/schema.ts';
import { useSession } from '../../api/session.ts';
import { t } from '../../texts/index.ts';
import { useItems } from '../queries.ts';
import type { Draft } from './use-draft.ts';

type SavedReply = Settings['savedReplies'][number];

interface Picker {
  list: ReactNode;
  boxProps: ComponentProps<'textarea'>;
  /** True if the key was the picker's. */
  handleKey(event: KeyboardEvent): boolean;
}

const MOST_SHOWN = 8;

function find(replies: SavedReply[], word: string): SavedReply[] {
  const has = (text: string): boolean => text.toLowerCase().includes(word.toLowerCase());
  const byShortcut = replies.filter(({ shortcut }) => has(shortcut));
  return [...new Set([...byShortcut, ...replies.filter(({ text }) => has(text))])].slice(0, MOST_SHOWN);
}

function NoReplies(): ReactNode {
  const { user } = useSession();
  return (
    <p className="muted">
      {t('There are no saved replies yet.')}{' '}
      {user.role === 'admin' ? (
        <Link href="/settings/replies">{t('Add some in Settings.')}</Link>
      ) : (
        t('An admin can add them.')
      )}
    </p>
  );
}

/** Offers the saved replies while the draft ends in `/word`. */
export function useSavedReplies(draft: Draft): Picker {
  const id = useId();
  const { data: replies = [], isSuccess } = useItems('GET /saved-replies');
  // Both belong to one state of the draft, so typing on resets them.
  const [dismissedAt, setDismissedAt] = useState('');
  const [cursor, setCursor] = useState({ at: '', position: 0 });

  const typed = dismissedAt === draft.requestKey ? null : /(?<=^|\s)\/(\S*)$/.exec(draft.text);
  const matches = typed ? find(replies, typed[1] ?? '') : [];
  const position = cursor.at === draft.requestKey ? cursor.position : 0;
  const open = matches.length > 0 || (typed?.[0] === '/' && isSuccess);
  const insert = (reply?: SavedReply): void => draft.write(draft.text.slice(0, typed?.index) + (reply?.text ?? ''));
  const move = (by: number): void =>
    setCursor({ at: draft.requestKey, position: (position + by + matches.length) % matches.length });

  const keys: Record<string, () => void> = {
    ArrowDown: () => move(1),
    ArrowUp: () => move(-1),
    Enter: () => insert(matches[position]),
    Escape: () => setDismissedAt(draft.requestKey),
  };

  const options = matches.map((reply, index) => (
    <button
      key={reply.shortcut + reply.text}
      id={`${id}-${index}`}
      type="button"
      role="option"
      tabIndex={-1}
      className="saved-reply"
      aria-selected={index === position}
      onMouseDown={(event) => event.preventDefault()}
      onClick={() => insert(reply)}
    >
      <strong>/{reply.shortcut}</strong>
      <bdi className="truncate muted">{reply.text}</bdi>
    </button>
  ));

  return {
    list: open && (
      <div className="saved-replies">
        {options.length === 0 ? (
          <NoReplies />
        ) : (
          <div id={id} role="listbox" aria-label={t('Saved replies')}>
            {options}
          </div>
        )}
      </div>
    ),
    boxProps: options.length > 0 ? { 'aria-controls': id, 'aria-activedescendant': `${id}-${position}` } : {},
    handleKey(event): boolean {
      const handler = open && !event.shiftKey && keys[event.key];
      if (!handler) return false;
      event.preventDefault();
      handler();
      return true;
    },
  };
}
