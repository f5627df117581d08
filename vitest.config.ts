import { availableParallelism } from 'node:os';
import { defineConfig } from 'vitest/config';
import { noSkips } from './test/support/no-skips.ts';

export default defineConfig({
  test: {
    include: ['test/**/*.test.ts'],
    exclude: ['test/browser/**'],
    globalSetup: 'test/support/global-setup.ts',
    reporters: process.env.CI ? ['default', noSkips] : ['default'],
    // Much of a test is waiting for a lease or a retry, so two run at once even on two cores.
    maxWorkers: Math.min(4, Math.max(2, availableParallelism() - 1)),
    testTimeout: 60_000,
    hookTimeout: 60_000,
  },
});
