import { storedLine } from '../../handoff/events.ts';
import { HANDOFF_REASONS } from '../../handoff/reasons.ts';
import type { Prisma } from '../../platform/database/database.ts';
import { text } from '../../platform/texts/text.ts';
import { DAY, HOUR, MINUTE, SECOND } from '../../platform/timing.ts';
import { builtInNotice } from '../../settings/wording.ts';
import type { Line, Script } from './script.ts';

type Row = Omit<Prisma.MessageCreateManyInput, 'conversationId' | 'customerId'> & { createdAt: Date };
type HandoffLine = Extract<Line, { handoff: unknown }>;

export interface Played {
  messages: Row[];
  handoffs: Prisma.HandoffCreateWithoutConversationInput[];
  conversation: Omit<Prisma.ConversationCreateManyInput, 'customerId' | 'channel'>;
}

const MODEL = 'gpt-6-luna';
const NOT_DELIVERED = {
  status: 'failed',
  errorCode: '63018',
  error: String(text('Our number went over WhatsApp’s sending rate.')),
} as const;

function handoffOf(
  { handoff: reason, summary, flags, topic, priority, why }: HandoffLine,
  at: Date,
): Played['handoffs'][0] {
  const steps = { summary: { summary }, flags: { flags }, topic: { topic }, routing: { priority, routingReason: why } };
  const create = Object.entries(steps).map(([name, findings]) => ({ name, findings, status: 'done', createdAt: at }));
  return { reason, createdAt: at, announcedAt: at, inTranscript: true, triageSteps: { create } };
}

/** The rows that the desk would have written, had the script happened. Times and token counts follow from its text. */
export function play(script: Script, now: number): Played {
  const { language, state, staff: staffName, rating } = script;
  const byStaff = { staffId: `sample:${staffName}`, staffName };
  let clock = now - script.hoursAgo * HOUR;
  const conversation: Played['conversation'] = { state, memory: { language }, createdAt: new Date(clock) };
  const played: Played = { messages: [], handoffs: [], conversation };

  function add(afterMs: number, row: Omit<Row, 'createdAt' | 'status'> & Partial<Row>): Date {
    clock += afterMs;
    const createdAt = new Date(clock);
    const isOutbound = row.author === 'bot' || row.author === 'staff';
    played.messages.push({ status: isOutbound ? 'read' : 'received', ...row, createdAt });
    if (isOutbound || row.author === 'customer') conversation.lastMessageAt = createdAt;
    return createdAt;
  }

  function answer({ bot: text, articles: articleIds, answered, mood, failed }: Extract<Line, { bot: unknown }>): void {
    const latencyMs = 1500 + text.length * 7;
    const usage = {
      model: MODEL,
      inputTokens: 780 + played.messages.length * 45 + (text.length % 90),
      outputTokens: 24 + Math.ceil(text.length / 4),
    };
    add(latencyMs, {
      author: 'bot',
      kind: 'answer',
      text,
      articleIds,
      answered,
      mood,
      latencyMs,
      ...usage,
      ...(failed && NOT_DELIVERED),
    });
  }

  function handOver(line: HandoffLine): void {
    const { handoff: handoffReason, topic, priority } = line;
    if (handoffReason !== 'delivery_failed')
      add(SECOND, { author: 'bot', kind: 'handoff', text: builtInNotice('handoff', language) });
    const queuedAt = add(0, { author: 'system', kind: 'queued', text: HANDOFF_REASONS[handoffReason] });
    played.handoffs.push(handoffOf(line, queuedAt));
    Object.assign(conversation, { handoffReason, queuedAt, topic, priority });
  }

  function reply(said: string): void {
    if (!conversation.assigneeId) {
      add((2 + (said.length % 17)) * MINUTE, {
        author: 'system',
        kind: 'claimed',
        ...storedLine(text('{name} took the conversation', { name: staffName ?? '' })),
        ...byStaff,
      });
      Object.assign(conversation, { assigneeId: byStaff.staffId, assigneeName: staffName });
    }
    add(said.length * 500, { author: 'staff', text: said, ...byStaff });
  }

  function resolve(): void {
    if (!staffName) return void Object.assign(conversation, { resolution: 'quiet', resolvedAt: new Date(clock + DAY) });
    const resolvedAt = add(MINUTE, {
      author: 'system',
      kind: 'resolved',
      ...storedLine(text('{name} resolved the conversation', { name: staffName })),
      ...byStaff,
    });
    Object.assign(conversation, { resolution: 'staff', resolvedAt });
    if (!rating) return;
    Object.assign(conversation, { rating, ratingAskedAt: resolvedAt });
    add(0, { author: 'bot', kind: 'ratingRequest', text: builtInNotice('ratingRequest', language) });
    add(2 * MINUTE, { author: 'customer', kind: 'rating', text: String(rating) });
    add(SECOND, { author: 'bot', kind: 'ratingThanks', text: builtInNotice('ratingThanks', language) });
  }

  for (const [index, line] of script.lines.entries()) {
    if ('customer' in line)
      add(index && 10 * SECOND + line.customer.length * 400, { author: 'customer', text: line.customer });
    else if ('bot' in line) answer(line);
    else if ('handoff' in line) handOver(line);
    else if ('staff' in line) reply(line.staff);
    else add(MINUTE, { author: 'note', text: line.note, ...byStaff });
  }
  if (state === 'resolved') resolve();
  return played;
}
