import { win32 } from 'node:path';
import { UserError } from '../../platform/errors.ts';
import { joined, text } from '../../platform/texts/text.ts';
import type { Articles } from '../articles.ts';
import { describeSource } from './audit-details.ts';
import { refuseIfTooLarge } from './files.ts';
import { importPath } from './from-disk.ts';
import { type Changes, type Outcome, totalOf } from './outcome.ts';
import { Parser } from './parser.ts';
import { type ImportOptions, Run } from './run.ts';
import { recordResult, type Source } from './store/sources.ts';
import { oneLine } from './tidy.ts';

/** Few imports run at once, since each may take a core and a gigabyte of memory. */
const IMPORTS_AT_ONCE = 2;

/** A sheet that is half typed, or a site that shows a maintenance page, looks like a source that has lost its articles. */
function refuseIfUnsafe({ outcomes, failures: [failure] }: Run, { articles }: Source): void {
  if (failure) throw new UserError(joined([describeSource(failure.name), ...failure.notes], ': '), 'upstream_failed');
  const dropped = outcomes.flatMap(({ conflicts }) => conflicts).filter(({ imported }) => !imported);
  const lost = totalOf(outcomes).removed + dropped.length;
  if (lost > articles / 2)
    throw new UserError(
      text('It would remove {lost, number} of its {articles, number} articles.', { lost, articles }),
      'conflict',
    );
}

/**
 * Turns files and web pages into articles. Each method resolves to an outcome for every file or page that it met, and
 * rejects with a `UserError` when what was named cannot be imported at all.
 */
export class Importer {
  readonly #articles: Articles;
  readonly #allowPrivate: boolean;
  #running = 0;

  constructor(articles: Articles, { allowPrivate }: { allowPrivate: boolean }) {
    this.#articles = articles;
    this.#allowPrivate = allowPrivate;
  }

  /** A file or folder on this machine. */
  fromPath(path: string, options: ImportOptions = {}): Promise<Outcome[]> {
    return this.#run(options, (run) => importPath(run, path));
  }

  fromUpload(fileName: string, bytes: Uint8Array, options: ImportOptions = {}): Promise<Outcome[]> {
    // Without its folders, an upload cannot pass for a file on this machine.
    const name = win32.basename(oneLine(fileName));
    return this.#run(options, async (run) => {
      refuseIfTooLarge(bytes.length);
      await run.importFile(name, { kind: 'upload', name }, { name, bytes });
    });
  }

  fromUrl(url: string, options: ImportOptions = {}): Promise<Outcome[]> {
    return this.#run(options, async (run) => {
      const { importUrl } = await import('./from-web.ts');
      await importUrl(run, url, { allowPrivateIPAddress: this.#allowPrivate });
    });
  }

  /** Fetches a web source again with nobody watching. It is rehearsed first, and applied whole or not at all. */
  async refresh(source: Source & { address: string }, signal?: AbortSignal): Promise<Changes[]> {
    let changes: Changes[] = [];
    await this.#run({ dryRun: true, signal }, async (run) => {
      const { importUrl } = await import('./from-web.ts');
      await importUrl(run, source.address, { allowPrivateIPAddress: this.#allowPrivate }, source.source);
      refuseIfUnsafe(run, source);
      changes = await this.#articles.apply(run.rehearsed);
      await this.#recordResults(run, changes);
    });
    return changes;
  }

  async #recordResults({ address }: Run, changes: Changes[]): Promise<void> {
    const bySource = new Map<string | null, Changes[]>();
    for (const each of changes) bySource.get(each.source)?.push(each) ?? bySource.set(each.source, [each]);
    for (const [source, own] of bySource) {
      if (source) await recordResult(this.#articles.database, source, address, totalOf(own));
    }
  }

  async #run(options: ImportOptions, work: (run: Run) => Promise<void>): Promise<Outcome[]> {
    if (this.#running >= IMPORTS_AT_ONCE) {
      throw new UserError(
        text('{count} imports are already running. Try again when one ends.', { count: IMPORTS_AT_ONCE }),
        'rate_limited',
      );
    }
    const run = new Run(this.#articles, new Parser(), options);
    const stop = (): void => run.parser.close();
    options.signal?.addEventListener('abort', stop);
    this.#running++;
    try {
      await work(run);
      if (!options.dryRun) await this.#recordResults(run, run.outcomes);
      return run.outcomes;
    } finally {
      this.#running--;
      options.signal?.removeEventListener('abort', stop);
      stop();
    }
  }
}
