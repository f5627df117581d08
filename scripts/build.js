// Builds dist/. Types are checked by `npm run typecheck`, so that a build stays quick.
import { execFileSync } from 'node:child_process';
import { chmodSync, cpSync, rmSync } from 'node:fs';
import { slim } from './slim.js';
import { whenChanged } from './stamp.js';

const SOURCES = [
  'src',
  'prisma',
  'translations',
  'scripts/build.js',
  'scripts/slim.js',
  'package-lock.json',
  'tsconfig.json',
];

function run(script, args, env = {}) {
  execFileSync(process.execPath, [`node_modules/${script}`, ...args], {
    stdio: ['ignore', 2, 2],
    env: { ...process.env, ...env },
  });
}

// `npx deskhand` in a clone runs this too, and a needless build would take the console from a running desk.
whenChanged('dist/.built', SOURCES, () => {
  console.error('Building…');
  rmSync('dist', { recursive: true, force: true });
  // Generating needs no schema engine, but Prisma downloads one unless this names an executable.
  run('prisma/build/index.js', ['generate', '--no-hints'], {
    PRISMA_SCHEMA_ENGINE_BINARY: process.execPath,
    CHECKPOINT_DISABLE: '1',
  });
  run('typescript/bin/tsc', ['--noCheck']);
  slim();
  run('vite/bin/vite.js', ['build', '--config', 'src/console/vite.config.ts'], { NODE_ENV: 'production' });
  // Of this large package only the character maps are used: by the PDF reader, and by the console to show a page.
  cpSync('node_modules/pdfjs-dist/cmaps', 'dist/console/cmaps', { recursive: true });
  chmodSync('dist/cli/main.js', 0o755);
});
