import { randomUUID } from 'node:crypto';
import { z } from 'zod';
import { maskCardNumbers } from '../language/card-numbers.ts';
import { UserError, wordsOf } from '../platform/errors.ts';
import { truncate } from '../platform/text.ts';
import type { Locale } from '../platform/texts/locales.ts';
import { text } from '../platform/texts/text.ts';
import { translate } from '../platform/texts/translate.ts';
import { SHOP_KEYS_ADDRESS } from '../settings/shops.ts';
import type { HttpToolSettings } from '../settings/tools.ts';
import type { Arguments } from './arguments.ts';
import { describeAction } from './question.ts';
import { runTool, TOOL_TIMEOUT_MS } from './run.ts';
import { NotCalled, type Send, type ServiceRequest, sendRequest } from './service.ts';
import type { PreparedTool } from './tool.ts';
import { toolFromSettings } from './toolbox.ts';

const LONGEST_SHOWN = 50_000;
const HIDDEN = '••••••';

const exchangeSchema = z.object({
  request: z.object({
    method: z.string(),
    url: z.string(),
    headers: z.record(z.string(), z.string()),
    body: z.string().nullable(),
  }),
  response: z
    .object({ status: z.int(), body: z.string() })
    .nullable()
    .describe('Null if none came, or it was not sent.'),
});

export const triedSchema = z.object({
  question: z.string().nullable().describe('What the customer would be asked first.'),
  exchanges: z.array(exchangeSchema),
  result: z.string().nullable().describe('What the model would see. Null if it stopped before a change.'),
  error: z.string().nullable().describe('Why it failed, which the model would not see.'),
});
export type Tried = z.infer<typeof triedSchema>;

interface Attempt {
  tool: HttpToolSettings;
  arguments: object;
  /** The customer to ask as. */
  phone?: string;
}

function argumentsFor(tool: PreparedTool, given: object): Arguments {
  try {
    return tool.readArguments(JSON.stringify(given));
  } catch (error) {
    throw new UserError(wordsOf(error));
  }
}

/** A service may repeat a credential in its answer, or issue a new one. */
function withoutSecrets(text: string, secrets: Set<string>): string {
  const longestFirst = [...secrets].sort((a, b) => b.length - a.length);
  const spellings = longestFirst.flatMap((secret) => [
    secret,
    encodeURIComponent(secret),
    JSON.stringify(secret).slice(1, -1),
  ]);
  return spellings
    .reduce((rest, secret) => rest.replaceAll(secret, HIDDEN), text)
    .replace(/(?<="access_token":\s*")[^"]+/g, HIDDEN);
}

/** Runs a tool that need not be saved, outside any conversation. A request that would change something is never sent. */
export async function tryTool(
  attempt: Attempt,
  variables: Record<string, string>,
  locale: Locale = 'en',
): Promise<Tried> {
  // A short value, such as a flag, would blot out innocent text.
  const keys = Object.entries(variables).filter(([name]) => !Object.values(SHOP_KEYS_ADDRESS).includes(name));
  const secrets = new Set(keys.map(([, value]) => value).filter((value) => value.length >= 6));
  const shown = (text: string): string => maskCardNumbers(truncate(withoutSecrets(text, secrets), LONGEST_SHOWN));
  const exchanges: Tried['exchanges'] = [];
  let stopped = false;
  let error: string | null = null;

  function describe({ method, url, headers, credentials, body }: ServiceRequest): Tried['exchanges'][number] {
    for (const value of Object.values(credentials)) secrets.add(value.replace(/^(Basic|Bearer) /, ''));
    const hidden = Object.fromEntries(Object.keys(credentials).map((name) => [name, HIDDEN]));
    const request = { method, url: url.href, headers: { ...headers, ...hidden }, body: body ? shown(body) : null };
    return { request, response: null };
  }

  const send: Send = async (request) => {
    if (request.isHandshake) return sendRequest(request);
    const exchange = describe(request);
    exchanges.push(exchange);
    stopped = request.changes;
    if (stopped) throw new NotCalled();
    const answer = await sendRequest(request);
    exchange.response = { status: answer.status, body: shown(answer.text) };
    return answer;
  };

  const tool = toolFromSettings(attempt.tool, { secrets: variables, send });
  const args = argumentsFor(tool, attempt.arguments);
  const { phone } = attempt;
  const customer = { id: randomUUID(), address: `whatsapp:${phone ?? 'XX.hidden'}`, phone };
  const { result } = await runTool(tool, args, {
    callId: randomUUID(),
    customer,
    timeoutMs: TOOL_TIMEOUT_MS,
    onFailure(cause): void {
      error = shown(translate(wordsOf(cause) || text('the service could not be reached'), locale));
    },
  });
  const question = tool.changes ? describeAction(tool, args, customer) : null;
  return { question, exchanges, result: stopped ? null : shown(result), error };
}
