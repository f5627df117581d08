import { existsSync, readFileSync } from 'node:fs';
import { messageOf, UserError } from '../platform/errors.ts';
import { decodeText } from '../platform/text.ts';

export type Environment = Record<string, string | undefined>;

const ASSIGNMENT = /^(?:(?:export|set)\s+)?([A-Z_][\w.]*)\s*[=:]\s*(.*)$/i;
// Word processors and phones turn straight quotes into curly ones.
const QUOTED = /^(?:"(.*?)"|'(.*?)'|`(.*?)`|[“”„](.*?)[“”]|[‘’](.*?)[‘’])\s*(?:#.*)?$/;

/** Reads `NAME=value` lines. A `#` starts a comment only after a space, so that it may stand in a password. */
export function parseEnvFile(bytes: Uint8Array): Environment {
  const variables: Environment = {};
  // UTF-16 that was saved with no byte-order mark reads as ASCII with a NUL between the letters.
  const lines = decodeText(bytes)
    .replaceAll('\0', '')
    .replaceAll('\uFEFF', '')
    .split(/\r\n?|\n/);
  for (const line of lines) {
    const [, name, value = ''] = ASSIGNMENT.exec(line.trim()) ?? [];
    if (!name) continue;
    variables[name.toUpperCase()] = QUOTED.exec(value)?.slice(1).join('') ?? value.replace(/(^#(\s|$)|\s#).*/, '');
  }
  return variables;
}

/** The working folder's `.env`, under the real variables. */
export function readEnvironment(file = '.env'): Environment {
  try {
    return { ...(existsSync(file) && parseEnvFile(readFileSync(file))), ...process.env };
  } catch (error) {
    throw new UserError(`Cannot read ${file}: ${messageOf(error)}`);
  }
}
