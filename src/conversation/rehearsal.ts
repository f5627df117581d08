import { randomUUID } from 'node:crypto';
import type { HandoffReason } from '../handoff/reasons.ts';
import { type Database, withRollback } from '../platform/database/database.ts';
import { createMetrics } from '../platform/health/metrics.ts';
import type { ReplyKind } from '../platform/message-kinds.ts';
import type { Settings } from '../settings/schema.ts';
import type { ToolCall } from '../tools/call-log.ts';
import { SIMULATED } from '../tools/session.ts';
import { type Stub, withStubs } from '../tools/stubs.ts';
import type { Channel } from './channel.ts';
import { createHistory } from './dialogue/model/history.ts';
import { storeMessage } from './intake/intake.ts';
import { simulatedMessage } from './simulator.ts';
import { type TurnParts, takeTurn } from './turn/turn.ts';

/** What to try in place of the desk's own. */
export interface Variation {
  settings?: Settings;
  knowledge?: TurnParts['knowledge'];
  stubs?: Stub[];
}

type Call = Omit<ToolCall, 'id'>;

export interface Rehearsal {
  /** The bot's messages, in order. */
  replies: { text: string; kind: ReplyKind; articleIds: string[]; answered: boolean | null }[];
  handoff: HandoffReason | null;
  /** The names of the tools on offer. */
  tools: string[];
  /** In order, with the confirmed changes that only a real customer would have got. */
  calls: Call[];
  /** The action that waits for staff at the end. */
  approval: Call | null;
}

/** Plays a customer's messages through the real turn, one after another. It holds a database connection meanwhile. */
export type Rehearse = (texts: string[], variation?: Variation) => Promise<Rehearsal>;

const nothing = (): void => {};
const NOBODY = {
  announce: nothing,
  wake: nothing,
  sendInline: async () => {},
  canSendDirect: () => false,
  sendDirect: nothing,
};

async function readOutcome(database: Database, conversationId: string | undefined): Promise<Omit<Rehearsal, 'tools'>> {
  const replies = await database.query<Rehearsal['replies'][number]>(
    `SELECT text, kind, article_ids AS "articleIds", answered FROM messages
     WHERE conversation_id = $1 AND author = 'bot' ORDER BY id`,
    [conversationId],
  );
  const calls = await database.query<Call>(
    `SELECT tool, arguments FROM tool_calls
     WHERE conversation_id = $1 AND (status <> 'refused' OR result = $2) ORDER BY created_at`,
    [conversationId, SIMULATED],
  );
  const [end] = await database.query<Pick<Rehearsal, 'handoff' | 'approval'>>(
    `SELECT approval->'action' AS approval,
       (SELECT reason FROM handoffs WHERE conversation_id = $1 ORDER BY id LIMIT 1) AS handoff
     FROM conversations WHERE id = $1`,
    [conversationId],
  );
  return { replies, calls, handoff: end?.handoff ?? null, approval: end?.approval ?? null };
}

/** It all happens in a transaction that is rolled back, so nobody else sees it and even a crash leaves no trace. */
export function createRehearser(live: TurnParts, channel: Channel): Rehearse {
  const attempt = { channel, signal: new AbortController().signal, outlet: () => undefined, takeModelSlot: () => true };
  const unobserved = { changes: NOBODY, outbox: NOBODY, metrics: createMetrics(), onModelError: undefined };

  return (texts, { settings = live.settings.current(), knowledge = live.knowledge, stubs = [] } = {}) =>
    withRollback(live.database, async (database) => {
      const tools = withStubs(live.toolbox(settings), stubs);
      const parts: TurnParts = {
        ...live,
        ...unobserved,
        database,
        knowledge,
        toolbox: () => tools,
        settings: { current: () => settings },
        history: createHistory(database, undefined),
        burst: { waitMs: 0, maxMs: 0 },
      };
      const handle = randomUUID();
      let conversationId: string | undefined;
      for (const text of texts) {
        const turn = await storeMessage(database, simulatedMessage(handle, text));
        if (turn) await takeTurn(parts, turn, attempt);
        conversationId ??= turn?.conversationId;
      }
      return { ...(await readOutcome(database, conversationId)), tools: tools.map(({ name }) => name) };
    });
}
