import { vi } from 'vitest';

/** Resolves with the first truthy result of `probe`. */
export function until<Value>(probe: () => Value | Promise<Value>, timeout = 20_000) {
  return vi.waitUntil(probe, { timeout, interval: 15 });
}

/** A promise that the test resolves when it chooses. */
export function gate() {
  let open = () => {};
  const opened = new Promise<void>((resolve) => {
    open = resolve;
  });
  return { open, opened };
}
