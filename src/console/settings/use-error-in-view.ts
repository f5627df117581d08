import { useEffect } from 'react';

/** A long form ends below the fold, and so does its error. */
export function useErrorInView(error: Error | null | undefined): void {
  useEffect(() => {
    if (error) document.querySelector('dialog[open] [role=alert]')?.scrollIntoView({ block: 'center' });
  }, [error]);
}
