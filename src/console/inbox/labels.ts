import type { HandoffReason } from '../../handoff/reasons.ts';
import type { ChannelName } from '../../platform/channels.ts';
import { t } from '../texts/index.ts';
import type { Conversation } from './queries.ts';

export const TABS = [
  { id: 'waiting', label: t('Waiting') },
  { id: 'mine', label: t('Mine') },
  { id: 'team', label: t('Team##a list') },
  { id: 'bot', label: t('Bot') },
  { id: 'resolved', label: t('Resolved##a list') },
] as const;

export type List = (typeof TABS)[number]['id'] | 'snoozed';

export const LISTS: List[] = [...TABS.map(({ id }) => id), 'snoozed'];

export const conversationHref = (id: string, list: List): string => `/inbox/${id}?list=${list}`;

export function listOf({ state, assigneeId, snoozed }: Conversation, userId: string): List {
  if (state !== 'staff') return state === 'queued' ? 'waiting' : state;
  if (assigneeId !== userId) return 'team';
  return snoozed ? 'snoozed' : 'mine';
}

interface WithCustomer {
  channel: string;
  customer: { name: string | null; address: string };
}

export const customerNumber = ({ channel, customer }: WithCustomer): string =>
  channel === 'simulator' ? t('No number') : customer.address.replace(/^\w+:/, '');

export const customerName = (conversation: WithCustomer): string =>
  conversation.customer.name?.trim() || customerNumber(conversation);

const CHANNEL_LABELS: Record<ChannelName, string> = {
  whatsapp: 'WhatsApp',
  simulator: t('Simulator'),
  sample: t('Sample'),
};

export const channelLabel = (channel: string): string => CHANNEL_LABELS[channel as ChannelName] ?? channel;

export const PRIORITY_LABELS: Record<Conversation['priority'], string> = {
  urgent: t('Urgent'),
  high: t('High##a priority'),
  normal: t('Normal'),
  low: t('Low##a priority'),
};

export const REASON_LABELS: Record<HandoffReason, string> = {
  request: t('The customer asked for a person'),
  keyword: t('The customer used one of your keywords'),
  model: t('The bot judged that a person is needed'),
  frustration: t('The customer was frustrated more than once'),
  unanswered: t('The bot could not answer two questions in a row'),
  file: t('The customer sent a file, an order or a form'),
  model_failed: t('No model could answer'),
  action_failed: t('An action that the customer confirmed may not have gone through'),
  turn_failed: t('The bot failed on this message again and again'),
  delivery_failed: t('A reply could not be delivered'),
  window_closed: t('The message reached the desk over 24 hours late, so only a template can answer it'),
  loop: t('The same message keeps coming, so another machine may be answering'),
  reply_limit: t('The bot has reached its daily limit of replies to this customer'),
  approval: t('An action that the customer confirmed waits for approval'),
  unhelped: t('The bot could not help, and the customer went quiet'),
  ticket: t('The customer wants something done'),
  abandoned: t('The customer waited too long for the member of staff who had it'),
  transfer: t('Staff put it back in the queue'),
};

export const handoffReason = ({ handoffReason: reason }: Conversation): string =>
  REASON_LABELS[reason as HandoffReason] ?? '';

export function stateLabel({ state, assigneeId, assigneeName }: Conversation, userId: string): string {
  if (state === 'staff') return assigneeId === userId ? t('With you') : t('With {name}', { name: assigneeName });
  return { bot: t('With the bot'), queued: t('Waiting'), resolved: t('Resolved##a conversation') }[state];
}
