import { APIError } from 'openai';
import type { ChatCompletionCreateParamsNonStreaming } from 'openai/resources/chat/completions';
import type { ProviderConfig } from '../config/config.ts';
import { causeOf } from './failure.ts';
import type { ModelRequest, PromptMessage } from './request.ts';

/** Which optional parameters a server accepts. It starts as OpenAI's, and gives way as the server objects. */
export interface Dialect {
  reasoningEffort: boolean;
  tokenParameter: 'max_completion_tokens' | 'max_tokens' | 'none';
  format: 'json_schema' | 'json_object' | 'none';
  /** Elsewhere than at OpenAI, a schema beside tools is refused or silently keeps the model from calling them. */
  formatBesideTools: boolean;
  tools: boolean;
  /** Without them, earlier calls and their results are sent as text. */
  toolMessages: boolean;
  /** Only the model, the messages and the tools are sent, whatever the other fields say. */
  plain: boolean;
}

export function firstDialect({ baseUrl, tokenParameter }: ProviderConfig): Dialect {
  const formatBesideTools = /(^|\.)(openai\.com|openai\.azure\.com)$/.test(new URL(baseUrl).hostname);
  return {
    reasoningEffort: true,
    tokenParameter,
    format: 'json_schema',
    formatBesideTools,
    tools: true,
    toolMessages: true,
    plain: false,
  };
}

const hasToolMessages = (messages: PromptMessage[]): boolean => messages.some(({ role }) => role === 'tool');

function withCallsAsText(messages: PromptMessage[]): PromptMessage[] {
  return messages.flatMap((message): PromptMessage[] => {
    if (message.role === 'tool') return [];
    if (message.role !== 'assistant' || !message.tool_calls) return [message];
    const after = messages.slice(messages.indexOf(message) + 1);
    const lines = message.tool_calls.map((call, index) =>
      JSON.stringify({ ...('function' in call && call.function), result: after[index]?.content }),
    );
    return [
      { role: 'assistant', content: 'I have called my tools.' },
      { role: 'user', content: `[The results of your tool calls]\n${lines.join('\n')}` },
    ];
  });
}

/** Hidden reasoning counts against the cap, and cannot always be turned off. */
const REASONING_ALLOWANCE = 3000;

export function toParameters(
  model: string,
  { messages, format, tools, maxTokens }: ModelRequest<unknown>,
  dialect: Dialect,
): ChatCompletionCreateParamsNonStreaming {
  const parameters: ChatCompletionCreateParamsNonStreaming = {
    model,
    messages: dialect.toolMessages && !dialect.plain ? messages : withCallsAsText(messages),
  };
  if (tools?.length && dialect.tools) parameters.tools = tools;
  if (dialect.plain) return parameters;
  if (dialect.reasoningEffort) parameters.reasoning_effort = 'none';
  if (dialect.tokenParameter !== 'none') {
    parameters[dialect.tokenParameter] = maxTokens + (dialect.reasoningEffort ? 0 : REASONING_ALLOWANCE);
  }
  if (parameters.tools && !dialect.formatBesideTools) return parameters;
  if (format && dialect.format === 'json_schema') {
    parameters.response_format = { type: 'json_schema', json_schema: { strict: true, ...format } };
  }
  if (format && dialect.format === 'json_object') parameters.response_format = { type: 'json_object' };
  return parameters;
}

/** The change that meets the server's objection to a request made in `used`, if it objects to something optional. */
export function adapt(
  used: Dialect,
  { messages, tools }: ModelRequest<unknown>,
  error: unknown,
): Partial<Dialect> | undefined {
  if (used.plain || !(error instanceof APIError) || ![400, 404, 422].includes(error.status)) return undefined;
  const objection = `${error.param} ${error.message}`;
  // These quote parameters too, but are about the size of this one request.
  if (/context.length|too (long|large)/i.test(objection)) return undefined;

  // As when a fallback is shown calls that the primary made.
  if (
    used.toolMessages &&
    hasToolMessages(messages) &&
    /signature|alternate|reasoning_content|tool.call.id|\brole/i.test(objection)
  ) {
    return { toolMessages: false };
  }
  if (
    used.formatBesideTools &&
    tools?.length &&
    /(tool|function).*(response.(format|mime)|json)/i.test(objection) &&
    !/reasoning/i.test(objection)
  ) {
    return { formatBesideTools: false };
  }
  if (used.reasoningEffort && /reasoning|think/i.test(objection)) return { reasoningEffort: false };
  if (objection.includes(used.tokenParameter) && used.tokenParameter !== 'none') {
    return { tokenParameter: used.tokenParameter === 'max_completion_tokens' ? 'max_tokens' : 'none' };
  }
  if (used.format !== 'none' && /response_format|json.(schema|object|mode)|structured.output/i.test(objection)) {
    return { format: used.format === 'json_schema' ? 'json_object' : 'none' };
  }
  // A server that has just called a tool has no objection to tools as such.
  const mayLackTools = used.tools && tools?.length && !hasToolMessages(messages);
  if (mayLackTools && /(support|enable|requires?).*\btool|\btool.*(support|enable|requires?)/i.test(objection)) {
    return { tools: false };
  }
  // Some servers do not say which argument is invalid. This is the one that most of them refuse.
  if (used.reasoningEffort && !error.param && /invalid.argument|bad request/i.test(objection)) {
    return { reasoningEffort: false };
  }
  const isExplained = error.param || causeOf(error) === 'billing' || /content.(filter|policy)/i.test(`${error.code}`);
  return error.status === 400 && !isExplained ? { plain: true } : undefined;
}
