import { maskCardNumbers } from '../../language/card-numbers.ts';
import { readSmallTalk } from '../../language/small-talk.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database } from '../../platform/database/database.ts';
import { hasTrait } from '../../platform/message-kinds.ts';
import { truncate } from '../../platform/text.ts';
import { MINUTE, SECOND } from '../../platform/timing.ts';
import type { Inbound, Outlet } from '../channel.ts';
import { isTapId } from '../channel.ts';
import { readCommand, readOrdinaryWord } from '../dialogue/commands.ts';
import type { History } from '../dialogue/model/history.ts';
import { isParting, readRating } from '../rating.ts';
import { callSql } from '../sql-calls.ts';
import type { Runner } from '../turn/runner.ts';
import { LEASE_MS, type Turn } from '../types.ts';
import type { Limiter } from './limit.ts';
import { isVerdict, isWordless } from './wordless.ts';

export interface Intake {
  /** Stores a message and starts its turn. Rejects only if the message could not be stored. */
  receive(inbound: Inbound, outlet?: Outlet): Promise<void>;
  /** As `receive`, for a caller with more to store before the bot looks. The returned function starts the turn. */
  hold(inbound: Inbound): Promise<() => void>;
  /** Stores messages, oldest first, and gives each customer one turn for all of theirs. One that fails stops no other customer's. */
  receiveAll(messages: Inbound[]): Promise<void>;
}

interface Parts {
  database: Database;
  changes: Changes;
  history: History;
  limiter: Limiter;
  runner: Runner;
}

const LONGEST_ADVERT = 1500;
/** A message that took longer to reach us is late, and is dated by its own time. */
const PROMPT_MS = 10 * SECOND;

const ageOf = ({ sentAt }: Inbound): number => (sentAt ? Date.now() - sentAt.getTime() : 0);

/** Every channel's way in. Returns the turn that is now owed, or nothing for a duplicate or a deleted message. */
export async function storeMessage(database: Database, inbound: Inbound): Promise<Turn | undefined> {
  const mayCommand = inbound.files.length === 0 && !isTapId(inbound.tapped ?? '');
  const ownCommand = mayCommand && !inbound.handledKeyword ? readCommand(inbound.text) : undefined;
  const command = inbound.handledKeyword ?? ownCommand;
  const wordless = isWordless(inbound);
  const said = wordless && !isVerdict(inbound.text) ? 'reaction' : 'text';
  const smallTalk = inbound.files.length === 0 ? readSmallTalk(inbound.text) : undefined;
  const turn = await callSql(database, 'store_message', inbound.address, {
    channel: inbound.channel,
    external_id: inbound.externalId,
    phone_key: inbound.phoneKey,
    hidden_key: inbound.hiddenKey,
    address: inbound.address,
    sender: inbound.sender,
    name: inbound.name && maskCardNumbers(inbound.name),
    kind: inbound.handledKeyword || inbound.notOurs ? 'handled' : (ownCommand ?? said),
    text: maskCardNumbers(inbound.text),
    files: inbound.files.map((file) => ({ ...file, name: file.name && maskCardNumbers(file.name) })),
    quotes: inbound.quotes,
    tapped: inbound.tapped,
    advert: inbound.advert && maskCardNumbers(truncate(inbound.advert, LONGEST_ADVERT)),
    sent_at: inbound.sentAt,
    late_from: ageOf(inbound) > PROMPT_MS ? inbound.sentAt : undefined,
    // Consent changes in the same commit as the message, whatever then becomes of its turn.
    opts_out: command === 'stop' || command === 'start' ? command === 'stop' : undefined,
    ordinary_word: ownCommand === 'stop' ? readOrdinaryWord(inbound.text) : undefined,
    rating: inbound.files.length > 0 ? undefined : readRating(inbound.text),
    is_parting: isParting(smallTalk?.kind),
    is_wordless: wordless,
    is_small_talk: wordless || Boolean(smallTalk),
    lease_ms: LEASE_MS,
  });
  return turn ?? undefined;
}

export function createIntake({ database, changes, history, limiter, runner }: Parts): Intake {
  async function store(inbound: Inbound): Promise<Turn | undefined> {
    const turn = await storeMessage(database, inbound);
    if (turn) changes.announce(turn.conversationId);
    return turn;
  }

  /** Marks a message that is over the rate limit. The mark is stored, so that a turn on any replica sees it. */
  async function applyLimit(turn: Turn, externalId: string): Promise<void> {
    const message = turn.unanswered.find((each) => each.externalId === externalId);
    const kind = message?.kind ?? 'text';
    if (turn.customer.optedOut || !hasTrait(kind, 'countsToLimit')) return;
    if (kind === 'text' && turn.state !== 'bot' && turn.state !== 'queued') return;
    history.prefetch(turn);
    const mark = await limiter(turn.customer.id);
    if (!mark) return;
    await database.query('UPDATE messages SET kind = $2 WHERE external_id = $1', [externalId, mark]);
    if (message) message.kind = mark;
  }

  async function receiveFromOne(messages: Inbound[]): Promise<void> {
    let newest: Turn | undefined;
    for (const inbound of messages) {
      const turn = await store(inbound);
      // Messages that piled up during an outage arrive together, but were not written too fast.
      if (turn && ageOf(inbound) < MINUTE) await applyLimit(turn, inbound.externalId).catch(() => {});
      newest = turn ?? newest;
    }
    if (newest) runner.start(newest);
  }

  async function hold(inbound: Inbound, outlet?: Outlet): Promise<() => void> {
    const turn = await store(inbound);
    if (!turn) return () => outlet?.close();
    // The message is safe by now, and a limit that cannot be applied is no reason to leave it unanswered.
    await applyLimit(turn, inbound.externalId).catch(() => {});
    return () => runner.start(turn, outlet);
  }

  return {
    hold,
    async receive(inbound, outlet): Promise<void> {
      const startTurn = await hold(inbound, outlet);
      startTurn();
    },
    async receiveAll(messages): Promise<void> {
      const results = await Promise.allSettled([...groupByAddress(messages)].map(receiveFromOne));
      const failure = results.find((result) => result.status === 'rejected');
      if (failure) throw failure.reason;
    },
  };
}

function groupByAddress(messages: Inbound[]): Iterable<Inbound[]> {
  const groups = new Map<string, Inbound[]>();
  for (const message of messages) groups.set(message.address, [...(groups.get(message.address) ?? []), message]);
  return groups.values();
}
