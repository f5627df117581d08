// A model is told to promise nothing and to invent nothing, and sometimes does both. So its reply is checked in code.
import { type Claim, readClaims } from '../../../language/claims/claims.ts';
import { type Happenings, isBorneOut } from '../../../language/claims/support.ts';
import { fold } from '../../../language/fold.ts';
import type { PastCall, Question } from '../../../model/prompt.ts';
import type { ReplyFields } from '../../../model/reply.ts';
import { hasSucceeded } from '../../../tools/call-log.ts';
import { opensTicket } from '../../ticket.ts';
import type { Asking, DialogueParts } from '../asking.ts';
import type { Draft } from './draft.ts';
import { readCalls } from './past-calls.ts';

/** What is wrong with a reply as it stands. A promise can be made true by a handoff, and a false claim cannot. */
export type Untruth = 'promise' | 'falseClaim';

/** The article must say it outright: "if your order has been cancelled" holds the words, but not the claim. */
function isQuotation({ sentence }: Claim, { shelf }: Question): boolean {
  const quoted = fold(sentence);
  const holdsIt = (text: string): boolean => fold(text).includes(quoted);
  return shelf.articles.some(({ body }) => holdsIt(body) && readClaims(body).some((claim) => holdsIt(claim.sentence)));
}

async function recallHappenings(
  parts: DialogueParts,
  { turn, settings }: Asking,
  question: Question,
): Promise<Happenings> {
  const tools = parts.toolbox(settings);
  const calls = tools.length > 0 ? await readCalls(parts.database, turn) : [];
  const wentThrough = ({ result }: PastCall): boolean => hasSucceeded({ status: 'ok', result });
  const happenings: Happenings = {
    actions: [],
    found: [],
    refusals: [],
    said: question.dialogue.map(({ role, text }) => ({ byBusiness: role === 'assistant', text })),
  };
  for (const call of calls) {
    const { result } = call;
    const tool = tools.find(({ name }) => name === call.tool);
    if (!wentThrough(call)) happenings.refusals.push(result);
    else if (!tool?.changes) happenings.found.push(result);
    else {
      const about = `${tool.name} ${tool.confirmation ?? ''}`;
      happenings.actions.push({ about, given: JSON.stringify(call.arguments), result });
    }
  }
  return happenings;
}

/** Whether a ticket will be open after this reply, or handed over with it. */
export function isTakingTicket({ memory }: Asking, { shelf }: Question, { articles, givesUp }: ReplyFields): boolean {
  const opensOne = shelf.articles.some((article) => articles.includes(article.id) && opensTicket(article));
  return !givesUp && (memory.ticket !== undefined || opensOne);
}

/** Most replies claim nothing, and cost no query. */
export async function findUntruth(
  parts: DialogueParts,
  asking: Asking,
  question: Question,
  draft: Draft,
): Promise<Untruth | undefined> {
  const reply = 'action' in draft ? draft.remark : draft.reply;
  // "I've cancelled your request" is true when the customer has given up a ticket, although no tool has run.
  const dropsTicket = Boolean(asking.memory.ticket) && 'givesUp' in draft && draft.givesUp;
  const claims = readClaims(reply ?? '')
    .filter(({ what }) => !(dropsTicket && what === 'cancel'))
    .filter((claim) => !isQuotation(claim, question));
  const ofActions = claims.filter(({ what }) => what !== 'person');
  if (ofActions.length > 0) {
    const happenings = await recallHappenings(parts, asking, question);
    if (!ofActions.every((claim) => isBorneOut(claim, happenings))) return 'falseClaim';
  }
  // For a customer who waits, a person is coming already.
  return claims.length > ofActions.length && !asking.waitsFor ? 'promise' : undefined;
}
