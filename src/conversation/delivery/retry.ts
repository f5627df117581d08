import type { Staff } from '../../handoff/queue.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import type { TemplateUse } from '../channel.ts';
import { findAttachment } from './attachments.ts';
import { type NotificationParts, resendNotification } from './notification.ts';
import type { SendStaffReply } from './staff-reply.ts';

interface Parts extends NotificationParts {
  sendStaffReply: SendStaffReply;
}

/** Sends a copy, so that the failure stays on record and a late report on it cannot be taken for the new attempt's. */
export async function retryMessage(parts: Parts, id: number, staff: Staff): Promise<bigint> {
  const failed = await parts.database.prisma.message.findUnique({ where: { id } });
  if (!failed) throw new UserError(text('There is no such message.'), 'not_found');
  if (failed.status !== 'failed')
    throw new UserError(text('Only a message that failed can be sent again.'), 'conflict');
  if (failed.kind === 'notification') return resendNotification(parts, staff, failed);
  return parts.sendStaffReply(failed.conversationId, staff, {
    text: failed.text,
    template: (failed.template as TemplateUse | null) ?? undefined,
    file: await findAttachment(parts.database, id),
    retryOf: failed.id,
    requestKey: `retry:${id}`,
  });
}
