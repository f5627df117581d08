import { createHash, randomBytes } from 'node:crypto';
import { isProduct } from '../../answer.ts';
import { hasSameText } from '../../article.ts';
import type { Draft } from '../reading.ts';
import { asImported, inBatches, type Row } from './rows.ts';

const ID_LENGTH = 16;

export const newArticleId = (): string => randomBytes(ID_LENGTH / 2).toString('hex');

/** The same text gets the same id on every desk, whatever file it came in. */
export const idFromText = ({ title, body }: Pick<Draft, 'title' | 'body'>): string =>
  createHash('sha256').update(`${title}\n${body}`).digest('hex').slice(0, ID_LENGTH);

/** Many products share a price. One must not inherit another's edits, or its deletion, for that alone. */
const isKnownByBody = (row: Row): boolean =>
  !(row.original || row.isDeleted || row.pending) || !isProduct(asImported(row));

const bodyOf = ({ body }: Draft): string => body;

/**
 * Pairs by the whole text first, then by title (the answer was edited), then by body (the question was).
 * What the source gave before is tried first, and then what it was edited to here.
 */
export async function pairWithEarlier(drafts: Draft[], rows: Row[]): Promise<Map<Draft, Row>> {
  const pairs = new Map<Draft, Row>();
  const paired = new Set<Row>();
  const keys: ((article: Draft) => string)[] = [idFromText, ({ title }) => title, bodyOf];
  const versions = rows.some(({ original }) => original) ? [asImported, (row: Row): Row => row] : [asImported];
  const passes = keys.flatMap((keyOf) => versions.map((versionOf) => ({ keyOf, versionOf })));
  for (const { keyOf, versionOf } of rows.length > 0 ? passes : []) {
    const free = new Map<string, Row[]>();
    for await (const batch of inBatches(rows.filter((row) => !paired.has(row)))) {
      for (const row of batch) {
        const key = keyOf === bodyOf && !isKnownByBody(row) ? '' : keyOf(versionOf(row));
        free.get(key)?.push(row) ?? free.set(key, [row]);
      }
    }
    free.delete('');
    for await (const batch of inBatches(drafts.filter((draft) => !pairs.has(draft)))) {
      for (const draft of batch) {
        const rowsWithKey = free.get(keyOf(draft)) ?? [];
        const [row] = rowsWithKey.splice(
          Math.max(
            0,
            rowsWithKey.findIndex((each) => hasSameText(draft, versionOf(each))),
          ),
          1,
        );
        if (!row) continue;
        pairs.set(draft, row);
        paired.add(row);
      }
    }
  }
  return pairs;
}
