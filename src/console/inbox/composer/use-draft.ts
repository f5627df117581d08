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
  /** Kept only while the conversation is open. */
  file: File | undefined;
  attach(file: File | undefined): void;
  write(text: string): void;
  /** Writes `text` only if the draft still reads `expected`. */
  replace(expected: string, text: string): boolean;
  /** Takes out what was sent, and keeps anything typed since. */
  clear(sent: Pick<Draft, 'text' | 'file'>): void;
}

export function useDraft(conversationId: string, mode: Mode): Draft {
  const { user } = useSession();
  const key = `draft:${conversationId}:${mode}`;
  const [draft, setDraft] = useState(
    () => readStored<Stored>(user.id, key) ?? { text: '', requestKey: newRequestKey() },
  );
  const [file, setFile] = useState<File>();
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

  function attach(chosen: File | undefined): void {
    setFile(chosen);
    // Another file makes another message, which needs a request key of its own.
    write(latest.current);
  }

  function clear(sent: Pick<Draft, 'text' | 'file'>): void {
    setFile((current) => (current === sent.file ? undefined : current));
    if (latest.current.startsWith(sent.text)) write(latest.current.slice(sent.text.length).trimStart());
  }

  return { ...draft, file, attach, write, replace, clear };
}
