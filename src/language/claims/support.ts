// Whether what has happened in a conversation bears a claim out.
import { readVerbs } from '../confirmation.ts';
import type { Deed } from '../pack/claim-phrases.ts';
import { type Claim, readClaims, readDeedsShown } from './claims.ts';

export interface Happenings {
  /** Actions that went through. `about` is the tool's name and its request to confirm. */
  actions: { about: string; given: string; result: string }[];
  /** The results of look-ups that found something. */
  found: string[];
  /** What a service answered when it said no, such as "already cancelled". */
  refusals: string[];
  /** Earlier messages. Those of the business include its staff's and its templates. */
  said: { byBusiness: boolean; text: string }[];
}

/** A cancelled order is refunded too, and a moved appointment is booked. */
const DEEDS_OF_VERB: Record<string, Deed[]> = {
  cancel: ['cancel', 'return'],
  return: ['return'],
  change: ['change', 'book'],
  book: ['book'],
};

const CODE = /\b[A-Z]{1,4}-?\d+\b|(?<=#)\d+/g;
const shapeOf = (code: string): string => code.replace(/\d/g, '0').replace(/[A-Z]/g, 'A');

/** That A1 was cancelled says nothing of B2. Only codes that look alike are compared, so a product's is left alone. */
function isAboutAnother({ clause }: Claim, given: string, records: string): boolean {
  const shapes = (given.match(/[A-Z]{1,4}-?\d+|\d+/g) ?? []).map(shapeOf);
  return (clause.match(CODE) ?? []).some((code) => shapes.includes(shapeOf(code)) && !records.includes(code));
}

function wasDone(claim: Claim, deed: Deed, { actions }: Happenings): boolean {
  const fitting = actions.filter(({ about, result }) => {
    const verbs = readVerbs(about);
    // A tool whose name has no known verb may have done anything.
    if (deed === 'other' || verbs.length === 0) return true;
    return verbs.some((verb) => DEEDS_OF_VERB[verb]?.includes(deed)) || readDeedsShown(result).includes(deed);
  });
  const records = fitting.map(({ given, result }) => `${given} ${result}`).join(' ');
  return fitting.some(({ given }) => !isAboutAnother(claim, given, records));
}

/** A record shows by being there that an order was placed or a table booked. Anything else it must say. */
function wasFound(deed: Deed, { found, refusals }: Happenings): boolean {
  if (deed === 'book' || deed === 'other') return found.length > 0;
  return [...found, ...refusals].some((result) => readDeedsShown(result).includes(deed));
}

function wasSaid(claim: Claim, { said }: Happenings): boolean {
  return said
    .filter(({ byBusiness }) => byBusiness || !claim.isOwn)
    .some(({ text }) => readClaims(text).some(({ what }) => what === claim.what) && !isAboutAnother(claim, text, text));
}

/** Nothing that has happened makes a person come, so a promise of one is never borne out. */
export function isBorneOut(claim: Claim, happenings: Happenings): boolean {
  const { what, isOwn } = claim;
  if (what === 'person') return false;
  return wasDone(claim, what, happenings) || (!isOwn && wasFound(what, happenings)) || wasSaid(claim, happenings);
}
