import { ASKS, foldedClauses, foldedWords } from './fold.ts';
import { LANGUAGES, type Language } from './languages.ts';
import { lazy } from './lazy.ts';
import type { OptOutPhrases } from './pack/opt-out-phrases.ts';
import { PACKS } from './packs.ts';
import { PhraseIndex } from './phrase-list.ts';

type Role = Exclude<keyof OptOutPhrases, 'resume' | 'inCapitals'> | 'polite';
/** The roles that each phrase of a clause can play. An unknown word has none. */
type Clause = Role[][];

const LONGEST_OPT_OUT = 300;
const LONGEST_OPT_IN = 60;
/** As in the German "Hört auf, mir zu schreiben". */
const COMMA_WITHIN_CLAUSE = /(?<=\bauf),/gi;
/** Every opt-out has one of these, so most messages are passed over after one look. */
const ESSENTIAL = ['keyword', 'unsubscribe', 'write', 'messages', 'list', 'request', 'uninterested'] as const;

const essentials = lazy(() => {
  const index = new PhraseIndex<true>();
  for (const { optOut } of Object.values(PACKS)) for (const role of ESSENTIAL) index.add(optOut[role], true);
  return index;
});

const vocabularies = lazy(() =>
  LANGUAGES.map((language) => {
    const { resume, inCapitals, ...phrases } = PACKS[language].optOut;
    const roles = new PhraseIndex<Role>();
    for (const [role, list] of Object.entries(phrases)) roles.add(list, role as Role);
    for (const role of ['not', 'want'] as const) roles.add(phrases.uninterested, role);
    // STOP, "please" and "thanks" are said in every language.
    for (const { words } of [PACKS[language], PACKS.en]) roles.add(`${words.polite}, ${words.thanks}`, 'polite');
    roles.add(PACKS.en.optOut.keyword, 'keyword');
    roles.add('stop', 'stop');
    roles.add('unsubscribe', 'unsubscribe');
    return { language, roles };
  }),
);

const waysBack = lazy(() => {
  const index = new PhraseIndex<'resume' | 'polite'>();
  for (const { optOut, words } of Object.values(PACKS)) {
    index.add(optOut.resume, 'resume');
    index.add(`${words.polite}, ${words.thanks}`, 'polite');
  }
  return index;
});

const has = (clause: Clause, ...wanted: Role[]): boolean =>
  clause.some((roles) => roles.some((role) => wanted.includes(role)));

const hasOnly = (clause: Clause, ...allowed: Role[]): boolean => clause.every((roles) => has([roles], ...allowed));

function splitAtJoiners(phrases: Clause): Clause[] {
  const clauses: Clause[] = [[]];
  for (const roles of phrases) {
    if (roles.includes('joiner')) clauses.push([]);
    else clauses.at(-1)?.push(roles);
  }
  return clauses;
}

/** Word order differs too much between languages to be a guide. That every word is known makes up for it. */
function refusesMessages(clause: Clause): boolean {
  if (clause.some((roles) => roles.every((role) => role === 'more')) || has(clause, 'unrelated')) return false;
  if (has(clause, 'not')) {
    // As in "don't stop writing".
    if (has(clause, 'stop', 'unsubscribe', 'remove', 'list', 'request')) return false;
    return has(clause, 'write') || (has(clause, 'messages') && has(clause, 'send', 'want'));
  }
  return (
    has(clause, 'request') ||
    (has(clause, 'stop') && has(clause, 'write')) ||
    (has(clause, 'stop', 'unsubscribe') && has(clause, 'messages', 'list')) ||
    (has(clause, 'remove') && has(clause, 'list'))
  );
}

const asksForMore = (clause: Clause): boolean =>
  has(clause, 'more') || (has(clause, 'want') && !has(clause, 'not', 'stop', 'unsubscribe', 'remove'));

/** "Stop" or "don't send", with no word of what. */
const refusesSomething = (clause: Clause): boolean =>
  (has(clause, 'keyword') && hasOnly(clause, 'keyword', 'polite')) ||
  (has(clause, 'not') && has(clause, 'send') && hasOnly(clause, 'not', 'send', 'filler', 'polite'));

function optsOut(clauses: Clause[], asks: boolean): boolean {
  const whole = clauses.flat();
  // "Baja?" asks what the word does. "Can you unsubscribe me?" asks for it to be done.
  if (asks && whole.length === 1 && has(whole, 'keyword', 'unsubscribe')) return false;
  if (has(whole, 'keyword') && hasOnly(whole, 'keyword', 'polite')) return true;
  if (has(whole, 'unsubscribe') && hasOnly(whole, 'unsubscribe', 'keyword', 'want', 'filler', 'polite')) return true;
  // Nobody may write after an opt-out, so it must not swallow a question that came with it.
  const isUninterested = has(whole, 'uninterested');
  const others = clauses.filter((clause) => !refusesMessages(clause) && !(isUninterested && refusesSomething(clause)));
  return others.length < clauses.length && !others.some(asksForMore);
}

/** Whether all that it refuses is marketing. In "STOP. No more ads" and "no ads or texts", a clause refuses more. */
function isOnlyMarketing(clauses: Clause[]): boolean {
  const refusals = clauses.filter(
    (clause) => refusesMessages(clause) || has(clause, 'keyword', 'unsubscribe', 'messages', 'write', 'list'),
  );
  return refusals.length > 0 && refusals.every((clause) => has(clause, 'promotions'));
}

export interface OptOut {
  /** If its words tell. */
  language?: Language;
  /** It refuses promotions, and nothing else. */
  onlyMarketing?: boolean;
}

/** Whether a message asks for no more messages. */
export function readOptOut(text: string): OptOut | undefined {
  const shoutedIn = LANGUAGES.find((language) => PACKS[language].optOut.inCapitals === text.trim());
  if (shoutedIn) return { language: shoutedIn };
  if (text.length > LONGEST_OPT_OUT || essentials().read(foldedWords(text)).flat().length === 0) return undefined;
  const clauses = foldedClauses(text.replace(COMMA_WITHIN_CLAUSE, ' '));
  const readings = vocabularies()
    .map(({ language, roles }) => ({ language, read: clauses.flatMap((words) => splitAtJoiners(roles.read(words))) }))
    .filter(({ read }) => optsOut(read, ASKS.test(text)));
  const [first, second] = readings;
  if (!first) return undefined;
  return {
    ...(!second && { language: first.language }),
    ...(readings.every(({ read }) => isOnlyMarketing(read)) && { onlyMarketing: true }),
  };
}

/** Whether a message is START, or its like in another language. */
export function isOptIn(text: string): boolean {
  if (text.length > LONGEST_OPT_IN) return false;
  const phrases = waysBack().read(foldedWords(text));
  return phrases.every((roles) => roles.length > 0) && phrases.flat().includes('resume');
}
