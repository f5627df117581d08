import { languagesOfRequest, matchesKeyword } from '../../handoff/request/request.ts';
import type { Language } from '../../language/languages.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Memory } from '../memory.ts';
import { personLabel } from './lists.ts';
import { type Handoff, handOver } from './outcome.ts';
import { isOutOfPatience } from './patience.ts';
import { type ReadMessage, textsOf } from './reading.ts';
import { isLoop } from './repeats.ts';

/** People split a request for a person over several messages as readily as anything else. */
export function findRequest(messages: ReadMessage[], desk: Language): { language: Language } | undefined {
  const whole = messages.find(({ reading }) => reading.request);
  if (!whole && messages.length < 2) return undefined;
  const languages = languagesOfRequest(whole?.text ?? textsOf(messages).join(' '));
  const language = languages.includes(desk) ? desk : languages[0];
  return language && { language };
}

/** The other reasons for a handoff that need no answer to be tried first. */
export function findTrigger(messages: ReadMessage[], memory: Memory, settings: Settings): Handoff | undefined {
  if (messages.some(({ quoted, text }) => quoted && text === personLabel(memory, settings))) return handOver('request');
  if (messages.some(({ text }) => matchesKeyword(text, settings.keywords))) return handOver('keyword');
  if (isOutOfPatience(memory, messages)) return handOver('frustration');
  return isLoop(memory.repeats) ? handOver('loop') : undefined;
}
