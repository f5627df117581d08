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

function isMeantForSomethingElse(event: KeyboardEvent): boolean {
  if (event.defaultPrevented || event.ctrlKey || event.metaKey || event.altKey || isComposing(event)) return true;
  if (event.target instanceof Element && event.target.matches('input, textarea, select')) return true;
  return document.querySelector('dialog[open], .menu-placed') !== null;
}

export function useShortcuts(handlers: Handlers): void {
  const onKeyDown = useEffectEvent((event: KeyboardEvent) => {
    const handler = handlers[event.key as keyof Handlers];
    if (!handler || isMeantForSomethingElse(event)) return;
    event.preventDefault();
    if (!event.repeat || event.key === 'j' || event.key === 'k') handler();
  });
  useEffect(() => {
    addEventListener('keydown', onKeyDown);
    return () => removeEventListener('keydown', onKeyDown);
  }, []);
}
