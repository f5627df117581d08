import { IntlMessageFormat } from 'intl-messageformat';
import { describe, expect, test } from 'vitest';
import { readCatalogues, TRANSLATED, updateCatalogues } from '../scripts/texts/catalogues.ts';
import { findSources } from '../scripts/texts/sources.ts';
import { allOf } from '../src/platform/texts/lists.ts';
import { translate } from '../src/platform/texts/translate.ts';

const sources = findSources();

/** The names of a message's values and tags. */
function namesIn(message: string): string[] {
  const names = (parts): string[] =>
    parts.flatMap(({ type, value, children = [], options = {} }) => [
      ...(type === 0 || value === undefined ? [] : [value]),
      ...names(children),
      ...Object.values<{ value: unknown }>(options).flatMap((option) => names(option.value)),
    ]);
  return [...new Set(names(new IntlMessageFormat(message, 'en').getAst()))].sort();
}

test('no screen shows words that cannot be translated', () => {
  expect(sources.faults).toEqual([]);
});

test('a list is joined in the reader’s language', () => {
  expect(TRANSLATED.map((locale) => translate(allOf(['1', '2']), locale)).sort()).toEqual(['1 e 2', '1 y 2']);
});

describe.each(TRANSLATED)('in %s', (locale) => {
  const catalogues = readCatalogues(locale);
  const entries = Object.values(catalogues).flatMap((catalogue) => Object.entries(catalogue));

  test('every text is translated, and none is left over (npm run texts)', () => {
    expect(entries.length).toBeGreaterThan(0);
    expect(catalogues).toEqual(updateCatalogues(sources, catalogues));
    expect(entries.filter(([, words]) => !words)).toEqual([]);
  });

  test('a translation has the values and tags of its source', () => {
    expect(entries.filter(([source, words]) => namesIn(source).join() !== namesIn(words).join())).toEqual([]);
  });

  test('a text that two screens share reads the same on both', () => {
    const last = new Map(entries);
    expect(entries.filter(([source, words]) => last.get(source) !== words)).toEqual([]);
  });
});
