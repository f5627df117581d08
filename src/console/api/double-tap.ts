// One press makes one write, on every screen. A button's `busy` is not enough, for two reasons: it is drawn a moment
// after the write begins, and a quick desk answers before the second tap, which then lands on whatever came next.
import { queryClient } from './query-client.ts';

interface Press {
  event: Event;
  control: EventTarget | null;
  hasWritten: boolean;
  /** It began a write, and the screen does not show that yet. */
  isUndrawn: boolean;
}

let last: Press | undefined;

function controlOf(event: Event): EventTarget | null {
  if (event instanceof SubmitEvent) return event.submitter ?? event.target;
  return event.target instanceof Element ? event.target.closest('button, a') : null;
}

function isRepeat(event: Event, earlier: Press): boolean {
  const isSameControl = controlOf(event) === earlier.control;
  const isSecondTap = event instanceof MouseEvent && event.detail > 1;
  // Another control under the finger may be the Delete of a confirmation that the first tap has opened.
  if (isSecondTap) return earlier.hasWritten || !isSameControl;
  return earlier.isUndrawn && isSameControl;
}

function onPress(event: Event): void {
  if (last && isRepeat(event, last)) {
    event.preventDefault();
    event.stopPropagation();
  } else {
    last = { event, control: controlOf(event), hasWritten: false, isUndrawn: false };
  }
}

function onWrite(): void {
  const press = last;
  // A write that begins while no press is being handled has another cause.
  if (!press || press.event.eventPhase === Event.NONE) return;
  press.hasWritten = true;
  press.isUndrawn = true;
  // React Query tells the screen from a timer that it is about to set. The inner timer comes after that one.
  setTimeout(() => setTimeout(() => (press.isUndrawn = false)));
}

export function ignoreDoubleTaps(): void {
  addEventListener('click', onPress, { capture: true });
  addEventListener('submit', onPress, { capture: true });
  queryClient.getMutationCache().subscribe(({ type }) => type === 'added' && onWrite());
}
