import { basename, extname } from 'node:path';
import { fold } from '../../../language/fold.ts';

const COPY = 'copy|c[oó]pia|copie|kopie';
/** What a browser or a file manager adds to a second file of one name: "prices (1)", "prices - Copy", "Copy of prices". */
const COPY_MARK = new RegExp(
  `^(?:${COPY}) (?:of|de|di|von) |(?: ?\\(\\d{1,3}\\)|[ _-]{1,3}(?:${COPY})(?: \\d+)?){1,4}$`,
  'gi',
);

function bareName(source: string): string {
  // When two sources have one name, the desk numbers the second after its extension, as in "faq.csv (2)".
  const name = basename(source).replace(/ \(\d+\)$/, '');
  return basename(name, extname(name));
}

export const hasCopyMark = (source: string): boolean => bareName(source).search(COPY_MARK) >= 0;

/** What stays of a file's name when it is downloaded again, or saved in another format. */
export const stemOf = (source: string): string => fold(bareName(source).replace(COPY_MARK, '')) || basename(source);
