import { SECOND, withTimeout } from '../platform/timing.ts';
import type { Arguments } from './arguments.ts';
import type { CallResult } from './call-log.ts';
import { NotCalled } from './service.ts';
import type { PreparedTool, ToolCustomer } from './tool.ts';

export const TOOL_TIMEOUT_MS = 8 * SECOND;

export const FAILED: CallResult = { status: 'failed', result: 'The service did not answer. Do not guess its result.' };
export const refused = (result: string): CallResult => ({ status: 'refused', result });

interface Run {
  callId: string;
  customer: ToolCustomer;
  timeoutMs: number;
  /** Is told why the call failed. The model is not, since the cause may say too much about the service. */
  onFailure(error: unknown): void;
}

/** Not aborted by a newer message: a change that is cut off halfway leaves nobody knowing how it went. */
export async function runTool(tool: PreparedTool, args: Arguments, run: Run): Promise<CallResult> {
  const { callId, customer, timeoutMs, onFailure } = run;
  try {
    const running = tool.resultOf(args, { customer, callId, signal: AbortSignal.timeout(timeoutMs) });
    return { status: 'ok', result: await withTimeout(running, timeoutMs) };
  } catch (error) {
    if (error instanceof NotCalled) return refused(error.message);
    onFailure(error);
    return FAILED;
  }
}
