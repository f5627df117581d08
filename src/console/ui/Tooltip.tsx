import './overlays.css';
import { type ReactNode, useEffect, useRef, useState } from 'react';
import { place } from './place.ts';

const DELAY_MS = 400;

/** A hint for the eye. The child needs an accessible name of its own. */
export function Tooltip(props: { text: string; shortcut?: string; children: ReactNode }): ReactNode {
  const anchor = useRef<HTMLSpanElement>(null);
  const tip = useRef<HTMLSpanElement>(null);
  const [wanted, setWanted] = useState(false);

  useEffect(() => {
    if (!wanted) return;
    const timer = setTimeout(() => {
      if (!tip.current || !anchor.current) return;
      tip.current.showPopover();
      place(tip.current, anchor.current, 'center');
    }, DELAY_MS);
    return () => clearTimeout(timer);
  }, [wanted]);

  return (
    // biome-ignore lint/a11y/noStaticElementInteractions: it only observes its child's events
    <span
      ref={anchor}
      className="tooltip-anchor"
      onPointerEnter={(event) => setWanted(event.pointerType === 'mouse')}
      onPointerLeave={() => setWanted(false)}
      onPointerDown={() => setWanted(false)}
      onFocus={(event) => setWanted(event.target.matches(':focus-visible'))}
      onBlur={() => setWanted(false)}
      onKeyDown={() => setWanted(false)}
    >
      {props.children}
      {wanted && (
        <span ref={tip} popover="manual" className="tooltip" aria-hidden>
          {props.text}
          {props.shortcut && <kbd>{props.shortcut}</kbd>}
        </span>
      )}
    </span>
  );
}
