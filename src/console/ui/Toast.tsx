import './overlays.css';
import { CircleAlert, CircleCheck, X } from 'lucide-react';
import { type ReactNode, useSyncExternalStore } from 'react';
import { IconButton } from './Button.tsx';

interface Toast {
  id: number;
  text: string;
  failed: boolean;
}

let toasts: Toast[] = [];
let lastId = 0;
const listeners = new Set<() => void>();

function update(next: Toast[]): void {
  toasts = next;
  for (const listener of listeners) listener();
}

function subscribe(listener: () => void): () => void {
  listeners.add(listener);
  return () => listeners.delete(listener);
}

const dismiss = (id: number): void => update(toasts.filter((shown) => shown.id !== id));

function show(text: string, failed: boolean): void {
  const id = ++lastId;
  update([...toasts.filter((shown) => shown.text !== text).slice(-2), { id, text, failed }]);
  setTimeout(() => dismiss(id), failed ? 10_000 : 4000);
}

export const toast = (text: string): void => show(text, false);

/** Fits a mutation's `onError`. */
export const toastError = (error: Error): void => show(error.message, true);

export function Toasts(): ReactNode {
  const shown = useSyncExternalStore(subscribe, () => toasts);
  return (
    <div className="toasts" aria-live="polite">
      {shown.map(({ id, text, failed }) => (
        <div key={id} className="toast" role={failed ? 'alert' : undefined}>
          {failed ? <CircleAlert className="toast-failed" /> : <CircleCheck className="toast-done" />}
          <p>{text}</p>
          <IconButton icon={X} label="Dismiss" size="small" onClick={() => dismiss(id)} />
        </div>
      ))}
    </div>
  );
}
