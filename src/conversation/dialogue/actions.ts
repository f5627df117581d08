// An action is a tool call that changes something. It runs once, and only after the customer's yes.
import { hasSucceeded } from '../../tools/call-log.ts';
import type { Action, ToolSession } from '../../tools/session.ts';
import type { Memory } from '../memory.ts';
import { type Outcome, withBody } from './outcome.ts';

export type PerformedAction = Action & { result: string; succeeded: boolean };

/** Runs the action. Returns nothing if it cannot be told whether it went through. */
export async function perform(tools: ToolSession, action: Action): Promise<PerformedAction | undefined> {
  const call = await tools.perform(action);
  return call.status === 'failed' ? undefined : { ...action, result: call.result, succeeded: hasSucceeded(call) };
}

/** Finds an action that an earlier attempt at this turn began to run, before it crashed or was overtaken. */
export async function findBegun(tools: ToolSession, { requests = [] }: Memory): Promise<Action | undefined> {
  for (const { action } of requests) if (await tools.wasBegun(action)) return action;
  return undefined;
}

export const withoutRequest = (memory: Memory, { id }: Action): Memory => ({
  ...memory,
  requests: memory.requests?.filter(({ action }) => action.id !== id),
});

/** Adds the desk's own report of an action that has run, for replies in which no model reports it. */
export function withReport(outcome: Outcome, performed: PerformedAction | undefined): Outcome {
  if (!performed) return outcome;
  const { question, succeeded } = performed;
  return withBody(outcome, { report: { question, succeeded } }, { usedTools: true });
}
