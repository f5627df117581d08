import { randomUUID } from 'node:crypto';
import { maskCardNumbers, maskCardNumbersIn } from '../language/card-numbers.ts';
import type { ToolDefinition } from '../model/request.ts';
import type { Database } from '../platform/database/database.ts';
import { messageOf } from '../platform/errors.ts';
import type { Log } from '../platform/health/log.ts';
import { truncate } from '../platform/text.ts';
import { SECOND, sleep } from '../platform/timing.ts';
import { needsApproval } from './approval.ts';
import type { Arguments } from './arguments.ts';
import { beginCall, type CallResult, findCall, finishCall, type ToolCall } from './call-log.ts';
import { parseJson } from './json-path.ts';
import { describeAction } from './question.ts';
import { askForLookUp, findProof } from './requirement.ts';
import { FAILED, refused, runTool, TOOL_TIMEOUT_MS } from './run.ts';
import type { PreparedTool, ToolCustomer } from './tool.ts';

/** A call that would change something. It waits for the customer's word. */
export interface Action extends ToolCall {
  arguments: Arguments;
  question: string;
  /** Staff decide after the customer's yes. */
  needsApproval: boolean;
}

/** The tools as one turn may use them. */
export interface ToolSession {
  definitions: ToolDefinition[];
  /** Runs a call that only reads, and returns its result. One that would change something is returned unrun. */
  call(name: string, json: string, deadline: number): Promise<string | Action>;
  /** Runs a confirmed action, unless an earlier turn has. */
  perform(action: Action): Promise<CallResult>;
  wasBegun(action: Action): Promise<boolean>;
}

export interface SessionContext {
  conversationId: string;
  version: number;
  customer: ToolCustomer;
  /** A simulated customer changes nothing real. */
  simulated: boolean;
}

export const SIMULATED = 'Nothing was changed, because this customer is simulated.';
const MASKED = 'Not done. A number in the arguments was masked, since it looks like a card’s. Offer a person.';
const GONE = 'This can no longer be done here.';

export function openToolSession(
  { database, log }: { database: Database; log: Log },
  tools: PreparedTool[],
  context: SessionContext,
): ToolSession {
  const toolNamed = (name: string): PreparedTool | undefined => tools.find((tool) => tool.name === name);
  /**
   * The calls begun so far, by tool. The calls of one step run at once, so one that requires a look-up waits here for
   * it.
   */
  const callsSoFar = new Map<string, Promise<unknown>>();

  async function run(tool: PreparedTool, callId: string, args: Arguments, timeoutMs: number): Promise<CallResult> {
    if (tool.changes && context.simulated && !tool.stubbed) return refused(SIMULATED);
    const onFailure = (error: unknown): void => log.warn({ error, tool: tool.name }, 'a tool failed');
    return runTool(tool, args, { callId, customer: context.customer, timeoutMs, onFailure });
  }

  /** What the required look-up found, or why the tool may not run. */
  async function requirementOf(tool: PreparedTool, args: Arguments): Promise<{ found?: unknown; refusal?: string }> {
    if (!tool.requires) return {};
    const lookUp = toolNamed(tool.requires);
    if (!lookUp) {
      log.warn({ tool: tool.name, requires: tool.requires }, 'a tool requires one that does not exist');
      return { refusal: GONE };
    }
    await callsSoFar.get(lookUp.name);
    const proof = await findProof(database, context.conversationId, { tool, lookUp, args });
    return proof === undefined ? { refusal: askForLookUp(tool, lookUp) } : { found: parseJson(proof) };
  }

  async function logged(call: ToolCall, work: () => CallResult | Promise<CallResult>): Promise<CallResult | undefined> {
    if (!(await beginCall(database, context, call))) return undefined;
    const result = await work();
    await finishCall(database, call.id, result);
    return result;
  }

  /**
   * The result of an action that was begun before. If it is still marked as running, another replica may be on it, so
   * this waits. Once its time limit has passed, a crash must have cut it off.
   */
  async function earlierResult(id: string): Promise<CallResult> {
    for (;;) {
      const call = await findCall(database, id);
      if (call && call.status !== 'running') return call;
      if (!call || call.ageMs > TOOL_TIMEOUT_MS + SECOND) return FAILED;
      await sleep(200);
    }
  }

  function check(name: string, json: string): { tool: PreparedTool; args: Arguments } | string {
    const tool = toolNamed(name);
    try {
      if (!tool) return 'There is no such tool.';
      const args = maskCardNumbersIn(tool.readArguments(json));
      return tool.changes && JSON.stringify(args).includes('••••') ? MASKED : { tool, args };
    } catch (error) {
      return `The arguments are not valid: ${maskCardNumbers(messageOf(error))}`;
    }
  }

  async function call(name: string, json: string, deadline: number): Promise<string | Action> {
    const id = randomUUID();
    const refuse = async (args: object, reason: string): Promise<string> => {
      await logged({ id, tool: truncate(name, 100), arguments: args }, () => refused(reason));
      return reason;
    };
    const checked = check(name, json);
    if (typeof checked === 'string') return refuse({ raw: truncate(maskCardNumbers(json), 2000) }, checked);
    const { tool, args } = checked;
    const { found, refusal } = await requirementOf(tool, args);
    if (refusal) return refuse(args, refusal);

    const made = { id, tool: name, arguments: args };
    if (tool.changes) {
      const question = describeAction(tool, args, context.customer);
      return { ...made, question, needsApproval: needsApproval(tool, args, found) };
    }
    // Half of what is left, so that the model still has time to say what happened.
    const timeoutMs = Math.max(1, Math.min(TOOL_TIMEOUT_MS, Math.round((deadline - Date.now()) / 2)));
    return ((await logged(made, () => run(tool, id, args, timeoutMs))) ?? FAILED).result;
  }

  async function runConfirmed({ id, tool: name, arguments: args }: Action): Promise<CallResult> {
    const tool = toolNamed(name);
    if (!tool) return refused(GONE);
    const { refusal } = await requirementOf(tool, args);
    return refusal ? refused(refusal) : run(tool, id, args, TOOL_TIMEOUT_MS);
  }

  return {
    definitions: tools.map(({ definition }) => definition),
    call(name, json, deadline): Promise<string | Action> {
      const outcome = call(name, json, deadline);
      callsSoFar.set(name, Promise.allSettled([callsSoFar.get(name), outcome]));
      return outcome;
    },
    perform: async (action) => (await logged(action, () => runConfirmed(action))) ?? earlierResult(action.id),
    wasBegun: async ({ id }) => Boolean(await findCall(database, id)),
  };
}
