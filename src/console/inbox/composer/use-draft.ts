import { useRef, useState } from 'react';
import { useSession } from '../../api/session.ts';
import { readStored, store } from '../../api/storage.ts';
import { newRequestKey } from '../../chat/keys.ts';

export type Mode = 'reply' | 'note';

interface Stored {
  text: string;
  /** Changes with the text and is kept with it, so the same words are sent once even across a reload. */
  requestKey: string;
}

export interface Draft extends Stored {
  write(text: string): void;
  /** Writes `text` only if the draft still reads `expected`. */
  replace(expected: string, text: string): boolean;
  /** Takes out what was sent, and keeps anything typed since. */
  clear(sent: string): void;
}

export function useDraft(conversationId: string, mode: Mode): Draft {
  const { user } = useSession();
  const key = `draft:${conversationId}:${mode}`;
  const [draft, setDraft] = useState(
    () => readStored<Stored>(user.id, key) ?? { text: '', requestKey: newRequestKey() },
  );
  const latest = useRef(draft.text);

  function write(text: string): void {
    const next = { text, requestKey: newRequestKey() };
    latest.current = text;
    setDraft(next);
    store(user.id, key, text ? next : undefined);
  }

  function replace(expected: string, text: string): boolean {
    if (latest.current !== expected) return false;
    write(text);
    return true;
  }

  function clear(sent: string): void {
    if (latest.current.startsWith(sent)) write(latest.current.slice(sent.length).trimStart());
  }

  return { ...draft, write, replace, clear };
}
