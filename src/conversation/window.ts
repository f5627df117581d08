import { DAY } from '../platform/timing.ts';
import type { Failure } from './channel.ts';

/** WhatsApp allows free-form messages for 24 hours after the customer's last one; later, only approved templates. */
export const windowClosesAt = (lastInboundAt: Date): Date => new Date(lastInboundAt.getTime() + DAY);

export const WINDOW_CLOSED = {
  code: 'window_closed',
  cause: 'More than 24 hours have passed since the customer last wrote, so WhatsApp allows only an approved template.',
} as const satisfies Failure;

export const OPTED_OUT = {
  code: 'opted_out',
  cause: 'The customer has opted out of messages. They can send START to opt back in.',
} as const satisfies Failure;

/** Why nothing of this sort may go to the customer now, if that is so. */
export function findObstacle(
  customer: { optedOut: boolean; lastInboundAt: Date },
  message: { kind: string },
): typeof WINDOW_CLOSED | typeof OPTED_OUT | undefined {
  if (customer.optedOut && message.kind !== 'optedOut') return OPTED_OUT;
  if (message.kind !== 'template' && windowClosesAt(customer.lastInboundAt) <= new Date()) return WINDOW_CLOSED;
  return undefined;
}
