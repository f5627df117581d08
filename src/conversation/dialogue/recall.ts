// How the memory changes: as a turn finds it, and as its reply leaves it.
import { nextLanguage } from '../../language/detect.ts';
import type { Language } from '../../language/languages.ts';
import { HOUR } from '../../platform/timing.ts';
import type { Action } from '../../tools/session.ts';
import type { Memory, OpenRequest } from '../memory.ts';
import type { CustomerMessage } from '../types.ts';
import type { Outcome } from './outcome.ts';
import { textsOf } from './reading.ts';
import { afterMessages, afterReply, fingerprint, isLoop } from './repeats.ts';

/** After this long, counts start again and a request to confirm lapses. */
const QUIET_MS = HOUR;
const MOST_OPEN_REQUESTS = 5;
const MOST_CITED = 5;

function afterQuiet({
  awaiting,
  repeats,
  requests,
  unanswered,
  frustrated,
  lastAnswer,
  sentFiles,
  at,
  ...lasting
}: Memory): Memory {
  return {
    ...lasting,
    awaiting: awaiting?.for === 'confirmation' || awaiting?.for === 'more' ? undefined : awaiting,
    repeats: isLoop(repeats) ? repeats : undefined,
  };
}

/** The memory in the language of the latest messages, with old counts forgotten and these questions noted. */
export function recall(
  stored: Memory,
  messages: CustomerMessage[],
  questions: CustomerMessage[],
  desk: Language,
): Memory {
  const memory = Date.now() - (stored.at ?? 0) < QUIET_MS ? stored : afterQuiet(stored);
  const language = nextLanguage(textsOf(messages).join('\n'), memory.language, desk);
  if (questions.length === 0) return { ...memory, language };
  return { ...memory, language, at: Date.now(), repeats: afterMessages(memory.repeats, textsOf(questions)) };
}

/** Asked again, it is still one request, which must not run twice. */
function withRequest(requests: OpenRequest[], action: Action, parts: string[]): OpenRequest[] {
  const same = requests.find((open) => open.action.question === action.question);
  const said = [...new Set([...(same?.said ?? []), ...parts.map(fingerprint)])];
  return [...requests.filter((open) => open !== same), { action, said }].slice(-MOST_OPEN_REQUESTS);
}

/** The memory once this outcome has been said, in these messages. */
export function remember(recalled: Memory, outcome: Outcome, parts: string[]): Memory {
  if (outcome.type === 'handoff') return { language: recalled.language, repeats: recalled.repeats };
  if (outcome.type === 'silence') return recalled;
  const repeats = recalled.repeats && afterReply(recalled.repeats, parts.join(' '), outcome.details.usedTools);
  const { text, menu } = outcome.body;
  const memory = { ...recalled, ...(text && afterAnswer(recalled, text, outcome.details.articleIds ?? [])), repeats };
  if (outcome.type === 'answer') {
    // A notice alone, such as a goodbye, does not change the subject.
    return text || menu ? { ...memory, awaiting: undefined, earlierChoices: menu ?? outcome.pickedFrom } : memory;
  }
  const { awaiting } = outcome;
  if (awaiting.for === 'more') return { ...memory, awaiting };
  const requests =
    awaiting.for === 'confirmation' ? withRequest(memory.requests ?? [], awaiting.action, parts) : memory.requests;
  return { ...memory, awaiting, requests, earlierChoices: menu };
}

function afterAnswer({ cited = [] }: Memory, text: string, articleIds: string[]): Memory {
  if (articleIds.length === 0) return { lastAnswer: undefined };
  return {
    cited: [...new Set([...articleIds, ...cited])].slice(0, MOST_CITED),
    lastAnswer: { articleIds, said: fingerprint(text) },
  };
}
