import { useEffect, useMemo } from 'react';
import { useSession } from '../../api/session.ts';
import { readStored, store } from '../../api/storage.ts';
import { newRequestKey } from '../../chat/keys.ts';
import { type SharedState, sharedState } from '../../ui/index.ts';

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
  /**
   * Starts a new line after the words that are being sent. They stay in the box until the desk accepts them, so if the
   * send fails, what was typed next would otherwise be joined to them: "20" and "5 days" would read "205 days".
   */
  endLine(): void;
  /** Takes out what was sent, and keeps anything typed since. */
  clear(sent: string): void;
}

/** A send may end after its conversation was closed and opened again, and must then clear the draft now shown. */
const shown = new Map<string, SharedState<Stored>>();

const keyOf = (conversationId: string, mode: Mode): string => `draft:${conversationId}:${mode}`;

export const hasDraft = (conversationId: string, mode: Mode): boolean =>
  Boolean(shown.get(keyOf(conversationId, mode))?.get().text.trim());

/** The text after words that have been sent from its start. */
export const without = (text: string, sent: string): string =>
  text.startsWith(sent) ? text.slice(sent.length).trimStart() : text;

/** Puts words back into the reply box, before whatever is there. */
export function returnToDraft(userId: string, conversationId: string, words: string): void {
  const key = keyOf(conversationId, 'reply');
  const typed = (shown.get(key)?.get() ?? readStored<Stored>(userId, key))?.text;
  const next = { text: [words, typed].filter(Boolean).join('\n'), requestKey: newRequestKey() };
  shown.get(key)?.set(next);
  store(userId, key, next);
}

export function useDraft(conversationId: string, mode: Mode): Draft {
  const userId = useSession().user.id;
  const key = keyOf(conversationId, mode);
  const own = useMemo(
    () => sharedState(readStored<Stored>(userId, key) ?? { text: '', requestKey: newRequestKey() }),
    [userId, key],
  );
  useEffect(() => {
    shown.set(key, own);
    return () => void shown.delete(key);
  }, [key, own]);
  const state = (): SharedState<Stored> => shown.get(key) ?? own;

  function write(text: string, requestKey = newRequestKey()): void {
    const next = { text, requestKey };
    state().set(next);
    store(userId, key, text ? next : undefined);
  }

  function replace(expected: string, text: string): boolean {
    if (state().get().text !== expected) return false;
    write(text);
    return true;
  }

  function endLine(): void {
    const { text, requestKey } = state().get();
    if (text && !text.endsWith('\n')) write(`${text}\n`, requestKey);
  }

  function clear(sent: string): void {
    const { text, requestKey } = state().get();
    const rest = without(text, sent);
    // The rest keeps its key, since it may be on its way under that key already.
    if (rest !== text) write(rest, rest ? requestKey : undefined);
  }

  return { ...own.use(), write: (text) => write(text), replace, endLine, clear };
}
