import { UserError } from '../../platform/errors.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { text, type Words } from '../../platform/texts/text.ts';
import { translateAll } from '../../platform/texts/translate.ts';
import type { Articles } from '../articles.ts';
import { doubtedParts } from './doubts/report.ts';
import { type Changes, notImported, type Outcome, type Report } from './outcome.ts';
import type { Parser } from './parser.ts';
import type { Input } from './reading.ts';
import { type GivenOptions, type Read, readAsRemembered } from './remembered.ts';
import type { Origin } from './store/identify.ts';
import type { Decisions } from './store/merge.ts';
import { importStep, pruneStep, type Step } from './store/steps.ts';

export interface Progress {
  stage: 'fetching' | 'reading' | 'saving';
  /** The file or page in hand. */
  name: string;
  /** Files or pages finished, and how many there are. */
  done: number;
  total: number;
}

export interface ImportOptions extends GivenOptions, Decisions {
  /** Report what would change, and change nothing. */
  dryRun?: boolean | undefined;
  /** For one file: the source to file it under, replacing whatever that has. */
  source?: string | undefined;
  onProgress?: (progress: Progress) => void;
  onOutcome?: (outcome: Outcome) => void;
  /** Stops before the next file or page is saved. */
  signal?: AbortSignal;
  /** The language of the notes. */
  locale?: Locale;
}

/** One import of a file, folder, page or sitemap, and what has come of it so far. */
export class Run {
  readonly articles: Articles;
  readonly parser: Parser;
  readonly options: ImportOptions;
  readonly outcomes: Outcome[] = [];
  /** The outcomes that failed, before their language is chosen. */
  readonly failures: Report[] = [];
  /** What a dry run would have done. */
  readonly rehearsed: Step[] = [];
  /** The web address that is being imported. */
  address: string | null = null;
  #total = 1;

  constructor(articles: Articles, parser: Parser, options: ImportOptions) {
    this.articles = articles;
    this.parser = parser;
    this.options = options;
  }

  announce(stage: Progress['stage'], name: string): void {
    this.options.signal?.throwIfAborted();
    this.options.onProgress?.({ stage, name, done: this.outcomes.length, total: this.#total });
  }

  read(name: string, origin: Origin, input: Input): Promise<Read> {
    this.announce('reading', name);
    return readAsRemembered(this.articles, this.#named(origin), this.options, (options) =>
      this.parser.read({ ...input, ...options, encoding: options.encoding ?? input.encoding }),
    );
  }

  async save(name: string, origin: Origin, read: Read, more: Pick<Report, 'sitemap'> = {}): Promise<void> {
    this.announce('saving', name);
    const { drafts, notes, doubts, guessedEncoding, columns, options } = read;
    const changes = await this.#take(importStep(this.#named(origin), drafts, this.options, options));
    this.record({
      name,
      status: 'imported',
      ...changes,
      ...more,
      ...(guessedEncoding && { guessedEncoding }),
      ...(columns?.length && { columns }),
      ...((options.question || options.answer) && { usesChosenColumns: true }),
      notes: [...notes, ...changes.notes],
      doubts: [...(changes.doubts ?? []), ...doubtedParts(doubts)],
    });
  }

  async importFile(name: string, origin: Origin, input: Input): Promise<void> {
    await this.save(name, origin, await this.read(name, origin, input));
  }

  #named(origin: Origin): Origin {
    const { source } = this.options;
    if (!source) return origin;
    return origin.kind === 'page' ? { ...origin, source } : { kind: 'named', source };
  }

  #take(step: Step): Promise<Changes> {
    const { dryRun = false } = this.options;
    if (dryRun) this.rehearsed.push(step);
    return this.articles.take(step, dryRun);
  }

  /** Works through a folder or a sitemap, where one bad file or page does not stop the others. */
  async each(names: string[], work: (name: string) => Promise<void>): Promise<void> {
    if (this.options.source) throw new UserError(text('A source can be named only for a single file.'));
    this.#total = names.length;
    for (const name of names) {
      await work(name).catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        this.record(notImported(name, 'failed', error.words));
      });
    }
  }

  async prune(source: string, keptPages: string[], cause: Words): Promise<void> {
    this.options.signal?.throwIfAborted();
    const changes = await this.#take(pruneStep(source, keptPages, this.options));
    if (changes.removed + changes.conflicts.length > 0)
      this.record({ name: source, status: 'imported', ...changes, notes: [cause] });
  }

  record({ notes, doubts = [], ...report }: Report): void {
    if (report.status === 'failed') this.failures.push({ ...report, notes });
    const outcome = { ...report, ...translateAll({ notes, doubts }, this.options.locale ?? 'en') };
    this.outcomes.push(outcome);
    this.options.onOutcome?.(outcome);
  }
}
