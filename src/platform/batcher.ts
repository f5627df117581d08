export interface Batcher<Item> {
  add(item: Item): void;
  /** Resolves once all that was added has been flushed. */
  settle(): Promise<void>;
}

/**
 * Flushes an item at once, and those that arrive meanwhile together, so that a busy desk makes fewer round trips.
 * For writes that may be lost: a batch that fails is dropped.
 */
export function createBatcher<Item>(flush: (items: Item[]) => Promise<unknown>): Batcher<Item> {
  const waiting: Item[] = [];
  let flushing: Promise<void> | undefined;

  async function drain(): Promise<void> {
    while (waiting.length > 0) await flush(waiting.splice(0)).catch(() => {});
    flushing = undefined;
  }

  return {
    add(item): void {
      waiting.push(item);
      flushing ??= drain();
    },
    settle: async () => flushing,
  };
}
