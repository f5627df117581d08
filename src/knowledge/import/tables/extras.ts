// The columns, or a record's fields, that give an article its `ask`, `handTo`, `file` and `pinned`.
import type { Text } from '../../article.ts';
import { tidyFile } from '../tidy.ts';
import { nameKey, namesOf } from './column-names.ts';

const FIELDS = ['ask', 'handTo', 'file', 'pinned'] as const;
export type Extras = Pick<Text, (typeof FIELDS)[number]>;

/** As indexes. There may be several of each, such as "Ask 1" and "Ask 2". */
export type ExtraColumns = Record<keyof Extras | 'topic', number[]>;

const NAMES = {
  ask: namesOf('ask'),
  handTo: namesOf('handTo'),
  file: namesOf('file'),
  pinned: namesOf('pinned'),
  topic: namesOf('topic'),
};
const YES = namesOf('yes');

const isNamed = (field: keyof ExtraColumns, key: string): boolean => NAMES[field].has(key.replace(/ \d+$/, ''));

export const isExtra = (key: string): boolean => FIELDS.some((field) => isNamed(field, key));

export const saysYes = (cell: string): boolean => YES.has(nameKey(cell)) || /^[✓✔☑]/u.test(cell);

export const splitList = (cell: string): string[] => cell.split(/[\n|]/).filter((item) => item.trim());

export function findExtras(keys: string[]): ExtraColumns {
  const find = (field: keyof ExtraColumns): number[] => keys.flatMap((key, at) => (isNamed(field, key) ? at : []));
  const ask = find('ask');
  // "Topic" is more often a FAQ's section, and must not hand every question over. It counts beside questions to ask.
  const topic = ask.length > 0 ? find('topic') : [];
  return { ask, topic, handTo: find('handTo'), file: find('file'), pinned: find('pinned') };
}

/** The first file of a cell. A shop's export lists all of a product's pictures in one. */
const fileIn = (cell: string): string | undefined => tidyFile(cell.split(/[\n|]|[,; ] *(?=https?:)/)[0] ?? '');

/** Only what the row says. `onBadFile` hears of a file that is no address, such as a name on the owner's computer. */
export function readExtras(columns: ExtraColumns, cells: string[], onBadFile: () => void): Extras {
  const filled = (field: keyof ExtraColumns): string[] => columns[field].flatMap((at) => cells[at] || []);
  const ask = filled('ask').flatMap(splitList);
  const [handTo] = [...filled('handTo'), ...(ask.length > 0 ? filled('topic') : [])];
  const file = filled('file').map(fileIn).find(Boolean);
  if (!file && filled('file').length > 0) onBadFile();
  return {
    ...(ask.length > 0 && { ask }),
    ...(handTo && { handTo }),
    ...(file && { file }),
    ...(filled('pinned').some(saysYes) && { pinned: true }),
  };
}
