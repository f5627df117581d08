import { expect, test } from 'vitest';
import { dayName, duration } from '../../src/console/chat/time.ts';

test.each([
  [-5, '<1m'],
  [59, '<1m'],
  [119, '1m'],
  [3600, '1h'],
  [86_399, '23h 59m'],
  [200_000, '2d'],
])('%i seconds read as %s, never rounded up', (seconds, label) => {
  expect(duration(seconds * 1000)).toBe(label);
});

test('a day ends at the reader’s midnight, not after 24 hours', () => {
  const now = new Date(2026, 2, 10, 0, 5).getTime();
  expect(dayName(new Date(2026, 2, 10, 0, 1).toISOString(), now)).toBe('Today');
  expect(dayName(new Date(2026, 2, 9, 23, 59).toISOString(), now)).toBe('Yesterday');
  expect(dayName(new Date(2025, 2, 9).toISOString(), now)).toContain(
    new Date(2025, 2, 9).toLocaleDateString(undefined, { year: 'numeric' }),
  );
});
