import { z } from 'zod';
import { UserError } from '../platform/errors.ts';
import { localTime } from '../platform/local-time.ts';
import { fault, text } from '../platform/texts/text.ts';
import { DAY, MINUTE } from '../platform/timing.ts';
import { addDays, type Dates, DEFAULT_DAYS } from './dates.ts';

const date = z.iso
  .date({ ...fault(text('must be a date such as 2027-01-31')), abort: true })
  .refine((day) => day >= '1900' && day < '3000', fault(text('must be in the years 1900 to 2999')));

export const datesSchema = z.object({
  from: date.optional().describe(`The first day, in the business’s time zone. By default, ${DEFAULT_DAYS} days count.`),
  to: date.optional().describe('The last day, which is included. Today by default.'),
});

export interface Range extends Dates {
  timeZone: string;
  start: Date;
  /** The first instant after the range. */
  end: Date;
}

export const UNITS = ['day', 'week', 'month', 'year'] as const;
type Unit = (typeof UNITS)[number];

/** Every time zone in use is a whole number of these from UTC. */
const STEP = 15 * MINUTE;

/** Found by bisection, since a day may last 23 or 25 hours and some have no midnight. */
export function startOfDay(day: string, timeZone: string): Date {
  let [before, within] = [(Date.parse(day) - DAY) / STEP, (Date.parse(day) + DAY) / STEP];
  while (within - before > 1) {
    const middle = Math.floor((before + within) / 2);
    if (localTime(new Date(middle * STEP), timeZone).date < day) before = middle;
    else within = middle;
  }
  return new Date(within * STEP);
}

export function resolveRange(asked: Partial<Dates>, timeZone: string): Range {
  const to = asked.to ?? localTime(new Date(), timeZone).date;
  const from = asked.from ?? addDays(to, 1 - DEFAULT_DAYS);
  if (from > to) throw new UserError(text('The range starts on {from}, after it ends on {to}.', { from, to }));
  return { from, to, timeZone, start: startOfDay(from, timeZone), end: startOfDay(addDays(to, 1), timeZone) };
}

const daysIn = ({ from, to }: Dates): number => (Date.parse(to) - Date.parse(from)) / DAY + 1;

/** As many days, just before it. */
export const rangeBefore = (range: Range): Range =>
  resolveRange({ from: addDays(range.from, -daysIn(range)), to: addDays(range.from, -1) }, range.timeZone);

function nextStart(day: string, unit: Unit): string {
  const at = new Date(day);
  if (unit === 'day') return addDays(day, 1);
  if (unit === 'week') return addDays(day, 8 - (at.getUTCDay() || 7));
  const month = unit === 'month' ? at.getUTCMonth() + 1 : 12;
  return new Date(Date.UTC(at.getUTCFullYear(), month)).toISOString().slice(0, 10);
}

/** Cuts a range into few enough periods for a chart. Weeks start on Monday. */
export function splitRange({ from, to }: Dates): { unit: Unit; periods: Dates[] } {
  const days = daysIn({ from, to });
  const unit = UNITS[[62, 400, 2000].filter((most) => days > most).length] ?? 'year';
  const periods: Dates[] = [];
  for (let day = from; day <= to; day = nextStart(day, unit)) {
    const last = addDays(nextStart(day, unit), -1);
    periods.push({ from: day, to: last < to ? last : to });
  }
  return { unit, periods };
}
