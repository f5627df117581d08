import { expect, it } from 'vitest';
import { PhraseIndex, readPhrases } from '../../src/language/phrase-list.ts';

it('expands alternatives and folds each phrase', () => {
  expect(readPhrases('Thank(s| you),\n (|très )bien')).toEqual(['thanks', 'thank you', 'bien', 'tres bien']);
});

it('prefers the longest phrase, and falls back when a longer one is left unfinished', () => {
  const index = new PhraseIndex<string>();
  index.add('human', 'person');
  index.add('human resources team', 'department');
  expect(index.longestAt(['human', 'resources', 'team'], 0)).toEqual({ meanings: ['department'], length: 3 });
  expect(index.longestAt(['human', 'resources'], 0)).toEqual({ meanings: ['person'], length: 1 });
  expect(index.longestAt(['human', 'resources'], 1)).toBeUndefined();
});
