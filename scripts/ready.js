// Installs and builds when needed, so that `npm start` and `npm test` work in a fresh clone. Needs no package itself.
import { execSync } from 'node:child_process';
import { existsSync } from 'node:fs';
import { whenChanged } from './stamp.js';

// No dependency needs its install script, and Prisma's would try a download.
const INSTALL = 'npm install --include=dev --ignore-scripts --no-save --no-audit --no-fund --loglevel=error';

// An installed package has its dependencies and its build already, and no lock file.
if (existsSync('package-lock.json')) {
  whenChanged('node_modules/.deskhand-installed', ['package-lock.json'], () => {
    console.error('Installing…');
    execSync(INSTALL, { stdio: ['ignore', 2, 2] });
  });
  await import('./build.js');
}
