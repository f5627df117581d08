import { UserError } from '../../platform/errors.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { text, type Words } from '../../platform/texts/text.ts';
import { translateAll } from '../../platform/texts/translate.ts';
import type { Articles } from '../articles.ts';
import { doubtedParts } from './doubts/report.ts';
import { notImported, type Outcome, type Report } from './outcome.ts';
import type { Parser } from './parser.ts';
import type { Input, Reading, ReadOptions } from './reading.ts';
import type { Origin } from './store/identify.ts';
import type { ConflictChoices } from './store/merge.ts';

export interface Progress {
  stage: 'fetching' | 'reading' | 'saving';
  /** The file or page in hand. */
  name: string;
  /** Files or pages finished, and how many there are. */
  done: number;
  total: number;
}

export interface ImportOptions extends ReadOptions, ConflictChoices {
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

  read(name: string, input: Input): Promise<Reading> {
    this.announce('reading', name);
    const { question, answer, encoding = input.encoding } = this.options;
    return this.parser.read({ ...input, question, answer, encoding });
  }

  async save(name: string, origin: Origin, { drafts, notes, doubts, guessedEncoding }: Reading): Promise<void> {
    this.announce('saving', name);
    const { source, dryRun, conflicts, replace } = this.options;
    const changes = await this.articles.import(source ? { kind: 'named', source } : origin, drafts, dryRun, {
      conflicts,
      replace,
    });
    this.record({
      name,
      status: 'imported',
      ...changes,
      ...(guessedEncoding && { guessedEncoding }),
      notes: [...notes, ...changes.notes],
      doubts: [...(changes.doubts ?? []), ...doubtedParts(doubts)],
    });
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
    const { dryRun, conflicts, replace } = this.options;
    const changes = await this.articles.prune(source, keptPages, dryRun, { conflicts, replace });
    if (changes.removed + changes.conflicts.length > 0)
      this.record({ name: source, status: 'imported', ...changes, notes: [cause] });
  }

  record({ notes, doubts = [], ...report }: Report): void {
    const outcome = { ...report, ...translateAll({ notes, doubts }, this.options.locale ?? 'en') };
    this.outcomes.push(outcome);
    this.options.onOutcome?.(outcome);
  }
}
