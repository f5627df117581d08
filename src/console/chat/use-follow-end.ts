import { type RefObject, useCallback, useLayoutEffect, useRef, useState } from 'react';

const NEAR_END_PX = 80;

interface FollowEnd {
  /** For the scrolling element, whose one child holds the messages. */
  ref: RefObject<HTMLDivElement | null>;
  atEnd: boolean;
  toEnd(): void;
}

/** Keeps a chat at its newest message as it grows, unless the reader has scrolled up. */
export function useFollowEnd(): FollowEnd {
  const ref = useRef<HTMLDivElement>(null);
  const following = useRef(true);
  const [atEnd, setAtEnd] = useState(true);

  const toEnd = useCallback(() => {
    following.current = true;
    ref.current?.scrollTo({ top: ref.current.scrollHeight });
  }, []);

  useLayoutEffect(() => {
    const scroller = ref.current;
    if (!scroller?.firstElementChild) return;
    toEnd();
    let lastTop = scroller.scrollTop;
    const onScroll = (): void => {
      const near = scroller.scrollHeight - scroller.scrollTop - scroller.clientHeight < NEAR_END_PX;
      // Growth also leaves the end behind, but only the reader moves up.
      if (near || scroller.scrollTop < lastTop) following.current = near;
      lastTop = scroller.scrollTop;
      setAtEnd(following.current);
    };
    const observer = new ResizeObserver(() => following.current && toEnd());
    observer.observe(scroller);
    observer.observe(scroller.firstElementChild);
    scroller.addEventListener('scroll', onScroll);
    return () => {
      observer.disconnect();
      scroller.removeEventListener('scroll', onScroll);
    };
  }, [toEnd]);

  return { ref, atEnd, toEnd };
}
