import { expect, it } from 'vitest';
import { LeftOut } from '../../../src/knowledge/import/documents/left-out.ts';
import { withoutPageFurniture } from '../../../src/knowledge/import/documents/page-furniture.ts';
import { anyPhraseOf } from '../../../src/knowledge/import/documents/words.ts';

const keptOf = (text: string): string[] =>
  withoutPageFurniture([{ kind: 'prose', text }], new LeftOut()).map((block) => block.text);

it('takes the punctuation in a phrase literally', () => {
  const page = new RegExp(`^${anyPhraseOf('page')}$`);
  expect(page.test('pág.')).toBe(true);
  expect(page.test('págs')).toBe(false);
});

it('knows the words of languages that have no pack', () => {
  const contents = new RegExp(`^${anyPhraseOf('contents')}$`, 'iu');
  for (const heading of ['Inhoudsopgave', 'İçindekiler', 'Содержание', '目次']) expect(heading).toMatch(contents);
});

it('lists a word once, however many languages have it', () => {
  expect(anyPhraseOf('votes').match(/\bno\b/g)).toHaveLength(1);
});

it('lets one word stand for the … in a request for feedback', () => {
  expect(keptOf('War dieser Beitrag hilfreich?\nJa Nein\n3 von 4')).toEqual([]);
  expect(keptOf('War diese neue Salbe hilfreich?')).toEqual(['War diese neue Salbe hilfreich?']);
});
