import { findRequestForPerson, matchesKeyword } from '../../handoff/request/request.ts';
import type { Language } from '../../language/languages.ts';
import type { Settings } from '../../settings/schema.ts';
import type { Memory } from '../memory.ts';
import { personLabel } from './lists.ts';
import { type Handoff, handOver } from './outcome.ts';
import { isOutOfPatience } from './patience.ts';
import { type ReadMessage, textsOf } from './reading.ts';
import { isLoop } from './repeats.ts';

/** People split a request for a person over several messages as readily as anything else. */
export function findRequest(messages: ReadMessage[]): { language: Language } | undefined {
  const whole = messages.find(({ reading }) => reading.request)?.reading.request;
  return whole ?? (messages.length > 1 ? findRequestForPerson(textsOf(messages).join(' ')) : undefined);
}

/** The other reasons for a handoff that need no answer to be tried first. */
export function findTrigger(messages: ReadMessage[], memory: Memory, settings: Settings): Handoff | undefined {
  if (messages.some(({ quoted, text }) => quoted && text === personLabel(memory, settings))) return handOver('request');
  if (messages.some(({ text }) => matchesKeyword(text, settings.keywords))) return handOver('keyword');
  if (isOutOfPatience(memory, messages)) return handOver('frustration');
  return isLoop(memory.repeats) ? handOver('loop') : undefined;
}
