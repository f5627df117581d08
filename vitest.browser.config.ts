import { defineConfig } from 'vitest/config';
import base from './vitest.config.ts';

export default defineConfig({
  test: {
    ...base.test,
    include: ['test/browser/**/*.test.ts'],
    exclude: [],
    // Each file runs a Chromium of its own.
    isolate: true,
    maxWorkers: 2,
    expect: { poll: { timeout: 15_000 } },
  },
});
