import { randomBytes } from 'node:crypto';
import { createInterface } from 'node:readline';
import { Command } from 'commander';
import type { Choice } from '../conversation/channel.ts';
import { listConversations } from '../conversation/log/list.ts';
import { simulatedAddress, simulatedMessage } from '../conversation/simulator.ts';
import { HANDOFF_REASONS, type HandoffReason } from '../handoff/reasons.ts';
import type { Desk } from '../http/desk.ts';
import type { Database } from '../platform/database/database.ts';
import { MINUTE, repeat } from '../platform/timing.ts';
import { waitForEmbeddings } from './wait-for-embeddings.ts';
import { readConfig, withDesk } from './with-desk.ts';

/** The buttons that a phone would show, unless the text lists them already. */
function describeButtons(text: string, choices: Choice[] | null): string {
  if (!choices || text.includes(`1. ${choices[0]?.label}`)) return '';
  return `\n${choices.map(({ label }) => `[${label}]`).join(' ')}`;
}

/** Returns a function that gives the lines which the customer has not seen yet. */
function watchConversation(database: Database, handle: string): () => Promise<string[]> {
  const address = simulatedAddress(handle);
  const since = new Date();
  let seenThrough = 0n;
  let seenState = 'bot';

  return async () => {
    const [conversation] = (await listConversations(database, { aliasKey: address, limit: 1 })).items;
    if (!conversation) return [];
    const replies = await database.prisma.message.findMany({
      where: {
        conversationId: conversation.id,
        author: { in: ['bot', 'staff'] },
        id: { gt: seenThrough },
        createdAt: { gte: since },
      },
      orderBy: { id: 'asc' },
    });
    const lines = replies.map(
      ({ staffName, text, choices }) =>
        `${staffName ?? 'Bot'}: ${text}${describeButtons(text, choices as Choice[] | null)}`,
    );
    const { state, handoffReason, assigneeName } = conversation;
    const changes = {
      queued: `Handoff: ${HANDOFF_REASONS[handoffReason as HandoffReason]}. Answer from the Inbox, or send "reset" to leave the queue.`,
      staff: `${assigneeName} has the conversation.`,
      resolved: 'The conversation is resolved.',
      bot: 'The bot has the conversation again.',
    };
    if (state !== seenState) lines.push(`[${changes[state]}]`);
    [seenThrough, seenState] = [replies.at(-1)?.id ?? seenThrough, state];
    return lines;
  };
}

async function chat(desk: Pick<Desk, 'database' | 'knowledge' | 'intake' | 'idle'>, handle: string): Promise<void> {
  // A first answer by words alone would be a poor one.
  await waitForEmbeddings(desk.knowledge, MINUTE);
  const interactive = Boolean(process.stdin.isTTY);
  const terminal = createInterface({
    input: process.stdin,
    ...(interactive && { output: process.stdout }),
    prompt: 'You: ',
  });
  const readNews = watchConversation(desk.database, handle);
  let shown = Promise.resolve();
  let waitingForInput = true;
  const showNews = (): Promise<void> => {
    shown = shown
      .catch(() => {})
      .then(async () => {
        const lines = await readNews();
        if (lines.length === 0) return;
        console.log(`${interactive ? '\r\x1b[K' : ''}${lines.join('\n')}`);
        if (interactive && waitingForInput) terminal.prompt(true);
      });
    return shown;
  };

  if (interactive) {
    console.log('You are a customer on WhatsApp. Ask a question, or ask for a person. Ctrl-D leaves.');
    terminal.prompt();
  }
  // Staff may answer at any moment.
  const stopWatching = repeat(500, showNews);
  for await (const line of terminal) {
    waitingForInput = false;
    if (line.trim()) await desk.intake.receive(simulatedMessage(handle, line));
    await desk.idle();
    await showNews();
    waitingForInput = true;
    if (interactive) terminal.prompt();
  }
  stopWatching();
  await shown;
}

export const chatCommand = new Command('chat')
  .description('be a customer in the terminal; piped input is one message a line')
  .option('--as <name>', 'carry on as this simulated customer; a number such as +15550100123 is what tools see')
  .action(({ as = randomBytes(4).toString('hex') }: { as?: string }) =>
    // Each line waits for its answer, so there is no burst to wait for.
    withDesk('answer', (desk) => chat(desk, as), { ...readConfig(), burstWaitMs: 0 }),
  );
