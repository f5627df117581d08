import { flushSync } from 'react-dom';
import { sharedState, toastError } from '../../ui/index.ts';
import { focusComposer } from '../composer/focus.ts';
import { refreshInbox } from '../queries.ts';

/** The conversations that the user has asked for, each until the desk's answer is on the screen. */
export const taking = sharedState<ReadonlyMap<string, Promise<void>>>(new Map());

/** Opens the composer within this event, since people start to write before the desk has answered. */
export function takeToWrite(id: string, request: () => Promise<unknown>): void {
  if (!taking.get().has(id)) {
    const answered = request()
      .catch(toastError)
      .then(() => refreshInbox(id))
      // Queries tell their components a tick later, and the composer must not close in between.
      .then(() => void setTimeout(() => taking.set(new Map([...taking.get()].filter(([each]) => each !== id)))));
    flushSync(() => taking.set(new Map(taking.get()).set(id, answered)));
  }
  focusComposer();
}
