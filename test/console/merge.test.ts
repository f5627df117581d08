import { expect, test } from 'vitest';
import { merge } from '../../src/console/editing/merge.ts';

const reply = (shortcut: string, text: string) => ({ shortcut, text });

test('changes to different fields, days and items are all kept', () => {
  const base = {
    openingHours: { mon: ['9'], holidays: ['a', 'b'] },
    savedReplies: [reply('hi', 'Hi'), reply('bye', 'Bye')],
  };
  const mine = {
    openingHours: { mon: ['8'], holidays: ['b', 'c'] },
    savedReplies: [reply('hi', 'Hey'), reply('bye', 'Bye')],
  };
  const theirs = {
    openingHours: { mon: ['9'], tue: ['9'], holidays: ['a', 'b', 'd'] },
    savedReplies: [reply('hi', 'Hi')],
  };
  expect(merge<object>({ base, mine, theirs }, 'mine')).toEqual({
    merged: { openingHours: { mon: ['8'], tue: ['9'], holidays: ['b', 'd', 'c'] }, savedReplies: [reply('hi', 'Hey')] },
    clashes: [],
  });
});

test('a clash names its place, and only there does the winner decide', () => {
  const versions = {
    base: { title: 'Rye', body: '£3' },
    mine: { title: 'Rye loaf', body: '£4' },
    theirs: { title: 'Rye', body: '£5' },
  };
  expect(merge(versions, 'theirs')).toEqual({
    merged: { title: 'Rye loaf', body: '£5' },
    clashes: [{ path: ['body'], base: '£3', mine: '£4', theirs: '£5' }],
  });
  expect(merge(versions, 'mine').merged).toEqual(versions.mine);
});

test.each([
  ['deleted by one and changed by the other', [reply('hi', 'Hi')], [], [reply('hi', 'Hello')]],
  ['added by both under one name', [], [reply('hi', 'Hey')], [reply('hi', 'Hello')]],
])('an item that is %s clashes', (_, base, mine, theirs) => {
  const versions = { base: { savedReplies: base }, mine: { savedReplies: mine }, theirs: { savedReplies: theirs } };
  const { merged, clashes } = merge(versions, 'theirs');
  expect(clashes.map(({ path }) => path[1])).toEqual(['/hi']);
  expect(merged).toEqual(versions.theirs);
});

test('the same change by both is no clash, but two changes to a list whose order matters are', () => {
  const base = { notes: { a: 1 }, ask: ['Name?'] };
  const mine = { notes: { a: 2, b: 3, c: undefined }, ask: ['Name?', 'Flat?'] };
  const theirs = { notes: { b: 3, a: 2 }, ask: ['Street?', 'Name?'] };
  expect(merge<object>({ base, mine, theirs }, 'mine').clashes.map(({ path }) => path)).toEqual([['ask']]);
});
