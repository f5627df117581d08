import { readFileSync } from 'node:fs';
import { BaseSequencer, type TestSpecification } from 'vitest/node';

/** What the slow files import, slowest first: the chaos run takes a minute, and each start of the command a second. */
const SLOW_IMPORTS = ['chaos/run.ts', 'support/cli.ts'];

function rankOf({ moduleId }: TestSpecification) {
  const source = readFileSync(moduleId, 'utf8');
  const rank = SLOW_IMPORTS.findIndex((path) => source.includes(path));
  return rank < 0 ? SLOW_IMPORTS.length : rank;
}

/** A slow file that began last would keep the run waiting for it alone. */
export class SlowFirst extends BaseSequencer {
  override async sort(files: TestSpecification[]) {
    const sorted = await super.sort(files);
    return sorted.toSorted((one, other) => rankOf(one) - rankOf(other));
  }
}
