import { flushSync } from 'react-dom';
import { navigate } from 'wouter/use-browser-location';
import { IS_TOUCH } from '../../ui/index.ts';

export function focusComposer(): void {
  const box = document.querySelector<HTMLTextAreaElement>('.composer-text');
  if (IS_TOUCH || !box) return;
  box.focus();
  box.setSelectionRange(box.value.length, box.value.length);
}

/** Opens a listed conversation within this event, so that the very next key lands in its composer. */
export function openToWrite(href: string, options?: { replace: boolean }): void {
  flushSync(() => navigate(href, options));
  focusComposer();
}
