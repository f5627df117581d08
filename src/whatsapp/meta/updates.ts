// A webhook's body, read once into the things that the desk does about it.

import { z } from 'zod';
import type { Aside, Inbound, Party, Progress } from '../../conversation/channel.ts';
import { REAL_CHANNEL } from '../../platform/channels.ts';
import { SECOND } from '../../platform/timing.ts';
import { keysOf } from '../address.ts';
import { contentSchema, joined, readContent } from './content.ts';
import { listOf, maybe, text } from './loose.ts';
import { failureOf } from './progress.ts';

const identifier = text.transform((id) => (id && id.length <= 300 ? id : undefined));

const messageSchema = contentSchema.extend({
  id: identifier,
  timestamp: text,
  from: identifier,
  from_user_id: identifier,
  to: identifier,
  to_user_id: identifier,
  group_id: text,
  context: maybe(z.object({ id: identifier, referred_product: maybe(z.object({ product_retailer_id: text })) })),
  referral: maybe(z.object({ headline: text, body: text, source_url: text })),
  reaction: maybe(z.object({ message_id: identifier, emoji: text })),
  edit: maybe(z.object({ original_message_id: identifier, message: maybe(contentSchema) })),
  revoke: maybe(z.object({ original_message_id: identifier })),
  system: maybe(z.object({ body: text, wa_id: identifier, user_id: identifier, previous_user_id: identifier })),
});
const contactSchema = z.object({
  wa_id: identifier,
  user_id: identifier,
  profile: maybe(z.object({ name: text, username: text })),
});
const statusSchema = z.object({
  id: identifier,
  status: text,
  biz_opaque_callback_data: text,
  errors: listOf(z.object({ code: text, error_data: maybe(z.object({ details: text })) })),
});
const listsSchema = z.object({ contacts: listOf(contactSchema), messages: listOf(messageSchema) });
const valueSchema = listsSchema.extend({
  metadata: maybe(z.object({ phone_number_id: text, display_phone_number: text })),
  message_echoes: listOf(messageSchema),
  statuses: listOf(statusSchema),
  errors: listOf(z.object({ code: text })),
  standby: maybe(listsSchema),
});
const changeSchema = z.object({ field: z.string(), value: valueSchema });
const bodySchema = maybe(z.object({ entry: listOf(z.object({ changes: listOf(changeSchema) })) }));

type Message = z.infer<typeof messageSchema>;
type Contact = z.infer<typeof contactSchema>;
export type Change = z.infer<typeof changeSchema>;

export type Update =
  | { type: 'message'; inbound: Inbound }
  | { type: 'aside'; aside: Aside }
  | { type: 'status'; progress: Progress; messageId: number | undefined }
  /** It names no customer, or has no id. */
  | { type: 'unreadable' };

/** Marked as ours, since another system on the same number may put its own numbers there. */
export const callbackData = (messageId: number): string => `deskhand:${messageId}`;

/** `history` is left out: chats from before the desk stay on the phone, and are never answered. */
const FIELDS = ['messages', 'standby', 'smb_message_echoes'];

let compiledBodySchema: typeof bodySchema | undefined;

export function readChanges(body: unknown): Change[] {
  // Compiling takes a tenth of a second or more, which a process that gets no webhook from Meta should not pay.
  compiledBodySchema ??= z.compile(bodySchema);
  const entries = compiledBodySchema.parse(body)?.entry ?? [];
  return entries.flatMap(({ changes }) => changes.filter(({ field }) => FIELDS.includes(field)));
}

/** The number is kept as Meta spells it, since that is the spelling that it delivers to. */
function partyOf(number: string | undefined, userId: string | undefined): Party | undefined {
  const digits = /^\+?(\d+)$/.exec(number ?? '')?.[1];
  const hidden = userId ?? (digits ? undefined : number);
  const hiddenKey = hidden && `whatsapp:${hidden}`;
  if (digits) return { ...keysOf(digits), hiddenKey, address: `whatsapp:+${digits}` };
  return hiddenKey ? { hiddenKey, address: hiddenKey } : undefined;
}

