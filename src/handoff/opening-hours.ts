import type { Language } from '../language/languages.ts';
import { type LocalTime, localTime } from '../platform/local-time.ts';
import { DAY } from '../platform/timing.ts';
import { type OpeningHours, type Settings, WEEKDAYS } from '../settings/schema.ts';

// All times here are the business's local times, so daylight saving needs no special handling.

export type Availability = { open: true } | { open: false; backAt?: LocalTime & { inDays: number } };

const addDays = (date: string, days: number): string =>
  new Date(Date.parse(date) + days * DAY).toISOString().slice(0, 10);

function periodsOn(date: string, { weekly, holidays }: OpeningHours): { from: string; to: string }[] {
  const weekday = WEEKDAYS[new Date(date).getUTCDay()];
  return (weekday && !holidays.includes(date) && weekly[weekday]) || [];
}

export function availability({ openingHours, timeZone }: Settings, now: Date): Availability {
  if (!openingHours) return { open: true };
  const { date, time } = localTime(now, timeZone);
  const open =
    periodsOn(date, openingHours).some(({ from, to }) => from <= time && (time < to || to <= from)) ||
    periodsOn(addDays(date, -1), openingHours).some(({ from, to }) => to <= from && time < to);
  if (open) return { open };

  for (let inDays = 0; inDays <= 366; inDays += 1) {
    const day = addDays(date, inDays);
    const starts = periodsOn(day, openingHours).map(({ from }) => from);
    const next = starts.sort().find((start) => inDays > 0 || start > time);
    if (next) return { open, backAt: { date: day, time: next, inDays } };
  }
  return { open };
}

/** Such as "Monday, 09:00", with the date once a weekday alone could mislead. */
export function describeReturn({ date, time, inDays }: LocalTime & { inDays: number }, language: Language): string {
  const withDate = inDays >= 7 ? ({ day: 'numeric', month: 'long' } as const) : {};
  const day = new Intl.DateTimeFormat(language, { timeZone: 'UTC', weekday: 'long', ...withDate }).format(
    new Date(date),
  );
  return `${day}, ${time}`;
}
