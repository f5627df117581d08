import { type Text, text, type Words } from '../../platform/texts/text.ts';
import { listSome } from './reading.ts';

const SUBJECTS = {
  entries: text('Entries left out'),
  files: text('Files left out'),
  posts: text('Posts left out'),
  products: text('Products left out'),
  rows: text('Rows left out'),
  sheets: text('Sheets left out'),
};

const REASONS = {
  unpublished: text('as drafts or as not public'),
  incomplete: text('for lack of a question or an answer'),
  undescribed: text('for lack of a price or a description'),
  unpriced: text('for lack of a name or a price'),
  unnamed: text('for lack of a name'),
  empty: text('for lack of text'),
  type: text('for their type'),
  labels: text('as folders or labels'),
  hidden: text('as hidden'),
  sums: text('as sums'),
  noAddress: text('for lack of a web address, in'),
};

/** The rows, entries or files that were not imported, by reason. */
export class LeftOut {
  readonly #subject: Text;
  readonly #places = new Map<keyof typeof REASONS, Set<string | number>>();

  constructor(kind: keyof typeof SUBJECTS) {
    this.#subject = SUBJECTS[kind];
  }

  add(reason: keyof typeof REASONS, place: string | number): void {
    this.#places.set(reason, (this.#places.get(reason) ?? new Set()).add(place));
  }

  notes(): Words[] {
    return [...this.#places].map(([reason, places]) =>
      text('{subject} {reason}: {places}.', {
        subject: this.#subject,
        reason: REASONS[reason],
        places: listSome([...places]),
      }),
    );
  }
}
