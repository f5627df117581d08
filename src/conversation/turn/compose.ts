import { handoffNotice, withReturn } from '../../handoff/notice.ts';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Language } from '../../language/languages.ts';
import { PACKS } from '../../language/packs.ts';
import { merged } from '../../platform/objects.ts';
import { truncate } from '../../platform/text.ts';
import type { Settings } from '../../settings/schema.ts';
import { wordNotice } from '../../settings/wording.ts';
import type { Choice, Wording } from '../channel.ts';
import type { Memory, Outcome } from '../types.ts';
import { asLines } from './choices.ts';
import type { Decision } from './decide.ts';
import { afterReply, fingerprint } from './repeats.ts';

/** An outcome put into words, ready to commit. */
export interface Reply extends Outcome {
  kind: string;
  /** The messages to send, in order. */
  parts: string[];
  menu?: string;
  memory: Memory;
}

const MOST_OPEN_REQUESTS = 5;
const LONGEST_QUOTE = 200;
/** Marks and invisible characters alone say nothing. */
const VISIBLE = /[\p{L}\p{N}\p{Extended_Pictographic}]/u;

const asQuote = (question: string): string => `> ${truncate(question.replace(/\s+/g, ' ').trim(), LONGEST_QUOTE)}`;

/** Answer and notice share one message where they fit, since each message costs the business money. */
export function compose(decision: Decision, answer: Outcome | undefined, settings: Settings, channel: Wording): Reply {
  const outcome: Outcome = merged(decision.outcome, answer);
  const language = outcome.memory?.language ?? decision.memory.language;
  const spoken = language ?? settings.language;
  const person = { label: wordNotice('choicePerson', spoken, settings) };
  const numbered = outcome.handoff
    ? undefined
    : outcome.notice === 'choices'
      ? [...(outcome.choices ?? []), person]
      : outcome.choices;
  const paragraphs = [
    outcome.done && wordDone(outcome.done, spoken, settings),
    outcome.text && VISIBLE.test(outcome.text) && channel.format(outcome.text),
    outcome.leftOpen?.map(asQuote).join('\n'),
    [outcome.wording ?? noticeOf(outcome, spoken, settings), numbered && asLines(numbered)].filter(Boolean).join('\n'),
  ];
  const parts = channel.split(maskCardNumbers(paragraphs.filter(Boolean).join('\n\n')));

  // The one place that keeps a question from ending with no reply and no person, whatever left the reply empty.
  if (parts.length === 0 && decision.questions.length > 0 && !decision.waiting && !outcome.handoff) {
    const handoff = outcome.usage ? 'model_failed' : 'unanswered';
    return compose(decision, { ...answer, text: '', answered: false, handoff }, settings, channel);
  }
  const { yes, no, menu } = PACKS[spoken].buttons;
  const choices = numbered ?? buttonsFor(outcome, [{ label: yes }, { label: no }], person);
  const reply = merged(outcome, { choices, menu: choices && menu, parts, kind: kindOf(outcome) });
  return merged(reply, {
    memory: outcome.handoff ? { language, repeats: decision.memory.repeats } : carryOver(reply, decision.memory),
  });
}

/** Buttons for a reply whose own words ask the question. */
function buttonsFor(
  { handoff, notice, text, answered }: Outcome,
  yesOrNo: Choice[],
  person: Choice,
): Choice[] | undefined {
  if (handoff) return undefined;
  if (notice === 'confirmAction' || notice === 'unknown') return yesOrNo;
  return text && answered === false ? [person] : undefined;
}

function wordDone(
  { question, succeeded }: NonNullable<Outcome['done']>,
  language: Language,
  settings: Settings,
): string {
  return wordNotice(succeeded ? 'actionDone' : 'actionNotDone', language, settings, {
    action: question.replace(/^/gm, '> '),
  });
}

function noticeOf({ handoff, notice, memory }: Outcome, language: Language, settings: Settings): string | undefined {
  if (handoff) return handoffNotice(handoff, language, settings);
  const worded = notice && wordNotice(notice, language, settings, { action: memory?.action?.question ?? '' });
  return worded && notice === 'stillWaiting' ? withReturn(worded, language, settings) : worded;
}

function carryOver(
  { parts, choices, notice, usedTools, memory: changes }: Omit<Reply, 'memory'> & Outcome,
  recalled: Memory,
): Memory {
  const memory: Memory = merged(recalled, changes);
  if (memory.repeats && parts.length > 0) memory.repeats = afterReply(memory.repeats, parts.join(' '), usedTools);
  if (choices && notice === 'choices') memory.offer = { choices };
  if (memory.action && notice === 'confirmAction') {
    const { action, requests = [] } = memory;
    // Asked again, it is still one request, which must not run twice.
    const same = requests.find((open) => open.action.question === action.question);
    const said = [...new Set([...(same?.said ?? []), ...parts.map(fingerprint)])];
    memory.requests = [...requests.filter((open) => open !== same), { action, said }].slice(-MOST_OPEN_REQUESTS);
  }
  return memory;
}

function kindOf({ text, notice, handoff, usage, done }: Outcome): string {
  if (handoff) return 'handoff';
  if (notice === 'confirmAction' || notice === 'choices') return notice;
  if (text) return usage ? 'answer' : 'faq';
  return notice ?? (done ? 'actionDone' : 'text');
}
