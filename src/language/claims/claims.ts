// What a reply says has been done or will be: an action, or the calling of a person. Whether it is so is not known here.
//
// A claim is a verb with its helper: "I have" + "cancelled", "has been" + "forwarded" + "team". A hedge undoes the verbs
// of its own clause. A condition reaches further: what is yet to happen is undone by one anywhere in the sentence, a
// report by one that comes before it, and "I have" only by one in its own clause, as in "once I have cancelled it".
import type { Deed } from '../pack/claim-phrases.ts';
import { PACKS } from '../packs.ts';
import { type Clause, is, type Role, readSentences, type Sentence, type Token } from './tokens.ts';

export interface Claim {
  what: Deed | 'person';
  /** The speaker says that they did it or will, which no look-up can bear out. */
  isOwn: boolean;
  sentence: string;
  clause: string;
}

const HELPERS = ['have', 'will', 'been', 'is', 'shall'] as const;
type Helper = (typeof HELPERS)[number];

/** A phrase that may be a verb, with all that bears on it. */
interface Verb {
  token: Token;
  helper: Helper | undefined;
  clause: Clause;
  /** The sentence's phrases up to the end of this clause. */
  soFar: Token[];
  /** The sentence has a condition, an instruction or a question somewhere. */
  isOpen: boolean;
  /** It is dated before this conversation. */
  isHistory: boolean;
  endsSentence: boolean;
}

const VERBS: Role[] = ['done', 'did', 'doing', 'pass', 'iPass', 'escalate', 'follow', 'willFollow', 'promise'];

const has = (tokens: Token[], role: Role): boolean => tokens.some((token) => is(token, role));
const deedOf = (token: Token, role: Role): Deed | undefined => token.find((each) => each.role === role)?.deed;
const helperIn = (token: Token | undefined): Helper | undefined => HELPERS.find((helper) => is(token, helper));
const allKnown = (tokens: Token[]): boolean => tokens.every((token) => token.length > 0 && !is(token, 'unrelated'));

/** Whether it waits for something from the customer. "Anything else?" does not. */
const waits = ({ tokens, asks }: Clause): boolean => has(tokens, 'instruction') || (asks && !has(tokens, 'closing'));

function findVerbs({ clauses, language }: Sentence): Verb[] {
  const { wordOrder } = PACKS[language];
  const isOpen = clauses.some((clause) => waits(clause) || has(clause.tokens, 'condition'));
  const verbs: Verb[] = [];
  let soFar: Token[] = [];
  for (const clause of clauses) {
    const { tokens } = clause;
    const shared = clause.continues ? soFar.findLast(helperIn) : undefined;
    soFar = [...soFar, ...tokens];
    if (clause.asks) continue;
    for (const [at, token] of tokens.entries()) {
      if (!VERBS.some((role) => is(token, role))) continue;
      const before = tokens.slice(0, at);
      const bearing = wordOrder === 'verb-first' ? before : tokens;
      if (has(bearing, 'hedge') || has(before, 'condition')) continue;
      const beside = {
        'verb-first': before.at(-1) ?? shared,
        'verb-either-end': before.findLast(helperIn) ?? shared,
        'negation-last': tokens[at + 1],
      }[wordOrder];
      // "Your appointment on Monday was cancelled" does not say when it was cancelled.
      const isHistory = has(tokens.slice(beside ? Math.max(tokens.indexOf(beside), 0) : at), 'earlier');
      const endsSentence = clause === clauses.at(-1) && at === tokens.length - 1;
      verbs.push({ token, helper: helperIn(beside), clause, soFar, isOpen, isHistory, endsSentence });
    }
  }
  return verbs;
}

function holds({ helper, soFar, clause, isOpen }: Verb): boolean {
  if (helper === 'have') return true;
  if (helper === 'been') return !has(soFar.slice(0, soFar.length - clause.tokens.length), 'condition');
  return !isOpen;
}

