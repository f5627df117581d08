/** Stands in a draft where a personal detail was. An article cannot be approved while it has one. */
export const REMOVED = '[removed]';
