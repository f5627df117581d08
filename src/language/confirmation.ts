import { ASKS, fold, foldedClauses, foldedWords } from './fold.ts';
import { lazy } from './lazy.ts';
import type { ConfirmationPhrases } from './pack/confirmation-phrases.ts';
import type { LanguagePack } from './pack/pack.ts';
import { PACKS } from './packs.ts';
import { PhraseIndex } from './phrase-list.ts';
import { REALISING, REFUSING_EMOJI, readSmallTalk, USED_EVERYWHERE } from './small-talk.ts';

type Verb = keyof ConfirmationPhrases['verbs'];
type Thing = keyof ConfirmationPhrases['things'];
const EVERYDAY = ['yes', 'okay', 'understood', 'no', 'thanks', 'polite'] as const;
const BESIDE = ['proceed', 'keep', 'not', 'filler', 'reason', 'regret'] as const;
type Role = Verb | Thing | (typeof EVERYDAY)[number] | (typeof BESIDE)[number] | 'want' | 'realising' | 'echo';
/** The last three leave the answer to the rest of the burst: "cancel it" `repeats` the request, "thanks" is `neutral`. */
const ANSWERS = ['yes', 'no', 'repeats', 'understood', 'neutral'] as const;
type Answer = (typeof ANSWERS)[number];

/** What an answer may repeat of the request and still be about the same action. */
interface Request {
  verbs: Role[];
  things: Role[];
  /** Its own verb, which may be in no list, and the words of the tool's name. */
  words: string[];
  /** Its order's number, as folded words, in each way that it may be typed. */
  numbers: string[];
}

const LONGEST_ANSWER = 200;
const VERBS = Object.keys(PACKS.en.confirmation.verbs) as Role[];
/** An `echo` is a word of the request's own that no list has, such as "pause". */
const ACTS: Role[] = [...VERBS, 'echo'];
const UNDOING: Role[] = ['cancel', 'return'];
const THINGS = Object.keys(PACKS.en.confirmation.things) as Role[];
const CODE = /[a-z\d]+(?:[-_/.][a-z\d]+)*/gi;
/** English that is mixed into every language. */
const BORROWED: [string, Role][] = [
  [USED_EVERYWHERE, 'okay'],
  [REALISING, 'realising'],
  ['yes', 'yes'],
  ['please, pls, plz', 'polite'],
  ['thanks, thank you', 'thanks'],
  ['cancel', 'cancel'],
  ['order', 'order'],
];

function addTopics(index: PhraseIndex<Role>, { confirmation: { verbs, things } }: LanguagePack): void {
  for (const [role, list] of Object.entries({ ...verbs, ...things })) index.add(list, role as Role);
}

const topics = lazy(() => {
  const index = new PhraseIndex<Role>();
  for (const pack of Object.values(PACKS)) addTopics(index, pack);
  return index;
});

const vocabularies = lazy(() =>
  Object.values(PACKS).map((pack) => {
    const index = new PhraseIndex<Role>();
    for (const role of EVERYDAY) index.add(pack.words[role], role);
    for (const role of BESIDE) index.add(pack.confirmation[role], role);
    index.add(pack.optOut.want, 'want');
    addTopics(index, pack);
    for (const [list, role] of BORROWED) index.add(list, role);
    return index;
  }),
);

/** The request's only number, or those that follow a word for an order. To name one item of several is a condition. */
function orderNumbers(request: string): string[] {
  const codes = [...request.matchAll(CODE)].filter(([code]) => /\d/.test(code));
  const isOrder = ({ 0: code, index }: RegExpExecArray): boolean => {
    const before = foldedWords(request.slice(Math.max(0, index - 30), index).replace(/Id\b/, ' id')).slice(-2);
    const words = [
      ...before.filter((_, at) => !before.slice(at).some((word) => /\d/.test(word))),
      ...foldedWords(code),
    ];
    return topics().read(words).flat().includes('order');
  };
  const named = codes.filter(isOrder);
  const [only, other] = new Set((named.length > 0 ? named : codes).map(([code]) => fold(code)));
  return only && !other ? [only, only.replaceAll(' ', ''), only.replace(/^\D+/, '')] : [];
}

function readRequest(about: string): Request {
  const [name = '', ...rest] = about.trim().split(/\s+/);
  const [nameWords, words] = [foldedWords(name.replace(/(?<=[a-z])(?=[A-Z])/g, ' ')), foldedWords(rest.join(' '))];
  const isVerb = (role: Role): boolean => VERBS.includes(role);
  const [inName, inWords] = [topics().read(nameWords), topics().read(words)];
  // Only the leading verb: "Return this? It cannot be cancelled" is no cancellation.
  const named = inName.find((roles) => roles.some(isVerb)) ?? [];
  const opening = inWords.slice(0, named.length > 0 ? 1 : 5).find((roles) => roles.some(isVerb)) ?? [];
  const numbers = orderNumbers(rest.join(' '));
  const things = [...inName, ...inWords].flat().filter((role) => THINGS.includes(role));
  return { verbs: [...named, ...opening], things, words: [...nameWords, ...words.slice(0, 1)], numbers };
}

