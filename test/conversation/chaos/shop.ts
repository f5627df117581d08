// The chaos test's business: its model, and the system behind its actions.
import { setTimeout as pause } from 'node:timers/promises';
import type { Cleanup } from '../../../src/platform/cleanup.ts';
import {
  apiError,
  type Behaviour,
  type ChatRequest,
  callTool,
  resultIn,
  startFakeModel,
  unansweredIn,
} from '../../support/fake-model.ts';
import { serveLoopback } from '../../support/loopback.ts';
import { answerAsMcp, isToolCall, said } from '../../support/mcp.ts';
import type { Dice } from './dice.ts';
import { LATE_REPLY } from './providers.ts';

export const TWIML_BUDGET_MS = 3000;
export const COLOURS = ['Red', 'Blue'];

const MODEL_FAULTS = [apiError(500), apiError(429), { finishReason: 'length' }];

/** An answer repeats the messages that it answers, so that a phone can tell which they were. */
function clerk(request: ChatRequest): Behaviour {
  const result = resultIn(request);
  if (result) return { output: { reply: `Result: ${result}` } };
  const asked = unansweredIn(request).filter((line) => !line.startsWith('[In reply to'));
  const [, tool, id] = /^(cancel|refund|book) (\w+)$/.exec(asked.at(-1) ?? '') ?? [];
  if (tool) return callTool(tool, { id });
  const choices = asked.at(-1)?.includes('colours') ? COLOURS : undefined;
  return { output: { reply: `Re: ${asked.join(' + ')}`, choices } };
}

interface Parts {
  dice: Dice;
  rarity: number;
  fault(text: string): void;
  cleanup: Cleanup;
}

export async function startShop({ dice, rarity, fault, cleanup }: Parts) {
  const model = await startFakeModel();
  cleanup.add(model.close);
  model.recording = false;
  model.behave = async (request) => {
    await pause(dice(10 * rarity) ? dice(100) : TWIML_BUDGET_MS);
    return MODEL_FAULTS[dice(30 * rarity)] ?? clerk(request);
  };

  /** The orders whose change has been confirmed and, where that is needed, approved. */
  const allowed = new Set<string>();
  const changed = new Set<string>();
  async function change(order: string) {
    if (changed.has(order)) fault(`${order} was changed twice`);
    if (!allowed.has(order)) fault(`${order} was changed without leave`);
    changed.add(order);
    await pause(dice(400));
  }
  const answerMcp = answerAsMcp([{ name: 'book', run: ({ id }) => change(String(id)).then(() => said('Booked.')) }]);
  const server = await serveLoopback(async (exchange) => {
    const { url, json, response } = exchange;
    if (url.pathname !== '/mcp') return change(url.pathname.slice(1)).then(() => json(200, { done: true }));
    // Some bookings are made, and their answer is lost.
    if (isToolCall(exchange) && !dice(6 * rarity)) response.destroy();
    return answerMcp(exchange);
  });
  cleanup.add(server.close);

  const tool = { description: 'Changes an order.', parameters: { id: { type: 'string' } } };
  const overHttp = { ...tool, method: 'POST', url: `${server.url}/{id}` };
  const tools = [
    { ...overHttp, name: 'cancel' },
    { ...overHttp, name: 'refund', approval: true },
    { ...tool, name: 'book', mcp: { url: `${server.url}/mcp`, tool: 'book' } },
  ];
  const env = { OPENAI_API_KEY: 'test-model-key', OPENAI_BASE_URL: model.url, FALLBACK_MODEL: 'spare' };
  return { env, settings: { tools, lateReplyTemplate: LATE_REPLY.id }, allowed, changed };
}

export type Shop = Awaited<ReturnType<typeof startShop>>;
