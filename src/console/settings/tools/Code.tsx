import './tools.css';
import type { ReactNode } from 'react';

export function Code({ children }: { children: string }): ReactNode {
  return (
    // biome-ignore lint/a11y/noNoninteractiveTabindex: a keyboard must be able to scroll it
    <pre className="tool-code" dir="auto" tabIndex={0}>
      {children}
    </pre>
  );
}
