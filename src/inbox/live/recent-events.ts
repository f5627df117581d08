const MOST_KEPT = 500;

export interface RecentEvents<Event> {
  add(event: Event): void;
  /** A mark that is later than every event so far, and earlier than any to come. */
  mark(): number;
  /** Undefined if some of them have been forgotten. */
  since(mark: number): Event[] | undefined;
}

/** The latest events, marked with the time rather than counted, so that one replica can go on from another's mark. */
export function createRecentEvents<Event>(): RecentEvents<Event> {
  const kept: { at: number; event: Event }[] = [];
  let latest = 0;
  let forgottenThrough = 0;

  function mark(): number {
    latest = Math.max(latest + 1, Date.now());
    return latest;
  }

  return {
    mark,
    add(event): void {
      kept.push({ at: mark(), event });
      if (kept.length > MOST_KEPT) forgottenThrough = kept.shift()?.at ?? 0;
    },
    since: (after) =>
      after < forgottenThrough ? undefined : kept.filter(({ at }) => at > after).map(({ event }) => event),
  };
}