/** The roles of each phrase of a clause, or undefined if one is unknown or is about another action. */
function readClause(clause: string[], index: PhraseIndex<Role>, request: Request): Role[][] | undefined {
  const spaced = request.numbers.reduce((text, number) => text.replace(` ${number} `, ' '), ` ${clause.join(' ')} `);
  const words = spaced.split(' ').filter(Boolean);
  const fits = (role: Role): boolean =>
    VERBS.includes(role) ? request.verbs.includes(role) : !THINGS.includes(role) || request.things.includes(role);
  const found: Role[][] = [];
  for (let at = 0; at < words.length; ) {
    const phrase = index.longestAt(words, at);
    const roles = phrase?.meanings.filter(fits) ?? (request.words.includes(words[at] ?? '') ? ['echo' as const] : []);
    if (roles.length === 0) return undefined;
    found.push(roles);
    at += phrase?.length ?? 1;
  }
  return found;
}

/** Reduces a clause to what it says: a negated verb is a no. */
function settleNegation(phrases: Role[][]): Role[] {
  const acts = (roles: Role[]): boolean => roles.some((role) => role === 'proceed' || ACTS.includes(role));
  const roles = phrases.flat();
  if (!roles.includes('not')) return roles;
  // "Don't keep it" is too roundabout to act on, so it counts both ways.
  if (roles.includes('keep') && !roles.includes('no')) return ['yes', 'no'];
  return ['no', ...phrases.filter((phrase) => !acts(phrase)).flat()];
}

function weigh(clauses: Role[][][], undoes: boolean): Answer | undefined {
  if (clauses.flat().some((roles) => roles.every((role) => role === 'regret'))) return undefined;
  const roles = clauses.flatMap(settleNegation);
  const has = (...wanted: Role[]): boolean => wanted.some((role) => roles.includes(role));
  if (has('reason') && !undoes) return undefined;
  if (has('no', 'keep')) return has('yes', 'proceed', 'reason', ...ACTS) ? undefined : 'no';
  // Asked whether to cancel, "yes, I want it" and "go on with the order" may well mean the opposite.
  const clings = (has('want') && !has('proceed') && has('filler', ...THINGS)) || (has('proceed') && has(...THINGS));
  if (clings && !has(...ACTS) && undoes) return undefined;
  // "Ok, thanks" only acknowledges. A verb with no yes may be the request repeated, or "cancel" said of the question.
  if (has('yes', 'proceed') || (has('okay', 'understood') && has(...ACTS))) return 'yes';
  if (has('understood', 'realising')) return 'understood';
  if (has('okay') && !has('thanks')) return 'yes';
  return has('reason', ...ACTS) ? 'repeats' : 'neutral';
}

const isRegret = (clause: Role[][]): boolean =>
  clause.flat().includes('regret') && clause.every((roles) => roles.includes('regret') || roles.includes('filler'));

function readIn(index: PhraseIndex<Role>, clauses: string[][], request: Request): Answer | undefined {
  const read = clauses.map((clause) => readClause(clause, index, request));
  if (!read.every((clause) => clause !== undefined)) return undefined;
  const undoes = request.verbs.some((verb) => UNDOING.includes(verb));
  const rest = read.filter((clause) => !isRegret(clause));
  const namesAction = undoes && rest.flat(2).some((role) => UNDOING.includes(role));
  return namesAction && weigh(rest, undoes) === 'yes' ? 'yes' : weigh(read, undoes);
}

function readAnswer(text: string, request: Request): Answer | undefined {
  if (text.length > LONGEST_ANSWER) return undefined;
  const smallTalk = readSmallTalk(text);
  // "Thanks, I'll think about it" takes back an "ok" before it, as a bare "thanks" does not.
  const { kind, onlyUnderstands } = smallTalk?.hasRemark ? {} : (smallTalk ?? {});
  if (onlyUnderstands) return 'understood';
  if (kind === 'yes' || kind === 'no') return kind;
  if (ASKS.test(text) || REFUSING_EMOJI.test(text)) return undefined;
  const clauses = foldedClauses(text);
  if (clauses.flat().length === 0) return kind === 'thanks' ? 'neutral' : undefined;
  const answers = vocabularies().map((index) => readIn(index, clauses, request));
  if (answers.includes('yes') && answers.includes('no')) return undefined;
  return ANSWERS.find((answer) => answers.includes(answer)) ?? (kind === 'thanks' ? 'neutral' : undefined);
}

/** What an action does, by the same `about` as below. Empty if it has no verb that a pack knows. */
export const readVerbs = (about: string): string[] => readRequest(about).verbs;

/**
 * What a customer's burst says to a request to confirm. `about` is the tool's name, a space and the request, in any
 * language. A condition, a question, another order or another action leaves it open.
 */
export function readConfirmation(texts: string[], about: string): 'yes' | 'no' | undefined {
  const request = readRequest(about);
  const answers = texts.map((text) => readAnswer(text, request));
  const only = (...allowed: Answer[]): boolean => answers.every((answer) => answer && allowed.includes(answer));
  if (answers.includes('yes') && only('yes', 'repeats', 'understood', 'neutral')) {
    // An "ok" and a "got it" say no more in two messages than in one.
    return answers.includes('understood') && readAnswer(texts.join('\n'), request) !== 'yes' ? undefined : 'yes';
  }
  return answers.includes('no') && only('no', 'understood', 'neutral') ? 'no' : undefined;
}
