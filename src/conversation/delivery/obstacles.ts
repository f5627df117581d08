// What keeps a message from being sent. The rule itself is in prisma/functions/find_obstacle.sql.
import type { Transaction } from '../../handoff/queue.ts';
import type { ReplyKind } from '../../platform/message-kinds.ts';
import { text } from '../../platform/texts/text.ts';
import type { Failure, TemplateUse } from '../channel.ts';

export const WINDOW_CLOSED = {
  code: 'window_closed',
  cause: text(
    'More than 24 hours have passed since the customer last wrote, so WhatsApp allows only an approved template.',
  ),
} as const satisfies Failure;

export const OPTED_OUT = {
  code: 'opted_out',
  cause: text('The customer has opted out of messages. They can send START to opt back in.'),
} as const satisfies Failure;

const MARKETING_STOPPED = {
  code: 'marketing_stopped',
  cause: text(
    'The customer has stopped promotions, and this is a marketing template. Other messages still reach them.',
  ),
} as const satisfies Failure;

export const OBSTACLES = { window_closed: WINDOW_CLOSED, opted_out: OPTED_OUT, marketing_stopped: MARKETING_STOPPED };

export type ObstacleCode = keyof typeof OBSTACLES;

/** Why a message of this kind may not go to the conversation's customer now, if that is so. */
export async function findObstacle(
  tx: Transaction,
  conversationId: string,
  kind: ReplyKind,
  template?: TemplateUse,
): Promise<(typeof OBSTACLES)[ObstacleCode] | undefined> {
  const [found] = await tx.$queryRaw<{ code: ObstacleCode | null }[]>`
    SELECT find_obstacle(c, u, ${kind}, ${JSON.stringify(template ?? null)}::jsonb) AS code
    FROM conversations c JOIN customers u ON u.id = c.customer_id WHERE c.id = ${conversationId}::uuid`;
  return found?.code ? OBSTACLES[found.code] : undefined;
}
