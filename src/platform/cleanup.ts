export interface Cleanup {
  add(step: () => unknown): void;
  /** Runs the steps once, last added first. One that fails does not keep the others from running. */
  run(): Promise<void>;
}

export function createCleanup(onError: (error: unknown) => void): Cleanup {
  const steps: (() => unknown)[] = [];
  let running: Promise<void> | undefined;

  async function runAll(): Promise<void> {
    for (const step of steps.reverse()) await Promise.resolve().then(step).catch(onError);
  }

  return {
    add: (step) => void steps.push(step),
    run(): Promise<void> {
      running ??= runAll();
      return running;
    },
  };
}
