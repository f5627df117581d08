import { UserError } from '../../platform/errors.ts';
import type { Words } from '../../platform/texts/text.ts';

/** What its owner must settle before a file can be read. */
export type Needs = { pick: 'columns'; columns: string[] } | { pick: 'encoding' } | { pick: 'site'; sitemap: string };

/** A refusal that an option would lift. The message is worded for the command line, and `needs` is for a picker. */
export class UnclearError extends UserError {
  readonly needs: Needs;

  constructor(words: Words, needs: Needs) {
    super(words);
    this.needs = needs;
  }
}
