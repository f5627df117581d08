import { expect, test } from 'vitest';
import { readEnding } from '../../src/insights/ending.ts';

const REPLIES = {
  ARTICLE: { answered: true },
  ASIDE: { answered: true, isAside: true },
  UNKNOWN: { answered: false },
  NOTICE: { answered: null },
};
const isHelped = (...lines: string[]) =>
  readEnding(
    lines
      .toReversed()
      .map((line) =>
        line in REPLIES
          ? { text: null, ...REPLIES[line] }
          : { text: line, kind: /\p{L}|👎/u.test(line) ? 'text' : 'reaction' },
      ),
  ).answeredLast;

test.for([
  ['when do you open', 'ARTICLE'],
  ['when do you open', 'ARTICLE', '👍🏽'],
  ['when do you open', 'ARTICLE', 'no thanks', 'NOTICE'],
  ['when do you open', 'ARTICLE', 'write me a poem about it', 'ASIDE'],
])('%j is helped', (lines) => expect(isHelped(...lines)).toBe(true));

test.for([
  ['when do you open', 'ARTICLE', '👎', 'NOTICE'],
  ['when do you open', 'ARTICLE', '😡'],
  ['when do you open', 'ARTICLE', 'useless bot', 'ASIDE'],
  ['when do you open, you useless bot', 'ARTICLE'],
  ['hey how is your day going', 'ASIDE'],
  ['do you rent kayaks', 'UNKNOWN', 'oh well, have a nice weekend', 'ASIDE'],
])('%j is not helped', (lines) => expect(isHelped(...lines)).toBe(false));
