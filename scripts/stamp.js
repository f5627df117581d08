import { createHash } from 'node:crypto';
import { existsSync, readdirSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';

function filesIn(path) {
  if (path === join('src', 'platform', 'generated')) return [];
  return statSync(path).isDirectory() ? readdirSync(path).flatMap((name) => filesIn(join(path, name))) : [path];
}

/** Does the work unless the inputs are as they were when it last succeeded. */
export function whenChanged(stampFile, inputs, work) {
  const hash = createHash('sha256');
  for (const file of inputs.flatMap(filesIn)) hash.update(file).update(readFileSync(file));
  const stamp = hash.digest('hex');
  if (existsSync(stampFile) && readFileSync(stampFile, 'utf8') === stamp) return;

  try {
    work();
  } catch (error) {
    // A command that failed has said why already.
    if (!error.status) throw error;
    process.exit(error.status);
  }
  writeFileSync(stampFile, stamp);
}
