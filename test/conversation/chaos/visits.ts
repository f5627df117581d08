// What customers come for. Each visit returns whether they got it all.
import { setTimeout as pause } from 'node:timers/promises';
import type { Database } from '../../../src/platform/database/database.ts';
import type { Dice } from './dice.ts';
import { answersTo, type Judge, type Phone, PROMISES_A_PERSON } from './judge.ts';
import { type Button, LATE_REPLY, UNDELIVERABLE } from './providers.ts';
import { COLOURS, type Shop } from './shop.ts';

export interface Visit {
  phone: Phone;
  /** Writes these messages in a burst, and waits until `isMet` or nothing more will come. */
  say(said: (string | Button)[], isMet: () => boolean): Promise<boolean>;
  /** Calls the staff API, until a replica answers. */
  api(operation: string, body?: object): Promise<number>;
  database: Database;
  dice: Dice;
  batch: number;
  judge: Judge;
  shop: Shop;
  fault(text: string): void;
}

/** Too few for the desk to take a customer who repeats a question for a machine. */
const ROUNDS = 4;
const QUESTIONS = [
  'Where is my parcel',
  'Do you ship to the islands',
  'How long is the warranty',
  'Can I pay on delivery',
  'Is the large tent in stock',
  'When does the shop open',
  'What does the postage cost',
  'Does it come with pegs',
  'How do I wash it',
  'Is there a smaller size',
];

const CONVERSATION = 'SELECT c.id FROM aliases a JOIN conversations c ON c.customer_id = a.customer_id WHERE key = $1';
const CLOSE_WINDOW = `
  WITH aged AS (UPDATE conversations SET last_inbound_at = now() - interval '30 hours' WHERE id = $1 RETURNING customer_id)
  UPDATE customers SET last_inbound_at = now() - interval '30 hours' WHERE id = (SELECT customer_id FROM aged)`;

const FAILED = "SELECT id FROM messages WHERE conversation_id = $1 AND author = 'staff' AND status = 'failed'";

async function query({ database }: Visit, text: string, value: string) {
  for (;;) {
    const rows = await database.query<{ id: string }>(text, [value]).catch(() => pause(1000, undefined));
    if (rows) return rows[0]?.id;
  }
}

const heard = ({ received }: Phone, pattern: RegExp) => received.some((text) => pattern.test(text));
const buttonOr = ({ buttons }: Phone, title: string) => buttons.find((button) => button.title === title) ?? title;
const tagged = ({ address, written }: Phone, text: string, ahead = 0) =>
  `${text} <${address.slice(-7)}-${written.length + ahead}>`;

function ask({ phone, say }: Visit, said: (string | Button)[]) {
  const questions = said.map((each) => (typeof each === 'string' ? each : each.title));
  phone.questions.push(...questions);
  return say(said, () => questions.every((question) => answersTo(phone, question) > 0));
}

async function questions(visit: Visit) {
  const { phone, dice, batch } = visit;
  const burst = () => (phone.provider === 'Meta' ? (dice(4) ? 1 + dice(batch) : 1) : dice(4) ? 1 : 2 + dice(2));
  for (let round = 0; round < ROUNDS && !heard(phone, PROMISES_A_PERSON); round += 1) {
    const said = Array.from({ length: burst() }, (_, at) => tagged(phone, QUESTIONS[dice(QUESTIONS.length)], at));
    if (!(await ask(visit, said))) return false;
  }
  return !heard(phone, PROMISES_A_PERSON);
}

async function buttons(visit: Visit) {
  const { phone, dice, fault } = visit;
  if (!(await ask(visit, [tagged(phone, 'Which colours do you have')]))) return false;
  if (phone.buttons.length === 0 && !heard(phone, PROMISES_A_PERSON)) fault(`${phone.address} got no buttons`);
  return ask(visit, [buttonOr(phone, COLOURS[dice(2)])]);
}

/** Asks, confirms by a word or a tap, and has staff approve twice at once where that is needed. */
async function action(visit: Visit, tool: 'cancel' | 'refund' | 'book') {
  const { phone, say, api, dice, judge, shop, fault } = visit;
  const order = `order${phone.address.slice(-7)}`;
  const isReported = () => heard(phone, /^(Result: HTTP 200|Done:)/);
  const awaitsApproval = () => heard(phone, /has to approve/);

  if (!(await say([`${tool} ${order}`], () => heard(phone, /Reply \*yes\*/)))) return false;
  if (tool !== 'refund') shop.allowed.add(order);
  await say([dice(2) ? 'yes' : buttonOr(phone, 'Yes')], () => phone.received.length > 1);
  // Twilio's list does not say which request a tap belongs to, so one that was caught up confirms nothing.
  if (phone.provider === 'Twilio' && heard(phone, /^Re: Yes$/)) return !shop.changed.has(order);

  if (awaitsApproval()) {
    const approval = `POST /conversations/${await query(visit, CONVERSATION, phone.address)}/approval`;
    shop.allowed.add(order);
    await Promise.all([1, 2].map(() => api(approval, { approve: true })));
    await judge.waitFor(phone, isReported);
  }
  if (isReported() && !shop.changed.has(order)) fault(`${order} was reported as changed, and is not`);
  return isReported();
}

/** Staff answer after the 24-hour window has closed, so their reply waits until the customer writes again. */
async function heldReply(visit: Visit) {
  const { phone, say, api, judge, fault } = visit;
  if (!(await say(['I want to talk to a person'], () => heard(phone, PROMISES_A_PERSON)))) return false;
  await judge.settle(phone);
  const id = await query(visit, CONVERSATION, phone.address);
  await query(visit, CLOSE_WINDOW, id);

  const text = tagged(phone, 'Sorry for the wait');
  const status = await api(`POST /conversations/${id}/messages`, { text, hold: true, requestKey: 'late' });
  if (status !== 201) fault(`${phone.address}: holding a reply got ${status}`);
  if (!(await judge.waitFor(phone, () => phone.received.includes(LATE_REPLY.text)))) return false;
  if (phone.received.includes(text)) fault(`${phone.address} got a reply outside the window`);
  return say(['ok'], () => phone.received.includes(text));
}

/** Staff resolve as soon as they have written. If the reply then fails, the customer must have a person again. */
async function replyAndResolve(visit: Visit) {
  const { phone, say, api, dice, judge, fault } = visit;
  if (!(await say(['I want to talk to a person'], () => heard(phone, PROMISES_A_PERSON)))) return false;
  const id = await query(visit, CONVERSATION, phone.address);
  const willFail = dice(3) === 0;
  const text = tagged(phone, willFail ? UNDELIVERABLE.words : 'Your parcel leaves today');
  const status = await api(`POST /conversations/${id}/messages`, { text, requestKey: 'last' });
  if (status !== 201) fault(`${phone.address}: a reply got ${status}`);
  await api(`POST /conversations/${id}/resolve`, {});

  // Until Meta has reported the failure, the desk seems to owe nothing.
  for (let looks = 0; willFail && looks < 600 && !(await query(visit, FAILED, id)); looks += 1) await pause(500);
  return judge.waitFor(phone, () => phone.received.includes(text));
}

export const VISITS = {
  buttons,
  actions: (visit: Visit) => action(visit, 'cancel'),
  approvals: (visit: Visit) => action(visit, 'refund'),
  'MCP actions': (visit: Visit) => action(visit, 'book'),
  'held replies': heldReply,
  'replies that resolve': replyAndResolve,
  questions,
};
