import type { Database } from '../../platform/database/database.ts';
import { asksFirst } from '../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../settings/tools.ts';
import type { CallPattern, Stub } from '../../tools/stubs.ts';
import { type Expectation, MOST_CALLS } from './case.ts';

const ANSWERED = `
  SELECT tool, arguments, result FROM tool_calls
  WHERE conversation_id = $1 AND status = 'ok' AND message_id BETWEEN $2 AND $3 ORDER BY created_at LIMIT ${MOST_CALLS}`;

const WAITING = `
  SELECT approval #>> '{action,tool}' AS tool, approval #> '{action,arguments}' AS arguments
  FROM conversations WHERE id = $1 AND approval IS NOT NULL`;

interface Stretch {
  conversationId: string;
  /** The ids of its first message and its last. */
  from: string;
  to: string;
  endsInApproval: boolean;
}

/** What the tools answered in a stretch of a conversation, and the expectation that the same happens again. */
export async function proposeCalls(
  database: Database,
  { conversationId, from, to, endsInApproval }: Stretch,
  tools: HttpToolSettings[],
): Promise<{ stubs?: Stub[]; observed?: Pick<Expectation, 'calls' | 'noCalls' | 'approval'> }> {
  const stubs = await database.query<Stub>(ANSWERED, [conversationId, from, to]);
  const [approval] = endsInApproval ? await database.query<CallPattern>(WAITING, [conversationId]) : [];
  if (stubs.length === 0 && !approval) return {};

  const calls = new Map(stubs.map(({ result: _, ...call }) => [JSON.stringify(call), call]));
  const unused = tools.filter((tool) => asksFirst(tool) && !stubs.some((stub) => stub.tool === tool.name));
  return {
    stubs,
    observed: { calls: [...calls.values()], noCalls: unused.map(({ name }) => ({ tool: name })), approval },
  };
}
