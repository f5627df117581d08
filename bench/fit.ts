// Fits the weights of search's verdict: npm run bench -- fit [STEM...] [--check STEM]... [--write]
// It fits on bench/questions/fitting/ and each STEM. No set is reported on with weights that were fitted on it.
import { readdirSync, writeFileSync } from 'node:fs';
import { basename } from 'node:path';
import { parseArgs } from 'node:util';
import type { Weights } from '../src/knowledge/search/verdict/features.ts';
import type { Reader } from '../src/knowledge/search/verdict/ranking.ts';
import { judge } from '../src/knowledge/search/verdict/verdict.ts';
import { WEIGHTS } from '../src/knowledge/search/verdict/weights.ts';
import { packagePath } from '../src/platform/paths.ts';
import { CHECKING_SETS, readSet, summarise } from './support/question-sets.ts';
import { withDatabase } from './support/stage.ts';
import { type RankedSet, rankSets } from './verdict/examples.ts';
import { fitWeights } from './verdict/regression.ts';

const READERS: Reader[] = ['words', 'englishModel', 'otherModel'];
const WEIGHTS_FILE = 'src/knowledge/search/verdict/weights.ts';
const OWN_SETS = readdirSync(packagePath('bench/questions/fitting'))
  .filter((file) => file.endsWith('.kb.jsonl'))
  .map((file) => packagePath(`bench/questions/fitting/${basename(file, '.kb.jsonl')}`));

const { positionals, values } = parseArgs({
  allowPositionals: true,
  options: { check: { type: 'string', multiple: true, default: [] }, write: { type: 'boolean' } },
});
const fitting = [...OWN_SETS, ...positionals].map(readSet);
const checking = [...CHECKING_SETS, ...values.check].map(readSet);
const inBoth = checking.find(({ name }) => fitting.some((set) => set.name === name));
if (inBoth) throw new Error(`${inBoth.name} is kept for checking, so it cannot be fitted on.`);

const report = ({ examples }: RankedSet, weights: Weights): object =>
  summarise(examples.map(({ ranking, expect }) => ({ ...judge(ranking, weights), hits: ranking.candidates, expect })));

function sourceOf(fitted: Record<string, Weights>): string {
  const entries = Object.entries(fitted).flatMap(([reader, weights]) => [
    `  ${reader}: {`,
    ...Object.entries(weights).map(([name, weight]) => `    ${name}: ${weight},`),
    '  },',
  ]);
  return `// Written by \`npm run bench fit\`. docs/reference/search.md gives the whole command, and credits the data.
import type { Weights } from './features.ts';
import type { Reader } from './ranking.ts';

export const WEIGHTS: Record<Reader, Weights> = {
${entries.join('\n')}
};
`;
}

const fitted: Record<string, Weights> = {};
await withDatabase(async (database) => {
  for (const reader of READERS) {
    const sets = await rankSets(database, reader, fitting);
    fitted[reader] = fitWeights(sets);
    const rows: Record<string, object> = {};
    for (const set of sets)
      rows[`${set.name}, left out`] = report(set, fitWeights(sets.filter((each) => each !== set)));
    for (const set of await rankSets(database, reader, checking)) rows[set.name] = report(set, fitted[reader]);
    console.log(reader);
    console.table(rows);
  }
});

console.table(fitted);
if (values.write) writeFileSync(packagePath(WEIGHTS_FILE), sourceOf(fitted));
else if (sourceOf(fitted) === sourceOf(WEIGHTS)) console.log(`These are the weights in ${WEIGHTS_FILE}.`);
else console.log(`These differ from ${WEIGHTS_FILE}. docs/reference/search.md names the sets that it takes.`);
