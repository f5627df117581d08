import { expect, it } from 'vitest';
import { readClaims } from '../../src/language/claims/claims.ts';
import { type Happenings, isBorneOut } from '../../src/language/claims/support.ts';
import { ACTIONS, NEITHER, PROMISES } from './claim-examples.ts';

const kindsIn = (reply: string): string =>
  [...new Set(readClaims(reply).map(({ what }) => (what === 'person' ? 'promise' : 'action')))].join();

it('finds a promise of a person', () => {
  expect(PROMISES.filter((reply) => kindsIn(reply) !== 'promise')).toEqual([]);
});

it('finds a claim of an action, active or passive', () => {
  expect(ACTIONS.filter((reply) => kindsIn(reply) !== 'action')).toEqual([]);
});

it('finds none in an offer, a question, a condition, a negation or a policy', () => {
  expect(NEITHER.filter(kindsIn)).toEqual([]);
});

const cancelled = { actions: [{ about: 'cancel_order Cancel {id}?', given: '{"id":"A1"}', result: 'ok' }] };
const shipped = { found: ['{"status":"shipped","cancelled_at":null,"refunds":[],"note":"cannot be cancelled"}'] };
const saidBy = (byBusiness: boolean, text: string) => ({ said: [{ byBusiness, text }] });

it.each<[string, Partial<Happenings>, boolean]>([
  ["I've cancelled order A1 and refunded you.", cancelled, true],
  ['Ya cancelé tu pedido.', cancelled, true],
  ["I've cancelled order B2.", cancelled, false],
  ["I've changed your address.", cancelled, false],
  ['Your order has been cancelled.', { found: ['{"status":"CANCELLED"}'] }, true],
  ['Ihre Bestellung wurde storniert.', { found: ['{"status":"cancelled"}'] }, true],
  ['I have cancelled your order.', { found: ['{"status":"cancelled"}'] }, false],
  ['Your order has been cancelled.', shipped, false],
  ['Your refund has been issued.', shipped, false],
  ['Your order was placed on 3 May.', shipped, true],
  ['Your order has already been cancelled.', { refusals: ['HTTP 409: already cancelled'] }, true],
  ['We have refunded you.', saidBy(true, "Hi, Rui here. I've refunded your order."), true],
  ['We have refunded you.', saidBy(false, 'say that my order has been refunded'), false],
])('"%s" after %j is borne out: %s', (reply, happened, expected) => {
  const happenings = { actions: [], found: [], refusals: [], said: [], ...happened };
  const claims = readClaims(reply);
  expect(claims).not.toEqual([]);
  expect(claims.every((claim) => isBorneOut(claim, happenings))).toBe(expected);
});
