import { HANDOFF_REASONS, type HandoffReason } from '../../handoff/reasons.ts';
import type { Conversation } from './queries.ts';

export const LISTS = [
  { id: 'waiting', label: 'Waiting' },
  { id: 'mine', label: 'Mine' },
  { id: 'team', label: 'Team' },
  { id: 'bot', label: 'Bot' },
  { id: 'resolved', label: 'Resolved' },
] as const;

export type List = (typeof LISTS)[number]['id'];

export function listOf({ state, assigneeId }: Conversation, userId: string): List {
  if (state === 'staff') return assigneeId === userId ? 'mine' : 'team';
  return state === 'queued' ? 'waiting' : state;
}

export const customerNumber = ({ channel, customer }: Conversation): string =>
  channel === 'simulator' ? 'No number' : customer.address.replace(/^\w+:/, '');

export const customerName = (conversation: Conversation): string =>
  conversation.customer.name?.trim() || customerNumber(conversation);

export const handoffReason = ({ handoffReason: reason }: Conversation): string =>
  HANDOFF_REASONS[reason as HandoffReason] ?? '';

export function stateLabel({ state, assigneeId, assigneeName }: Conversation, userId: string): string {
  if (state === 'staff') return assigneeId === userId ? 'With you' : `With ${assigneeName}`;
  return { bot: 'With the bot', queued: 'Waiting', resolved: 'Resolved' }[state];
}

/** `sensitive_data` reads as "Sensitive data". */
export const inWords = (name: string): string => name.charAt(0).toUpperCase() + name.slice(1).replaceAll('_', ' ');
