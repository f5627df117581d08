import type { Reporter } from 'vitest/node';

/** A test may skip on a laptop that lacks Redis. In CI, a skip would only hide that it never ran. */
export const noSkips: Reporter = {
  onTestRunEnd(modules) {
    const skipped = modules.flatMap((module) => [...module.children.allTests('skipped')]);
    if (skipped.length === 0) return;
    console.error(`CI allows no skipped test:\n${skipped.map(({ fullName }) => `  ${fullName}`).join('\n')}`);
    process.exitCode = 1;
  },
};
