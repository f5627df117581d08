import type { Models } from '../../../model/chain.ts';
import { buildPrompt, type Question } from '../../../model/prompt.ts';
import { callsIn, exchange, REPLY_FORMAT, type ReplyFields, readReply } from '../../../model/reply.ts';
import type { ModelMessage, RequestedCall, Usage } from '../../../model/request.ts';
import { cutToTokens, estimateTokens } from '../../../model/room.ts';
import type { Action, ToolSession } from '../../../tools/session.ts';
import { createCaller } from './calls.ts';

const MAX_TOOL_STEPS = 12;
const MAX_CALLS_PER_STEP = 10;
/** A tool's result is never cut shorter than this, so that the model can always tell how the call went. */
const SHORTEST_RESULT_TOKENS = 60;

/** A reply, or an action that the customer must confirm first, with whatever the model said beside it. */
export type Draft = { usage: Usage; usedTools: boolean } & (ReplyFields | { action: Action; remark?: string });

/** The turn's model call. It is one call, unless the model uses tools; then they all share one deadline. */
export async function draftReply(
  models: Models,
  question: Question,
  tools: ToolSession,
  signal: AbortSignal,
): Promise<Draft> {
  const { settings, dialogue, shelf, performed, room } = question;
  const messages = buildPrompt(question);
  const results = performed ? [performed.result] : [];
  const sources = (): string[] => [
    ...[settings.businessName, settings.instructions, JSON.stringify(settings.notices)],
    ...shelf.articles.flatMap(({ title, body }) => [title, body]),
    ...dialogue.map(({ text }) => text),
    ...question.calls.map(({ result }) => result),
    ...results,
  ];
  const toolNames = tools.definitions.map((definition) => definition.function.name);
  const deadline = models.newDeadline();
  const run = createCaller(tools, performed, deadline);
  const usage = { model: '', inputTokens: 0, outputTokens: 0 };

  function remarkIn(message: ModelMessage): string | undefined {
    try {
      return performed && readReply(message, toolNames, sources).reply;
    } catch {
      return undefined;
    }
  }

  // With no tools on offer, the model has to reply.
  for (let step = 0, offered = tools.definitions; ; step += 1) {
    const read = (message: ModelMessage): ReplyFields | { calls: RequestedCall[]; remark?: string } => {
      const calls = offered.length > 0 ? callsIn(message).slice(0, MAX_CALLS_PER_STEP) : [];
      return calls.length > 0 ? { calls, remark: remarkIn(message) } : readReply(message, toolNames, sources);
    };
    const request = { messages, format: REPLY_FORMAT, tools: offered, maxTokens: room.reply, read };
    const { output, usage: used } = await models.complete(request, { signal, deadline });
    usage.model = used.model;
    usage.inputTokens += used.inputTokens;
    usage.outputTokens += used.outputTokens;

    if (!('calls' in output)) {
      const cited = [...new Set(output.articles)].filter((cited) => shelf.articles.some(({ id }) => id === cited));
      return { ...output, articles: cited, usage, usedTools: results.length > 0 };
    }
    const { outcomes, repeated } = await run(output.calls, step);
    const action = outcomes.find((outcome) => typeof outcome !== 'string');
    if (action) return { action, remark: output.remark, usage, usedTools: true };

    const left = room.results - results.reduce((sum, result) => sum + estimateTokens(result), 0);
    const shown = outcomes.map((result) =>
      cutToTokens(String(result), Math.max(SHORTEST_RESULT_TOKENS, left / outcomes.length)),
    );
    results.push(...shown);
    messages.push(...exchange(output.calls, shown));
    if (repeated || left <= 0 || step + 1 === MAX_TOOL_STEPS) offered = [];
  }
}
