import type { ReactNode } from 'react';

const show = (element: HTMLElement | null): void => void element?.scrollIntoView({ block: 'nearest' });

/** For the outcome of a press, which on a phone may lie outside the screen. It scrolls into view when it appears. */
export function InView({ children }: { children: ReactNode }): ReactNode {
  return (
    <div className="stack" ref={show}>
      {children}
    </div>
  );
}
