import { useEffect, useState } from 'react';

const MINUTE = 60_000;
const HOUR = 60 * MINUTE;
const DAY = 24 * HOUR;

const CLOCK = new Intl.DateTimeFormat(undefined, { timeStyle: 'short' });
const FULL = new Intl.DateTimeFormat(undefined, { dateStyle: 'medium', timeStyle: 'short' });

export const clockTime = (at: string): string => CLOCK.format(new Date(at));
export const fullTime = (at: string): string => FULL.format(new Date(at));

/** Counts calendar days where the reader is, whatever the clocks did in between. */
export function daysBetween(earlier: string | number, later: string | number): number {
  const midnight = (at: string | number): number => new Date(at).setHours(0, 0, 0, 0);
  return Math.round((midnight(later) - midnight(earlier)) / DAY);
}

export function dayName(at: string, now: number): string {
  const date = new Date(at);
  const year = date.getFullYear() === new Date(now).getFullYear() ? undefined : 'numeric';
  const near = ['Today', 'Yesterday'][daysBetween(at, now)];
  return near ?? date.toLocaleDateString(undefined, { weekday: 'long', day: 'numeric', month: 'long', year });
}

/** "4m", "3h 20m", "2d". Rounded down, so the time left is never overstated. */
export function duration(ms: number): string {
  if (ms < MINUTE) return '<1m';
  if (ms >= DAY) return `${Math.floor(ms / DAY)}d`;
  const [hours, minutes] = [Math.floor(ms / HOUR), Math.floor((ms % HOUR) / MINUTE)];
  return [hours && `${hours}h`, minutes && `${minutes}m`].filter(Boolean).join(' ');
}

/** For a list: the time if it is today, then the weekday, then the date. */
export function shortTime(at: string, now: number): string {
  const days = daysBetween(at, now);
  if (days < 1) return clockTime(at);
  return new Date(at).toLocaleDateString(
    undefined,
    days < 7 ? { weekday: 'short' } : { day: 'numeric', month: 'short' },
  );
}

/** The time, fresh enough for labels that count minutes. */
export function useNow(): number {
  const [, tick] = useState(0);
  useEffect(() => {
    const timer = setInterval(() => tick((count) => count + 1), 15_000);
    return () => clearInterval(timer);
  }, []);
  return Date.now();
}