function findContact(contacts: Contact[], number?: string, userId?: string): Contact | undefined {
  if (!number && !userId) return contacts.length === 1 ? contacts[0] : undefined;
  return contacts.find(({ user_id, wa_id }) => (userId && user_id ? user_id === userId : number && wa_id === number));
}

function timeOf({ timestamp }: Message): Date {
  const at = Number(timestamp) * SECOND;
  return new Date(at > 0 ? Math.min(at, Date.now()) : Date.now());
}

/** What a message does if it says nothing itself. Undefined if it does say something, and null if it does nothing. */
function readAside({ type, reaction, edit, revoke, system, interactive }: Message): Aside['event'] | null | undefined {
  if (type === 'reaction') {
    return reaction?.emoji ? { kind: 'reaction', text: reaction.emoji, about: reaction.message_id } : null;
  }
  if (type === 'edit') {
    return edit?.message ? { kind: 'edit', ...readContent(edit.message), about: edit.original_message_id } : null;
  }
  if (type === 'revoke') return { kind: 'revoke', about: revoke?.original_message_id };
  if (type === 'system') {
    return { kind: 'identity', text: system?.body, becomes: partyOf(system?.wa_id, system?.user_id) };
  }
  // The customer has only opened the chat, or answered a request to call that is not the desk's.
  return type === 'request_welcome' || interactive?.type === 'call_permission_reply' ? null : undefined;
}

function readMessage(message: Message, contacts: Contact[], sender: string, field: string): Update[] {
  const { id: externalId, context, referral, system } = message;
  const isEcho = field === 'smb_message_echoes';
  const [number, userId] = isEcho
    ? [message.to, message.to_user_id]
    : [message.from, system?.previous_user_id ?? message.from_user_id];
  const contact = findContact(contacts, number, userId);
  const party = partyOf(number ?? contact?.wa_id, userId ?? contact?.user_id);
  if (!externalId || !party) return [{ type: 'unreadable' }];

  const event = readAside(message);
  if (event === null) return [];
  const common = { channel: REAL_CHANNEL, externalId, ...party, sender, sentAt: timeOf(message) } as const;
  if (event || isEcho) {
    const echo = { kind: 'echo', ...readContent(message) } as const;
    return [{ type: 'aside', aside: { ...common, author: isEcho ? 'staff' : 'customer', event: event ?? echo } }];
  }
  const product = context?.referred_product?.product_retailer_id;
  const inbound: Inbound = {
    name: contact?.profile?.name ?? contact?.profile?.username,
    quotes: product ? undefined : context?.id,
    advert:
      joined([referral?.headline, referral?.body, referral?.source_url, product && `Product ${product}`]) || undefined,
    // A private reply to something said in a group would come from nowhere.
    notOurs: field === 'standby' || message.group_id !== undefined,
    ...common,
    ...readContent(message),
  };
  return [{ type: 'message', inbound }];
}

function readStatus({ id: externalId, status, errors, ...rest }: z.infer<typeof statusSchema>): Update[] {
  if (!externalId) return [];
  const messageId = Number(/^deskhand:(\d{1,15})$/.exec(rest.biz_opaque_callback_data ?? '')?.[1]) || undefined;
  const reported = (progress: Progress): Update[] => [{ type: 'status', progress, messageId }];
  if (status === 'failed') {
    const [error] = errors;
    return reported({ externalId, status, failure: failureOf(Number(error?.code), error?.error_data?.details) });
  }
  if (status === 'played') return reported({ externalId, status: 'read' });
  return status === 'sent' || status === 'delivered' || status === 'read' ? reported({ externalId, status }) : [];
}

export function readUpdates({ field, value }: Change, sender: string): Update[] {
  const { contacts, messages } = (field === 'standby' && value.standby) || value;
  const written = field === 'smb_message_echoes' ? value.message_echoes : messages;
  return [
    ...written.flatMap((message) => readMessage(message, contacts, sender, field)),
    ...value.statuses.flatMap(readStatus),
  ];
}
