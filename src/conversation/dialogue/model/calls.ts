import type { Question } from '../../../model/prompt.ts';
import type { RequestedCall } from '../../../model/request.ts';
import type { Action, ToolSession } from '../../../tools/session.ts';

const byKey = (_key: string, value: unknown): unknown =>
  value?.constructor === Object
    ? Object.fromEntries(Object.entries(value).sort(([a], [b]) => (a < b ? -1 : 1)))
    : value;

/** The same for calls that differ only in spacing or in the order of their arguments. */
function identify(name: string, json: string): string {
  try {
    return name + JSON.stringify(JSON.parse(json || '{}', (key, value) => byKey(key, value) ?? undefined));
  } catch {
    return name + json;
  }
}

type RunCalls = (calls: RequestedCall[], step: number) => Promise<{ outcomes: (string | Action)[]; repeated: boolean }>;

/** Runs a turn's calls, and notices when the model goes round in circles. */
export function createCaller(tools: ToolSession, performed: Question['performed'], deadline: number): RunCalls {
  /** `known` is how many different calls there had been by then. */
  const made = new Map<string, { outcome: Promise<string | Action>; known: number; step: number }>();
  if (performed) {
    const done = {
      outcome: Promise.resolve(`This has run already: ${performed.result}`),
      known: Number.POSITIVE_INFINITY,
      step: -1,
    };
    made.set(identify(performed.tool, JSON.stringify(performed.arguments)), done);
  }

  return async (calls, step) => {
    let repeated = false;
    const running = calls.map(({ function: { name, arguments: json } }) => {
      const key = identify(name, json);
      const earlier = made.get(key);
      // A call that was refused until a look-up had been made may rightly come again after it.
      if (earlier && (earlier.step === step || earlier.known >= made.size)) {
        repeated ||= earlier.step < step;
        return earlier.outcome;
      }
      const outcome = tools.call(name, json, deadline);
      made.set(key, { outcome, step, known: made.size + Number(!earlier) });
      return outcome;
    });
    return { outcomes: await Promise.all(running), repeated };
  };
}
