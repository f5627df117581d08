// A search that ignores accents takes them off both sides, in the same way.

export const withoutAccents = (words: string): string => words.normalize('NFKD').replace(/[\u0300-\u036f]/g, '');

export const withoutAccentsSql = (sql: string): string =>
  String.raw`regexp_replace(normalize(${sql}, NFKD), '[\u0300-\u036f]', '', 'g')`;
