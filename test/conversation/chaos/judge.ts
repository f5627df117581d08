// The phones are the judge. Each is judged as soon as its visit is over and the desk owes it nothing, and then forgotten.
import type { Database } from '../../../src/platform/database/database.ts';
import { MINUTE, SECOND } from '../../../src/platform/timing.ts';
import { type Button, type Provider, UNDELIVERABLE } from './providers.ts';

export interface Phone {
  address: string;
  provider: Provider['name'];
  written: string[];
  /** The messages that exactly one answer must repeat, unless a person has them. */
  questions: string[];
  received: string[];
  /** Under the last message that had any. */
  buttons: Button[];
}

interface Wait {
  since: number;
  isMet(): boolean;
  resolve(isMet: boolean): void;
}

interface Logged {
  address: string;
  state: string;
  reason: string | null;
  messages: [author: string, text: string, status: string, errorCode: string | null][];
}

/** Only there to end a hang: a loss shows as soon as the desk owes nothing, however slow the machine. */
const PATIENCE_MS = 10 * MINUTE;
/** Most waits end sooner, and cost no query. */
const ASK_AFTER_MS = 2 * SECOND;

const OF_PHONES = 'aliases a JOIN conversations c ON c.customer_id = a.customer_id';

/** The phones whose messages are all stored, and that are owed no turn and no send. */
const SETTLED = `
  SELECT address FROM unnest($1::text[], $2::int[]) phone (address, written), LATERAL (
    SELECT count(*) FILTER (WHERE author = 'customer') AS stored, count(coalesce(c.due_at, m.due_at)) AS owed
    FROM ${OF_PHONES} JOIN messages m ON m.conversation_id = c.id WHERE a.key = address) desk
  WHERE stored >= written AND owed = 0`;

const LOGGED = `
  SELECT address, desk.* FROM unnest($1::text[]) address, LATERAL (
    SELECT state, handoff_reason AS reason, (
      SELECT json_agg(json_build_array(author, text, status, error_code) ORDER BY m.id)
      FROM ${OF_PHONES} JOIN messages m ON m.conversation_id = c.id WHERE a.key = address) AS messages
    FROM ${OF_PHONES} WHERE a.key = address ORDER BY c.created_at DESC LIMIT 1) desk`;

export const PROMISES_A_PERSON = /a person (on our team|will reply)/i;

const areSame = (one: string[], other: string[]) => one.toSorted().join('\0') === other.toSorted().join('\0');
export const answersTo = ({ received }: Phone, question: string) =>
  received.filter((text) => text.startsWith('Re: ') && text.split('\n')[0].includes(question)).length;

function findFault(phone: Phone, isServed: boolean, { state, reason, messages }: Logged) {
  const textsOf = (rows: Logged['messages']) => rows.map(([, text]) => text);
  if (!areSame(phone.written, textsOf(messages.filter(([author]) => author === 'customer'))))
    return 'the log does not have each message once';
  if (phone.questions.some((question) => answersTo(phone, question) > 1)) return 'a message was answered twice';

  const replies = messages.filter(
    ([author, text]) => (author === 'bot' || author === 'staff') && !text.includes(UNDELIVERABLE.words),
  );
  // Meta has no list to look in, so a send that it never confirmed may or may not have arrived, and a person has it.
  const unconfirmed = replies.filter(([, , status, code]) => status === 'failed' && code === 'unconfirmed');
  const vanished = textsOf(unconfirmed).filter((text) => !phone.received.includes(text));
  if (unconfirmed.length > 0 && phone.provider !== 'Meta') return 'a send was given up without a look';
  // A held reply rightly waits for a customer who never saw its announcement.
  const sent = replies.filter(([, , status]) => status !== 'received' || vanished.length === 0);
  if (!areSame([...phone.received, ...vanished], textsOf(sent))) return 'the phone did not get each reply once';

  if (isServed) return undefined;
  if (state !== 'queued' && state !== 'staff') return 'neither an answer nor a person';
  const wasTold = phone.received.some((text) => PROMISES_A_PERSON.test(text));
  return wasTold || vanished.length > 0 || reason === 'delivery_failed' ? undefined : 'handed over without a word';
}

export function createJudge(database: Database, fault: (text: string) => void) {
  const phones = new Map<string, Phone>();
  const waits = new Map<Phone, Wait>();
  let leaving: { phone: Phone; isServed: boolean; done(): void }[] = [];
  const tally = { customers: 0, replies: 0, answered: 0, cutShort: {} as Record<string, number> };

  /** True once `isMet`. False once nothing more will come. */
  const waitFor = (phone: Phone, isMet: () => boolean) =>
    isMet() || new Promise<boolean>((resolve) => waits.set(phone, { since: Date.now(), isMet, resolve }));

  function endWait(phone: Phone, wait: Wait | undefined) {
    if (!wait || waits.get(phone) !== wait) return;
    waits.delete(phone);
    wait.resolve(wait.isMet());
  }

  async function endIdleWaits() {
    const long = [...waits].filter(([, { since }]) => Date.now() - since > ASK_AFTER_MS);
    const values = [long.map(([{ address }]) => address), long.map(([{ written }]) => written.length)];
    const settled = new Set((await database.query<{ address: string }>(SETTLED, values)).map(({ address }) => address));
    for (const [phone, wait] of long) {
      const isStuck = !settled.has(phone.address) && Date.now() - wait.since > PATIENCE_MS;
      if (isStuck) fault(`${phone.address}: a message was never stored, or is still owed a turn or a send`);
      if (isStuck || settled.has(phone.address)) endWait(phone, wait);
    }
  }

  async function judgeLeaving() {
    const batch = [...leaving];
    const rows = await database.query<Logged>(LOGGED, [batch.map(({ phone }) => phone.address)]);
    const logs = new Map(rows.map((row) => [row.address, row]));
    leaving = leaving.slice(batch.length);
    for (const { phone, isServed, done } of batch) {
      const logged = logs.get(phone.address);
      const found = logged ? findFault(phone, isServed, logged) : 'the log has no such customer';
      if (found) fault(`${found}: ${JSON.stringify({ ...phone, logged })}`);
      const reason = String(logged?.reason);
      if (!isServed) tally.cutShort[reason] = (tally.cutShort[reason] ?? 0) + 1;
      tally.customers += 1;
      tally.replies += phone.received.length;
      tally.answered += phone.questions.filter((question) => answersTo(phone, question) > 0).length;
      phones.delete(phone.address);
      done();
    }
  }

  const settle = async (phone: Phone) => void (await waitFor(phone, () => false));

  return {
    tally,
    waitFor,
    /** Resolves once the desk owes this phone nothing. */
    settle,
    newPhone(address: string, provider: Provider['name']) {
      const phone: Phone = { address, provider, written: [], questions: [], received: [], buttons: [] };
      phones.set(address, phone);
      return phone;
    },
    onPhone(address: string, text: string, buttons: Button[]) {
      const phone = phones.get(address);
      if (!phone) return fault(`${address} was owed nothing, and got: ${text}`);
      phone.received.push(text);
      if (buttons.length > 0) phone.buttons = buttons;
      if (waits.get(phone)?.isMet()) endWait(phone, waits.get(phone));
    },
    /** `isServed`: the customer got all that they came for. Otherwise a person must have them. */
    async judge(phone: Phone, isServed: boolean) {
      await settle(phone);
      await new Promise<void>((done) => leaving.push({ phone, isServed, done }));
    },
    /** Call it every so often. It rejects while the database is down. */
    async look() {
      await endIdleWaits();
      await judgeLeaving();
    },
  };
}

export type Judge = ReturnType<typeof createJudge>;
