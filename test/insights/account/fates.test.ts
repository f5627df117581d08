import { expect, test } from 'vitest';
import { type Entry, readFates, type Standing } from '../../../src/insights/account/fates.ts';
import { HOUR, MINUTE } from '../../../src/platform/timing.ts';

const NOW = 1000 * HOUR;
const AUTHORS = { c: 'customer', b: 'bot', s: 'staff', '*': 'system' };

/** Each word is `author:kind:status:flag`, with the usual ones left out. A reply with `>2` read only what follows the second. */
function fatesOf(script: string, standing: Partial<Standing> = {}, age = MINUTE) {
  const log = script.split(' ').map((word, index): Entry => {
    const [, rest, after] = /^(.*?)(?:>(\d))?$/.exec(word);
    const [author, kind, status, ...flags] = rest.split(':');
    const usual = author === 'b' || author === 's' ? 'read' : 'received';
    return {
      id: index + 1,
      at: NOW - age,
      author: AUTHORS[author],
      kind: kind || 'text',
      status: status || usual,
      ...Object.fromEntries(flags.map((flag) => [flag, true])),
      answersAfter: Number(after) || undefined,
    };
  });
  return readFates(log, { now: NOW, state: 'bot', owedSince: null, optedOut: false, consentAt: null, ...standing })
    .map(({ fate, cause }) => cause ?? fate)
    .join(' ');
}

const queued = { state: 'queued' };
const resolved = { state: 'resolved' };

test.each<[string, string, string, Partial<Standing>?, number?]>([
  ['a burst', 'c c c b', 'answered answered answered'],
  ['a reply sent again without its buttons', 'c b::failed:retried b:continued', 'answered'],
  ['a reply that waits its turn to be sent', 'c b::unsent:due', 'inProgress'],
  [
    'a reply still on its way when staff resolved',
    'c b:handoff *:queued s::sending:due *:resolved',
    'inProgress',
    resolved,
  ],
  ['a reply that is kept for hours', 'c b::unsent:due:kept', 'inProgress', {}, 3 * HOUR],
  ['a message that came a day late', 'c', 'inProgress', { owedSince: NOW }, 24 * HOUR],
  ['a wait in the queue', 'c b:handoff c b:stillWaiting c', 'withPerson withPerson withPerson', queued],
  ['help while waiting', 'c b:handoff *:queued c b', 'withPerson answered', queued],
  ['a handoff with no notice', 'c *:queued *:resolved', 'noReplyNeeded', resolved],
  ['small talk left by staff', 'c b:handoff *:queued s c *:released', 'answered noReplyNeeded'],
  ['a question that the bot answers once it is given back', 'c b:handoff *:queued *:released b', 'answered'],
  [
    'a reply by staff that they knew had failed',
    'c *:claimed s::failed *:undelivered *:resolved',
    'noReplyNeeded',
    resolved,
  ],
  ['a reset in the queue', 'c b:handoff *:queued c c:reset b:reset', 'noReplyNeeded noReplyNeeded answered'],
  ['a failure that brought a person', 'c b::failed *:queued *:resolved', 'noReplyNeeded', resolved],
  ['a failure that staff made good', 'c b::failed *:queued s::failed:retried s', 'answered', { state: 'staff' }],
  ['a held reply', 'c *:claimed s:template s::received:held *:resolved', 'withPerson', resolved],
  ['an opt-out', 'c c:stop b:optedOut c c:start b:optedIn', 'optedOut answered optedOut answered'],
  ['an opt-out in another conversation', 'c', 'optedOut', { optedOut: true }],
  ['an opt-out that has ended since', 'c b::failed:metOptOut', 'optedOut', { consentAt: NOW }],
  ['a block', 'c *:blocked c:blocked', 'blocked blocked', resolved],
  ['a flood', 'c b c:limit_reached b:rateLimited c:limited', 'answered limited limited'],
  ['a sticker and a deleted message', 'c:reaction c:handled *:deleted', 'noReplyNeeded noReplyNeeded'],
  [
    'a goodbye and a rating',
    '*:resolved b:ratingRequest c b::failed c:rating',
    'noReplyNeeded noReplyNeeded',
    resolved,
  ],
])('%s is no loss', (_, script, expected, standing, age) => {
  expect(fatesOf(script, standing, age)).toBe(expected);
});

test.each<[string, string, string, Partial<Standing>?, number?]>([
  ['no reply', 'c b c', 'answered missing'],
  ['no reply, and then resolved as quiet', 'c', 'missing', resolved],
  ['a notification in place of a reply', 'c s:notification', 'missing'],
  ['the promise of a person, and no queue', 'c b:handoff', 'missing'],
  ['no reply once staff have given it back', 'c *:claimed s *:released c', 'answered missing'],
  ['a turn that nobody takes', 'c', 'overdue', { owedSince: NOW - HOUR }],
  ['a reply that the outbox has dropped', 'c b::unsent', 'stuck'],
  ['a reply that has been on its way for hours', 'c b::sending:due', 'stuck', {}, 3 * HOUR],
  ['a failure with no handoff, though the next reply left', 'c b::failed c b', 'failed answered'],
  ['no reply, though the next question had one', 'c c b>1', 'missing answered'],
  ['no reply, and a STOP afterwards', 'c c:stop b:optedOut>1', 'missing answered', { optedOut: true, consentAt: NOW }],
  [
    'a failure, and a STOP afterwards',
    'c b::failed c:stop b:optedOut>1',
    'failed answered',
    { optedOut: true, consentAt: NOW },
  ],
  ['a person who let go without a word', 'c b:handoff *:queued *:claimed *:released', 'dropped'],
  ['half a reply', 'c b b:continued:failed', 'failed'],
  ['a reply by staff that failed unseen', 'c *:claimed c s::failed *:resolved', 'failed failed', resolved],
  ['no reply, long after an opt-out ended', 'c', 'missing', { consentAt: NOW - HOUR }],
])('%s is a loss', (_, script, expected, standing, age) => {
  expect(fatesOf(script, standing, age)).toBe(expected);
});
