import { useEffect, useEffectEvent } from 'react';
import { isComposing } from '../chat/keys.ts';

/** Every key that works outside a text field, with what it does. */
export const SHORTCUTS = {
  j: 'Next conversation',
  k: 'Previous conversation',
  '1': 'Waiting',
  '2': 'Mine',
  '3': 'Team',
  '4': 'Bot',
  '5': 'Resolved',
  s: 'Search',
  r: 'Reply',
  n: 'Private note',
  '/': 'Saved replies',
  c: 'Claim',
  t: 'Transfer',
  b: 'Give back to the bot',
  e: 'Resolve',
  i: 'Show or hide details',
  '?': 'Keyboard shortcuts',
} as const;

export type Handlers = { [Key in keyof typeof SHORTCUTS]?: (() => unknown) | false };

const TYPING_PAUSE_MS = 1000;
let typingUntil = 0;

/** Words typed outside the text box, or after it has gone, must not resolve a conversation with their first "e". */
function isTyping({ key, target, timeStamp }: KeyboardEvent): boolean {
  const inField = target instanceof Element && target.matches('input, textarea, select');
  const typing = inField || timeStamp < typingUntil || !(key in SHORTCUTS);
  if (key === 'Escape') typingUntil = 0;
  else if (typing && /^.$/u.test(key)) typingUntil = timeStamp + TYPING_PAUSE_MS;
  return typing;
}

function isMeantForSomethingElse(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isComposing(event)) return true;
  return isTyping(event) || document.querySelector('dialog[open], .menu:popover-open') !== null;
}

export function useShortcuts(handlers: Handlers): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const handler = handlers[event.key as keyof Handlers];
    if (isMeantForSomethingElse(event) || !handler) return;
    event.preventDefault();
    if (!event.repeat || event.key === 'j' || event.key === 'k') handler();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
