import { createHash } from 'node:crypto';
import { readFile, stat } from 'node:fs/promises';
import { resolve } from 'node:path';
import { decode } from '../../knowledge/import/decode.ts';
import { messageOf, UserError } from '../../platform/errors.ts';
import { validate } from '../../platform/input/validate.ts';
import { storableStrings } from '../../platform/text.ts';
import { type Case, caseSchema, type KnownCase } from './case.ts';

const MOST_MEGABYTES = 10;

function parseJson(place: string, json: string): unknown {
  try {
    return JSON.parse(json, storableStrings);
  } catch {
    throw new UserError(`${place} is not valid JSON. Write one {"name", "messages", "expect"} object a line.`);
  }
}

function entriesOf(text: string): [place: string, value: unknown][] {
  if (text.trimStart().startsWith('[')) {
    return (parseJson('It', text) as unknown[]).map((value, index) => [`Entry ${index + 1}`, value]);
  }
  return text.split(/\r\n|\r|\n/).flatMap((line, index): [string, unknown][] => {
    const place = `Line ${index + 1}`;
    // Some editors on Windows end a file with Ctrl-Z.
    const json = line.replace('\x1a', '').trim();
    return json ? [[place, parseJson(place, json)]] : [];
  });
}

function toCase(place: string, value: unknown): Case {
  try {
    return validate(caseSchema, value);
  } catch (error) {
    throw new UserError(`${place} is not a case (${messageOf(error)}).`);
  }
}

/** One case a line, or a JSON array of them. A name is used once, since it ties a case to its last result. */
export function parseCases(text: string): Case[] {
  const placeByName = new Map<string, string>();
  return entriesOf(text).map(([place, value]) => {
    const parsed = toCase(place, value);
    const earlier = placeByName.get(parsed.name);
    if (earlier) throw new UserError(`${place} repeats the name "${parsed.name}" of ${earlier.toLowerCase()}.`);
    placeByName.set(parsed.name, place);
    return parsed;
  });
}

async function readBytes(path: string): Promise<Buffer> {
  const found = await stat(path).catch(() => undefined);
  if (!found) throw new UserError('There is no such file.');
  if (found.isDirectory()) throw new UserError('It is a folder. Name a JSON Lines file of cases.');
  if (found.size > MOST_MEGABYTES * 2 ** 20) throw new UserError(`It is over the limit of ${MOST_MEGABYTES} MB.`);
  return readFile(path);
}

export async function readCaseFile(path: string, encoding?: string): Promise<{ cases: KnownCase[]; notes: string[] }> {
  const idOf = (name: string): string =>
    createHash('sha256')
      .update(`${resolve(path)}\n${name}`)
      .digest('hex');
  try {
    const { text, notes } = decode(await readBytes(path), encoding);
    return {
      cases: parseCases(text).map((each) => ({ ...each, id: idOf(each.name), origin: 'file' })),
      notes: notes.map(String),
    };
  } catch (error) {
    throw new UserError(`${path}: ${messageOf(error)}`);
  }
}
