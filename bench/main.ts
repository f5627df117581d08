// npm run bench runs every benchmark, each in a process of its own. npm run bench NAME [ARGUMENTS] runs one.
import { spawnSync } from 'node:child_process';
import { cpus } from 'node:os';
import { packagePath } from '../src/platform/paths.ts';

const NAMES = [
  'turns',
  'sender',
  'cost',
  'search',
  'local-model',
  'answers',
  'inbox',
  'insights',
  'export',
  'files',
  'refresh',
  'upgrade',
];
/** These measure nothing of their own, so they run only when named. */
const TOOLS = ['fit'];
const CHOICES = [...NAMES, ...TOOLS];

const [chosen, ...args] = process.argv.slice(2);
if (chosen && !CHOICES.includes(chosen)) {
  console.error(`There is no benchmark "${chosen}". Choose from: ${CHOICES.join(', ')}.`);
  process.exit(1);
}

console.log(`Node ${process.version} on ${cpus().length} × ${cpus()[0]?.model}`);
for (const name of chosen ? [chosen] : NAMES) {
  console.log(`\n${name}`);
  const script = packagePath(`bench/${name}.ts`);
  if (spawnSync(process.execPath, [...process.execArgv, script, ...args], { stdio: 'inherit' }).status !== 0)
    process.exitCode = 1;
}
