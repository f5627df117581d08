// A rating request or the bot's answer cannot be recalled, so Undo works by waiting before the call is made.
import { navigate } from 'wouter/use-browser-location';
import { api, hasCode } from '../../api/client.ts';
import { readStored, store, storedKeys } from '../../api/storage.ts';
import { t } from '../../texts/index.ts';
import { lastingToast, sharedState } from '../../ui/index.ts';
import { customerName, type List, listOf } from '../labels.ts';
import { type Conversation, refreshInbox } from '../queries.ts';

const UNDO_MS = 6000;
/** Longer than a slow double tap, which the browser reports as two single ones. */
const SECOND_TAP_MS = 1000;

const MOVES = {
  resolve: {
    event: 'resolved',
    done: (name: string, count: number) =>
      t('{count, plural, =1 {Resolved {name}.} other {Resolved # conversations.}}', { name, count }),
    notDone: (name: string) => t('{name} was not resolved.', { name }),
    leftOpen: (name: string) => t('{name} was not resolved before the page closed, and is still open.', { name }),
  },
  release: {
    event: 'released',
    done: (name: string) => t('Gave {name} back to the bot.', { name }),
    notDone: (name: string) => t('{name} was not given back to the bot.', { name }),
    leftOpen: (name: string) =>
      t('{name} was not given back to the bot before the page closed, and is still open.', { name }),
  },
};

export type Move = keyof typeof MOVES;

export interface Target {
  conversation: Conversation;
  /** The customer's last message that the user has seen. */
  seenThrough: string;
}

/** Kept in the browser until it is made or the user has read that it was not: a closing page shows nothing. */
interface Promised {
  move: Move;
  seenThrough: string;
  at: number;
  /** Why the desk refused it. */
  refusal?: string;
}

const STORED = 'pending:';

/** The conversations that are on their way out, each with the list that it leaves. */
export const leaving = sharedState<ReadonlyMap<string, List>>(new Map());
/** True for a moment after a move. The next conversation opens in the same place, so a second tap would resolve it. */
export const justMoved = sharedState(false);
/** One at a time, so that there is no doubt which move Undo takes back. */
let waiting: { ids: string[]; commit(): void; cancel(): void } | undefined;

/** By conversation, the last reply or note that is on its way to the desk. An upload may take longer than Undo lasts. */
export const replying = new Map<string, Promise<void>>();

const forget = (userId: string, id: string): void => store(userId, STORED + id, undefined);
const settle = (id: string): void => leaving.set(new Map([...leaving.get()].filter(([each]) => each !== id)));

/** Stays until it is read, since the user has moved on. */
export function reportFailure(conversation: Conversation, text: string, onRead?: () => void): void {
  lastingToast({
    text,
    failed: true,
    onRead,
    action: { label: t('Open##a conversation, to do'), run: () => navigate(`/inbox/${conversation.id}`) },
  });
}

function describeUndone(conversation: Conversation, { move, refusal }: Promised): string {
  const name = customerName(conversation);
  return refusal ? `${MOVES[move].notDone(name)} ${refusal}` : MOVES[move].leftOpen(name);
}

async function carryOut(userId: string, move: Move, { conversation, seenThrough }: Target): Promise<void> {
  const { id, assigneeId: seenAssignee } = conversation;
  const done = (): void => forget(userId, id);
  try {
    // Only if there is one, since a page that is closing runs nothing later.
    if (replying.has(id)) await replying.get(id);
    await (move === 'resolve'
      ? api('POST /conversations/:id/resolve', { params: { id }, body: { seenThrough, seenAssignee }, keepalive: true })
      : api('POST /conversations/:id/release', { params: { id }, body: { seenAssignee }, keepalive: true }));
    done();
  } catch (error) {
    const promised: Promised = { move, seenThrough, at: Date.now(), refusal: (error as Error).message };
    // A conflict, such as a colleague's claim, is worth repeating after a reload. A lost connection is over by then.
    if (hasCode(error, 'conflict')) store(userId, STORED + id, promised);
    reportFailure(conversation, describeUndone(conversation, promised), done);
  }
  await refreshInbox(id);
  settle(id);
}

/** Takes the conversations off their lists now, and makes the move once Undo has had its few seconds. */
export function moveWithUndo(userId: string, move: Move, targets: Target[], onUndo?: () => void): void {
  const conversations = targets.map(({ conversation }) => conversation);
  const [first] = conversations;
  if (!first) return;
  commitMoves();
  justMoved.set(true);
  setTimeout(() => justMoved.set(false), SECOND_TAP_MS);
  for (const { conversation, seenThrough } of targets)
    store(userId, STORED + conversation.id, { move, seenThrough, at: Date.now() } satisfies Promised);
  leaving.set(new Map([...leaving.get(), ...conversations.map((each) => [each.id, listOf(each, userId)] as const)]));

  function stopWaiting(): void {
    clearTimeout(timer);
    waiting = undefined;
    hideToast();
  }
  function commit(): void {
    stopWaiting();
    for (const target of targets) void carryOut(userId, move, target);
  }
  function cancel(): void {
    stopWaiting();
    for (const { id } of conversations) {
      forget(userId, id);
      settle(id);
    }
  }
  function undo(): void {
    cancel();
    onUndo?.();
  }

  const text = MOVES[move].done(customerName(first), targets.length);
  const hideToast = lastingToast({ text, action: { label: t('Undo'), run: undo } });
  const timer = setTimeout(commit, UNDO_MS);
  waiting = { ids: conversations.map(({ id }) => id), commit, cancel };
}

export const commitMoves = (): void => waiting?.commit();

/** Calls off a move that has not been made yet. */
export function cancelMove(id: string): void {
  if (waiting?.ids.includes(id)) waiting.cancel();
}

async function checkMove(userId: string, id: string, promised: Promised): Promise<void> {
  const { move, seenThrough: cursor } = promised;
  const done = (): void => forget(userId, id);
  try {
    const conversation = await api('GET /conversations/:id', { params: { id } });
    const since = await api('GET /conversations/:id/messages', { params: { id }, query: { cursor, limit: 500 } });
    if (conversation.state === 'resolved' || since.items.some(({ kind }) => kind === MOVES[move].event)) done();
    else reportFailure(conversation, describeUndone(conversation, promised), done);
  } catch (error) {
    // Otherwise the next visit checks again.
    if (hasCode(error, 'not_found')) done();
  }
}

/** Tells the user of any move that a closed page left undone. A recent one may still be another tab's to make. */
export function checkEarlierMoves(userId: string): () => void {
  const timers = storedKeys(userId)
    .filter((key) => key.startsWith(STORED))
    .map((key) => {
      const check = (): void => {
        const [id, promised] = [key.slice(STORED.length), readStored<Promised>(userId, key)];
        if (promised && !leaving.get().has(id)) void checkMove(userId, id, promised);
      };
      const { at = 0 } = readStored<Promised>(userId, key) ?? {};
      return setTimeout(check, at + 2 * UNDO_MS - Date.now());
    });
  return () => timers.forEach(clearTimeout);
}
