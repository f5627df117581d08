import './Difference.css';
import { diffArrays } from 'diff';
import type { ReactNode } from 'react';

/** A price is one piece, so that "12,50" beside "14,50" is marked whole. */
const PIECES = /\p{Sc}?\d(?:[\d.,]*\d)?|[\p{L}\p{M}]+|./gsu;
const MOST_CHANGED_PIECES = 500;

/** The old beside the new. With `only`, just one of the two, marked where it differs from the other. */
export function Difference({
  before,
  after,
  only,
}: {
  before: string;
  after: string;
  only?: 'before' | 'after';
}): ReactNode {
  const [old, fresh] = [before, after].map((text): string[] => text.match(PIECES) ?? []);
  const parts = diffArrays(old ?? [], fresh ?? [], { maxEditLength: MOST_CHANGED_PIECES }) ?? [
    { removed: true, added: false, value: [before] },
    { removed: false, added: true, value: [after] },
  ];
  return parts.map(({ added, removed, value }, at) => {
    const key = `${at} ${value[0]}`;
    const words = value.join('');
    if (!added && !removed) return words;
    if (only) return added === (only === 'after') && <mark key={key}>{words}</mark>;
    return added ? <ins key={key}>{words}</ins> : <del key={key}>{words}</del>;
  });
}
