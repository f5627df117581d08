import { APIError } from 'openai';
import type { ChatCompletionCreateParamsNonStreaming } from 'openai/resources/chat/completions';
import type { ModelRequest } from './request.ts';

/** Which optional parameters a server accepts. It starts as OpenAI's, and gives way as the server objects. */
export interface Dialect {
  reasoningEffort: boolean;
  tokenParameter: 'max_completion_tokens' | 'max_tokens' | 'none';
  format: 'json_schema' | 'json_object' | 'none';
  tools: boolean;
}

/** Hidden reasoning counts against the cap, and cannot always be turned off. */
const REASONING_ALLOWANCE = 3000;

export function toParameters(
  model: string,
  { messages, format, tools, maxTokens }: ModelRequest<unknown>,
  dialect: Dialect,
): ChatCompletionCreateParamsNonStreaming {
  const parameters: ChatCompletionCreateParamsNonStreaming = { model, messages };
  if (dialect.reasoningEffort) parameters.reasoning_effort = 'none';
  if (dialect.tokenParameter !== 'none') {
    parameters[dialect.tokenParameter] = maxTokens + (dialect.reasoningEffort ? 0 : REASONING_ALLOWANCE);
  }
  if (format && dialect.format === 'json_schema') {
    parameters.response_format = { type: 'json_schema', json_schema: { ...format, strict: true } };
  }
  if (format && dialect.format === 'json_object') parameters.response_format = { type: 'json_object' };
  if (tools?.length && dialect.tools) parameters.tools = tools;
  return parameters;
}

/** The change that meets the server's objection to a request made in `used`, if it objects to something optional. */
export function adapt(used: Dialect, error: unknown): Partial<Dialect> | undefined {
  if (!(error instanceof APIError) || ![400, 404, 422].includes(error.status)) return undefined;
  const objection = `${error.param} ${error.message}`;
  // These quote parameters too, but are about the size of this one request.
  if (/context.length|too (long|large)/i.test(objection)) return undefined;

  if (used.reasoningEffort && /reasoning|think/i.test(objection)) return { reasoningEffort: false };
  if (objection.includes(used.tokenParameter) && used.tokenParameter !== 'none') {
    return { tokenParameter: used.tokenParameter === 'max_completion_tokens' ? 'max_tokens' : 'none' };
  }
  if (used.format !== 'none' && /response_format|json.(schema|object|mode)|structured.output/i.test(objection)) {
    return { format: used.format === 'json_schema' ? 'json_object' : 'none' };
  }
  if (used.tools && /(support|enable|requires?).*\btool|\btool.*(support|enable|requires?)/i.test(objection)) {
    return { tools: false };
  }
  return undefined;
}
