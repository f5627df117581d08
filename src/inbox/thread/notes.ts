import { showHandoffs } from '../../handoff/events.ts';
import type { Staff } from '../../handoff/queue.ts';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';

/** Anyone may add a note to any conversation, also a resolved one. It claims nothing and interrupts no turn. */
export async function addNote(
  { database, changes }: { database: Database; changes: Changes },
  conversationId: string,
  staff: Staff,
  note: { text: string; requestKey?: string },
): Promise<bigint> {
  // Apart from replies' keys, so that a reply is never dropped as the repeat of a note.
  const requestKey = note.requestKey && `note:${note.requestKey}`;
  const { id } = await database.prisma.$transaction(async (tx) => {
    const [conversation] = await tx.$queryRaw<{ customerId: string }[]>`
      SELECT customer_id AS "customerId" FROM conversations WHERE id = ${conversationId}::uuid FOR NO KEY UPDATE`;
    if (!conversation) throw new UserError(text('There is no such conversation.'), 'not_found');
    const repeated = requestKey && (await tx.message.findFirst({ where: { conversationId, requestKey } }));
    if (repeated) return repeated;
    await showHandoffs(tx, conversationId);
    const written = { author: 'note', status: 'received', staffId: staff.id, staffName: staff.name } as const;
    const masked = maskCardNumbers(note.text);
    return tx.message.create({ data: { ...conversation, ...written, conversationId, text: masked, requestKey } });
  });
  changes.announce(conversationId);
  return id;
}
