// What a customer's messages mean, given what the bot has asked. This is the only place that reads a bare "yes".

import { readConfirmation } from '../../language/confirmation.ts';
import type { SmallTalk } from '../../language/small-talk.ts';
import type { Action } from '../../tools/session.ts';
import type { Awaiting, AwaitingChoice, Memory } from '../memory.ts';
import type { OpenTicket } from '../ticket.ts';
import { onlyArticleIn, type Picked, readPicks } from './choices.ts';
import { type Detail, givesUp, readDetail } from './details.ts';
import type { Notice } from './outcome.ts';
import { isQuestion, type ReadMessage, textsOf } from './reading.ts';
import { fingerprint } from './repeats.ts';

export type Meaning =
  | { is: 'confirmation' | 'refusal'; action: Action }
  | { is: 'pick'; pick: Picked; from: AwaitingChoice }
  | { is: 'takingPerson' }
  | Detail
  /** They call off the questions of a ticket. */
  | { is: 'givingUp' }
  | { is: 'menu' }
  /** `notice` is the reply where there is no model to give one. */
  | { is: 'smallTalk'; kind: SmallTalk['kind']; notice: Notice }
  | { is: 'question' };

/** The messages that a turn has to deal with. */
export interface Burst {
  /** Those over the rate limit too, since the way to a person is never limited. */
  messages: ReadMessage[];
  /** Words came that will get no answer, being over the rate limit or another system's. They may take back a yes. */
  hasUnansweredWords: boolean;
  ticket: OpenTicket | undefined;
}

const SMALL_TALK_NOTICES: Record<SmallTalk['kind'], Notice> = {
  greeting: 'greeting',
  identity: 'identity',
  thanks: 'goodbye',
  goodbye: 'goodbye',
  yes: 'declined',
  no: 'declined',
};

const questionsIn = ({ messages }: Burst): ReadMessage[] => messages.filter(isQuestion);

/** The last word of a burst that is nothing but small talk. */
function smallTalkIn(burst: Burst): SmallTalk['kind'] | undefined {
  const kinds = questionsIn(burst).map(({ reading }) => reading.smallTalk);
  return kinds.every(Boolean) ? kinds.at(-1) : undefined;
}

function readUnder(awaiting: Awaiting, burst: Burst): Meaning | undefined {
  const word = smallTalkIn(burst);
  switch (awaiting.for) {
    case 'confirmation': {
      const { action } = awaiting;
      const said = readConfirmation(textsOf(questionsIn(burst)), `${action.tool} ${action.question}`);
      if (said === 'no') return { is: 'refusal', action };
      return said === 'yes' && !burst.hasUnansweredWords ? { is: 'confirmation', action } : undefined;
    }
    case 'choice': {
      const { choices, stage } = awaiting;
      const picking = (pick: Picked | undefined): Meaning | undefined => pick && { is: 'pick', pick, from: awaiting };
      if (stage === 'open' && word === 'no') return picking('none');
      if (stage === 'open' && word === 'yes') return picking(onlyArticleIn(choices) ?? 'unclear');
      return picking(readPicks(textsOf(questionsIn(burst).filter(({ reading }) => !reading.smallTalk)), choices));
    }
    case 'detail': {
      const [{ ticket }, last] = [burst, questionsIn(burst).at(-1)];
      if (ticket && last && givesUp(ticket, last)) return { is: 'givingUp' };
      return ticket && readDetail(ticket, burst.messages);
    }
    case 'person': {
      const accepts = burst.messages.some(
        ({ reading, quoted }, at) => reading.smallTalk === 'yes' && (at === 0 || quoted),
      );
      return accepts ? { is: 'takingPerson' } : undefined;
    }
    case 'more':
      if (word === 'yes') return { is: 'smallTalk', kind: word, notice: 'listening' };
      return word === 'no' ? { is: 'smallTalk', kind: word, notice: 'goodbye' } : undefined;
  }
}

/** The one open request that all the quotes name. */
function findQuotedRequest({ requests = [] }: Memory, quoting: ReadMessage[]): Action | undefined {
  const prints = quoting.map(({ quoted }) => fingerprint(quoted?.text ?? ''));
  const meant = new Set(prints.map((print) => requests.findLast(({ said }) => said.includes(print))?.action));
  return meant.size === 1 ? [...meant][0] : undefined;
}

/** The questions of the bot's that the messages may answer, the likeliest first. A quote or a tap names its own. */
export function findAwaited(memory: Memory, messages: ReadMessage[]): Awaiting[] {
  const background: Awaiting | undefined = memory.ticket ? { for: 'detail' } : memory.earlierChoices;
  const standing = [memory.awaiting, background].filter((each) => each !== undefined);
  const quoting = messages.filter(({ quoted }) => quoted);
  if (quoting.length === 0) return standing;

  const action = findQuotedRequest(memory, quoting);
  if (action) return [{ for: 'confirmation', action }];
  const prompt = quoting.findLast(
    ({ prompt }) => prompt?.kind === 'unknown' || prompt?.choices.some(({ articleId }) => articleId),
  )?.prompt;
  if (prompt?.isLatest && memory.awaiting?.for === 'choice' && (prompt.kind === 'choices' || prompt.kind === 'menu')) {
    // It may be the list that is open, or its page before "More".
    return [{ ...memory.awaiting, choices: prompt.choices }];
  }
  if (prompt) {
    const stage = prompt.isLatest && prompt.kind === 'choices' ? 'answered' : 'standing';
    const list: Awaiting[] = prompt.choices.some(({ articleId }) => articleId)
      ? [{ for: 'choice', choices: prompt.choices, stage }]
      : [];
    return prompt.kind === 'unknown'
      ? [{ for: 'person' }, ...list]
      : [...list, ...standing.filter((each) => each.for === 'detail')];
  }
  // A yes that quotes something else is too doubtful to act on.
  return standing.filter((awaiting) => awaiting.for !== 'confirmation');
}

export function interpret(awaited: Awaiting[], burst: Burst): Meaning {
  for (const awaiting of awaited) {
    const meaning = readUnder(awaiting, burst);
    if (meaning) return meaning;
  }
  const questions = questionsIn(burst);
  if (questions.length === 1 && questions[0]?.reading.steer === 'menu') return { is: 'menu' };
  const kind = smallTalkIn(burst);
  return kind ? { is: 'smallTalk', kind, notice: SMALL_TALK_NOTICES[kind] } : { is: 'question' };
}
