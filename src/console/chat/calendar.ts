// Arithmetic on the clock and the calendar of a time zone, which need not be the browser's.
import { localTime } from '../../platform/local-time.ts';

export const MINUTE = 60_000;
export const HOUR = 60 * MINUTE;
export const DAY = 24 * HOUR;

type Instant = string | number;

/** As a `datetime-local` field spells it. */
export function wallTime(at: Instant, zone: string): string {
  const { date, time } = localTime(new Date(at), zone);
  return `${date}T${time}`;
}

/** When the zone's clock shows that time. */
export function instantAt(wall: string, zone: string): number {
  const asUtc = Date.parse(`${wall}Z`);
  const correct = (guess: number): number => guess + asUtc - Date.parse(`${wallTime(guess, zone)}Z`);
  // Twice, since the clocks may change between the first guess and the answer.
  return correct(correct(asUtc));
}

/** The zone's date, as the midnight in UTC of the same name. */
const dateOf = (at: Instant, zone: string): number => Date.parse(localTime(new Date(at), zone).date);

/** Counts calendar days, whatever the clocks did in between. */
export const daysBetween = (earlier: Instant, later: Instant, zone: string): number =>
  (dateOf(later, zone) - dateOf(earlier, zone)) / DAY;

export const daysToNextMonday = (now: number, zone: string): number =>
  (8 - new Date(dateOf(now, zone)).getUTCDay()) % 7 || 7;

export const morningIn = (days: number, now: number, zone: string): number =>
  instantAt(`${new Date(dateOf(now, zone) + days * DAY).toISOString().slice(0, 10)}T09:00`, zone);

/** Rounded down, so the time left is never overstated. */
export const wholeUnits = (ms: number): { days: number; hours: number; minutes: number } => ({
  days: Math.floor(ms / DAY),
  hours: Math.floor((ms % DAY) / HOUR),
  minutes: Math.floor((ms % HOUR) / MINUTE),
});
