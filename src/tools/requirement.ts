import { isDeepStrictEqual } from 'node:util';
import type { Database } from '../platform/database/database.ts';
import type { ToolDescription } from '../settings/tool-description.ts';
import { sharedParameters } from '../settings/tool-rules.ts';
import type { Arguments } from './arguments.ts';
import { answeredCalls, hasSucceeded } from './call-log.ts';
import { fieldOf, isRecord, leavesOf, parseJson } from './json-path.ts';
import { ERROR_FIELDS } from './result.ts';
import { bodyOf } from './status-line.ts';

/** One tool may take an order's number as text, and another as a number. */
const isSame = (one: unknown, other: unknown): boolean =>
  isDeepStrictEqual(typeof one === 'number' ? String(one) : one, typeof other === 'number' ? String(other) : other);

const holdsAnything = (value: unknown): boolean => leavesOf(value).some(Boolean);

/** Many services answer 200 with an empty list, a null or an error. */
function hasFound(body: string): boolean {
  const json = parseJson(body);
  if (json === undefined) return body.trim() !== '';
  return holdsAnything(json) && !ERROR_FIELDS.some((name) => holdsAnything(fieldOf(json, name)));
}

const NAMING_FIELD = /^(order|booking|reservation)?(id|number|no|name|code|ref|reference)$/;
const plainName = (name: string): string => name.replace(/[_-]/g, '').toLowerCase();
const plainValue = (value: unknown): string => String(value).replace(/^#/, '').toLowerCase();

/**
 * The records that `owner` has filtered: each entry of a list along its path, and the objects further along that path.
 */
function listedRecords(value: unknown, path: string[], isListed = false): object[] {
  if (Array.isArray(value)) return value.flatMap((entry) => listedRecords(entry, path, true));
  if (!isRecord(value)) return [];
  const [next, ...rest] = path;
  // The last step holds the phone number, so it describes the customer rather than the record.
  const deeper = next && (rest.length > 1 || !isListed) ? listedRecords(fieldOf(value, next), rest, isListed) : [];
  return isListed ? [value, ...deeper] : deeper;
}

/**
 * A search for order 12 may also find the customer's own order 123, or one whose total is 12, and then be left with
 * only that one. So a filtered list counts only if a field that names a record, such as its id, holds each value.
 */
function isAbout(shared: [string, unknown][], body: string, owner: string | undefined): boolean {
  const path = owner?.split('.') ?? [];
  const isFiltered = owner && (body.startsWith('[') || path.slice(0, -1).some((name) => body.includes(`"${name}":[`)));
  if (!isFiltered) return true;
  const fields = listedRecords(parseJson(body), path).flatMap((record) => Object.entries(record));
  const names = (parameter: string, value: unknown): boolean =>
    fields.some(([key, held]) => {
      const isNaming = plainName(key) === plainName(parameter) || NAMING_FIELD.test(plainName(key));
      return isNaming && plainValue(held) === plainValue(value);
    });
  return shared.every(([parameter, value]) => leavesOf(value).every((leaf) => names(parameter, leaf)));
}

/** The body of the look-up's latest answer for the arguments that it shares with `tool`, if that found something. */
export async function findProof(
  database: Database,
  conversationId: string,
  { tool, lookUp, args }: { tool: ToolDescription; lookUp: ToolDescription; args: Arguments },
): Promise<string | undefined> {
  const shared = sharedParameters(tool, lookUp);
  const values = Object.entries(args).filter(([name, value]) => shared.includes(name) && value !== '');
  if (values.length === 0) return undefined;
  const calls = await answeredCalls(database, conversationId, lookUp.name);
  const latest = calls.find((call) => shared.every((name) => isSame(fieldOf(call.arguments, name), args[name])));
  if (!latest || !hasSucceeded(latest)) return undefined;
  const body = bodyOf(latest.result);
  return hasFound(body) && isAbout(values, body, lookUp.owner) ? body : undefined;
}

export function askForLookUp(tool: ToolDescription, lookUp: ToolDescription): string {
  const shared = sharedParameters(tool, lookUp).join(' and ');
  return `Not done. Call ${lookUp.name} first, with the same ${shared}. If that finds nothing, this cannot be done.`;
}
