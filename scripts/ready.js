// Installs and builds when needed, so that `npm start` and `npm test` work in a fresh clone. Needs no package itself.
import { execSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function filesIn(path) {
  if (path === join('src', 'platform', 'generated')) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

/** Runs `command` unless the inputs are as they were when it last succeeded. */
function update(stampFile, inputs, announcement, command) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const stamp = hash.digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  console.error(announcement);
  try {
    execSync(command, { stdio: ['ignore', 2, 2] });
  } catch {
    process.exit(1);
  }
  writeFileSync(stampFile, stamp);
}

// An installed package has its dependencies and its build already, and no lock file.
if (existsSync('package-lock.json')) {
  // No dependency needs its install script, and Prisma's would try a download.
  const install = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund --loglevel=error';
  update('node_modules/.deskhand-installed', ['package-lock.json'], 'Installing…', install);
  const sources = ['src', 'prisma', 'scripts/build.js', 'package-lock.json', 'tsconfig.json'];
  update('dist/.built', sources, 'Building…', 'node scripts/build.js');
}
