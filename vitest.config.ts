import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { noSkips } from './test/support/no-skips.ts';
import { SlowFirst } from './test/support/slow-first.ts';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**'],
    globalSetup: 'test/support/global-setup.ts',
    reporters: process.env.CI ? ['default', noSkips] : ['default'],
    // Loading the desk costs more than most files' tests. So a worker loads it once, and no test may change a global.
    isolate: false,
    // Much of a test is waiting for a lease or a retry, so there are more workers than cores.
    maxWorkers: Math.min(6, availableParallelism() + 2),
    // As the command does (src/cli/v8-flags.ts): optimising Prisma's WebAssembly costs each worker more than it saves.
    execArgv: ['--liftoff-only'],
    sequence: { sequencer: SlowFirst },
    // Only there to end a hang. On a busy machine, a test that runs several commands can take over a minute.
    testTimeout: 180_000,
    hookTimeout: 60_000,
    expect: { poll: { timeout: 30_000 } },
  },
});
