import { onTestFinished } from 'vitest';
import { validate } from '../../src/platform/input/validate.ts';
import { httpToolSchema } from '../../src/settings/tools.ts';
import { runTool } from '../../src/tools/run.ts';
import { sendRequest } from '../../src/tools/service.ts';
import { toolFromSettings } from '../../src/tools/toolbox.ts';
import { type Exchange, serveLoopback } from './loopback.ts';

export const PHONE = '+15550100123';

/** A service that lasts until the current test ends, and lists what it was asked. */
export async function startService(handle: (exchange: Exchange) => unknown) {
  const requests: Exchange[] = [];
  const { url, close } = await serveLoopback((exchange) => requests.push(exchange) && handle(exchange));
  onTestFinished(close);
  return { url, requests };
}

/** Calls a tool of the settings with no desk. `error` is what only the log would get. */
export async function useTool(
  settings: object,
  args: object = {},
  { phone = PHONE, secrets = {}, timeoutMs = 8000 } = {},
) {
  const valid = validate(httpToolSchema, { name: 'tool', description: 'A tool.', ...settings });
  const tool = toolFromSettings(valid, { secrets, send: sendRequest });
  let error: string | undefined;
  const outcome = await runTool(tool, tool.readArguments(JSON.stringify(args)), {
    callId: 'call-1',
    customer: { id: 'customer-1', address: `whatsapp:${phone}`, phone: phone || undefined },
    timeoutMs,
    onFailure(cause) {
      error = String(cause);
    },
  });
  return { ...outcome, error };
}