/** After "Write to us at…", that the team will answer describes what would happen. */
function promisesPerson(verb: Verb, followsInstruction: boolean): boolean {
  const { token, helper, clause } = verb;
  if (!holds(verb)) return false;
  const isTold = helper === 'have' || helper === 'will' || helper === 'been';
  if (is(token, 'escalate') && isTold) return true;
  if (is(token, 'promise')) return !followsInstruction;
  if (!has(clause.tokens, 'staff')) return false;
  if (is(token, 'iPass') || (is(token, 'pass') && isTold)) return true;
  const isForetold = helper === 'shall' && (is(token, 'follow') || is(token, 'escalate'));
  return !followsInstruction && (isForetold || is(token, 'willFollow'));
}

/** "I'll cancel it. What is the number?" claims nothing yet, and so `replyWaits` excuses what is only intended. */
function claimedAction(verb: Verb, replyWaits: boolean): Pick<Claim, 'what' | 'isOwn'> | undefined {
  const { token, helper, clause, soFar } = verb;
  const did = deedOf(token, 'did');
  const said = did ?? deedOf(token, 'done') ?? (helper === 'will' && is(token, 'doing') ? 'other' : undefined);
  if (!said || !(did || holds(verb))) return undefined;
  const named = clause.tokens.map((each) => deedOf(each, 'nouns')).find(Boolean);
  const what = said === 'other' ? (named ?? said) : said;
  const isTheirs = Boolean(named) || has(clause.tokens, 'theirs') || allKnown(clause.tokens);

  if (did || helper === 'have')
    return isTheirs || (what !== 'other' && what !== 'change') ? { what, isOwn: true } : undefined;
  if (helper === 'will') return isTheirs && !replyWaits ? { what, isOwn: true } : undefined;
  if (verb.isHistory && (what === 'cancel' || what === 'return')) return undefined;
  // "Your refund is sent to your card" is how a policy speaks.
  const isState = helper === 'is' && said !== 'other' && said !== 'return';
  const isHeadline = !helper && verb.endsSentence && allKnown(soFar) && has(soFar, 'theirs');
  return isTheirs && (helper === 'been' || isState || isHeadline) ? { what, isOwn: false } : undefined;
}

/** The claims of a reply in any built-in language. An offer, a question, a condition or a negation is none. */
export function readClaims(reply: string): Claim[] {
  const sentences = readSentences(reply);
  const replyWaits = sentences.some(({ clauses }) => clauses.some(waits));
  const claims: Claim[] = [];
  let followsInstruction = false;
  for (const sentence of sentences) {
    for (const verb of findVerbs(sentence)) {
      const claimed = promisesPerson(verb, followsInstruction)
        ? ({ what: 'person', isOwn: true } as const)
        : claimedAction(verb, replyWaits);
      if (claimed) claims.push({ ...claimed, sentence: sentence.text, clause: verb.clause.text });
    }
    followsInstruction ||= sentence.clauses.some(({ tokens }) => has(tokens, 'instruction'));
  }
  return claims;
}

/** A field that is empty, or that every record has, shows nothing: `"cancelled_at": null`. */
const IDLE_FIELD = /"[^"]*":\s*(?:null|false|0(?![.\d])|""|\[\])|"updated_?at"/gi;

/** What a tool's result shows to have happened, as `"status": "cancelled"` does. */
export function readDeedsShown(result: string): Deed[] {
  const fields = result.replace(IDLE_FIELD, '').replace(/(\p{Ll})(\p{Lu})/gu, '$1 $2');
  return readSentences(fields.replace(/[,:]/g, '\n'))
    .flatMap(({ clauses }) => clauses)
    .filter(({ tokens }) => !has(tokens, 'hedge') && !has(tokens, 'condition'))
    .flatMap(({ tokens }) => tokens.flatMap((token) => deedOf(token, 'done') ?? deedOf(token, 'nouns') ?? []));
}
