import { recordEvent } from '../../handoff/events.ts';
import { claimWithin, NO_CLOCK, type Queue, type Staff, settled, updateConversation } from '../../handoff/queue.ts';
import { maskCardNumbers, maskCardNumbersIn } from '../../language/card-numbers.ts';
import { UserError } from '../../platform/errors.ts';
import { forPrograms, text } from '../../platform/texts/text.ts';
import type { TemplateUse, Wording } from '../channel.ts';
import type { StoredFile } from '../files/store.ts';
import { attachFile } from './attachments.ts';
import { announceLateReply, type LateReplyTemplate } from './held.ts';
import { findObstacle, WINDOW_CLOSED } from './obstacles.ts';

export interface StaffReply {
  /** As typed, in WhatsApp's own formatting. For a template, what the customer will read. */
  text: string;
  template?: TemplateUse;
  /** A template's own. Otherwise the text is its caption where it can carry one, or else follows it. */
  file?: StoredFile;
  /** The failed message that this one stands in for. */
  retryOf?: bigint;
  /** Outside the 24-hour window, holds the reply and announces it with this template. */
  holdBehind?: LateReplyTemplate;
  /** A second reply with the same key in this conversation is the same reply, and is not sent again. */
  requestKey?: string;
}

/** Claims the conversation and queues the reply. Returns the id of its first message. */
export type SendStaffReply = (conversationId: string, staff: Staff, reply: StaffReply) => Promise<bigint>;

const LONGEST_CAPTION = 1024;
const MASKED = text('A card number in this reply was masked, so the customer sees only its last four digits');

function textsOf({ text, template, file }: StaffReply, wording: Wording): string[] {
  if (template) return [text];
  const parts = wording.split(text);
  if (!file) return parts;
  // WhatsApp drops the caption of anything but a picture.
  const isCaption = ['image/jpeg', 'image/png'].includes(file.contentType) && text.length <= LONGEST_CAPTION;
  return isCaption ? [parts.join('')] : ['', ...parts];
}

const masked = ({ text, template, ...rest }: StaffReply): StaffReply => ({
  ...rest,
  text: maskCardNumbers(text),
  template: template && maskCardNumbersIn(template),
});

export function createStaffReplier(queue: Queue, wording: Wording): SendStaffReply {
  return async (conversationId, staff, typed) => {
    const reply = masked(typed);
    const { template, file, retryOf, requestKey, holdBehind } = reply;
    const wasMasked = reply.text !== typed.text;
    const kind = template ? 'template' : 'text';
    const [first, ...rest] = textsOf(reply, wording);
    if (first === undefined) throw new UserError(forPrograms('text: the reply is empty', text('The reply is empty.')));

    return queue.change(conversationId, async (conversation, tx) => {
      const repeated = requestKey && (await tx.message.findFirst({ where: { conversationId, requestKey } }));
      if (repeated) return repeated.id;
      const obstacle = await findObstacle(tx, conversationId, kind, template);
      const lateReply = obstacle === WINDOW_CLOSED ? holdBehind : undefined;
      if (obstacle && !lateReply) throw new UserError(obstacle.cause, obstacle.code);

      await claimWithin(tx, conversation, staff);
      // While an action waits for their decision, staff still owe the customer something.
      const waitingSince = conversation.approval ? new Date() : null;
      await updateConversation(tx, conversationId, {
        ...settled(conversation),
        ...NO_CLOCK,
        waitingSince,
        lastMessageAt: new Date(),
      });
      if (lateReply) await announceLateReply(tx, conversation, staff, lateReply);
      const common = {
        conversationId,
        customerId: conversation.customerId,
        author: 'staff',
        staffId: staff.id,
        staffName: staff.name,
        // Due at once, whatever the database's clock says.
        ...(lateReply
          ? ({ status: 'received', held: true } as const)
          : ({ status: 'unsent', dueAt: conversation.lastMessageAt } as const)),
      } as const;
      const { id } = await tx.message.create({
        data: { ...common, kind, text: first, requestKey, template: template && { ...template } },
      });
      if (file) await attachFile(tx, id, file);
      if (retryOf) await tx.message.update({ where: { id: retryOf }, data: { retried: true } });
      await tx.message.createMany({ data: rest.map((part) => ({ ...common, kind: 'continued', text: part })) });
      if (wasMasked) await recordEvent(tx, conversation, staff, 'masked', MASKED);
      return id;
    });
  };
}
