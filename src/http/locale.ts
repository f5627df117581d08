import type { IncomingMessage } from 'node:http';
import { bestLocale, type Locale } from '../platform/texts/locales.ts';

const weightOf = (range: string): number => Number(/;\s*q=([\d.]+)/i.exec(range)?.[1] ?? 1);

/** The language that a request asks for. One that names none, as a script's does, gets English. */
export function localeOf({ headers }: IncomingMessage): Locale {
  const ranges = (headers['accept-language'] ?? '').split(',').filter((range) => weightOf(range) > 0);
  return bestLocale(ranges.sort((one, other) => weightOf(other) - weightOf(one)));
}

/** The console and any browser name a language. A script names none, or `*` as Node's `fetch` does. */
export const isFromPerson = ({ headers }: IncomingMessage): boolean => /[a-z]/i.test(headers['accept-language'] ?? '');
