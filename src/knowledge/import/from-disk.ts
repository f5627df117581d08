import { realpath, stat } from 'node:fs/promises';
import { basename, join, sep } from 'node:path';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { explainFileError, isGone, listFiles, readWithinLimit } from './files.ts';
import { EXTENSIONS, isDocument } from './formats/names.ts';
import { notImported } from './outcome.ts';
import type { Run } from './run.ts';

export async function importPath(run: Run, path: string): Promise<void> {
  const isFolder = (await stat(path).catch(explainFileError)).isDirectory();
  await (isFolder ? importFolder(run, path) : importFile(run, path));
}

/** A file is known by its real path, however it was named. */
async function importFile(run: Run, path: string, isInFolder = false): Promise<void> {
  const input = { name: basename(path), bytes: await readWithinLimit(path) };
  await run.importFile(path, { kind: 'file', path: await realpath(path), isInFolder }, input);
}

async function importFolder(run: Run, folder: string): Promise<void> {
  const files = await listFiles(folder);
  if (!files.some(isDocument)) {
    const types = EXTENSIONS.filter((extension) => isDocument(`file${extension}`)).join(' ');
    throw new UserError(
      text('It has no file that can be imported from a folder: {types}. Name any other file by itself.', { types }),
    );
  }
  await run.each(files, async (file) => {
    if (isDocument(file)) await importFile(run, file, true);
    else run.record(notImported(file, 'skipped', text('Its type is not imported from a folder.')));
  });

  const inside = join(await realpath(folder), sep);
  for (const { source } of await run.articles.sources()) {
    if (source.startsWith(inside) && (await isGone(source))) await run.prune(source, [], text('The file is gone.'));
  }
}
