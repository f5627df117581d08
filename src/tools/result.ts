import { maskCardNumbers, maskCardNumbersIn } from '../language/card-numbers.ts';
import type { ToolDescription } from '../settings/tool-description.ts';
import { NOT_FOUND } from './call-log.ts';
import { parseJson, pick } from './json-path.ts';
import { keepOwned, recogniseNumber } from './owner.ts';
import { ServiceAnswer } from './service.ts';
import { statusLine } from './status-line.ts';

const MAX_RESULT_BYTES = 16_000;

/** Where a service says no inside a 200, as GraphQL does. */
export const ERROR_FIELDS = ['error', 'errors'];

function cutShort(text: string): string {
  const room = MAX_RESULT_BYTES - 100;
  // Card numbers are masked before the cut, since half of one would not be recognised. Only twice the room is masked,
  // to save going through megabytes that nobody will see.
  const bytes = Buffer.from(maskCardNumbers(text.slice(0, 2 * room)));
  return bytes.length > room ? `${bytes.subarray(0, room)}\n[cut short]` : String(bytes);
}

const TABLE_TYPE = /^(text|application)\/(x-)?(csv|tab-separated-values|comma-separated-values|vnd\.ms-excel)/i;

const saysItIsTable = ({ headers }: ServiceAnswer): boolean => TABLE_TYPE.test(headers['content-type'] ?? '');

/** Most desks never read a table, and do not load what it takes. */
const tables = (): Promise<typeof import('./sheet/rows.ts')> => import('./sheet/rows.ts');

/** JSON, or the rows of a table. Many servers send a table as plain text, so any other answer is tried as one. */
async function readData(answer: ServiceAnswer, tool: ToolDescription): Promise<unknown> {
  const json = answer.cut ? undefined : parseJson(answer.text);
  if (json !== undefined) return json;
  try {
    return (await tables()).readRows(answer, tool);
  } catch (error) {
    // A table that cannot be read must fail, or the customer would be told that their order is not in it.
    if (saysItIsTable(answer) && !tool.changes) throw error;
    return undefined;
  }
}

/**
 * What the model and the log get of a tool's result. It is narrowed to what is the customer's own, then to the chosen
 * fields, and then cut to size.
 */
export async function presentResult(tool: ToolDescription, value: unknown, phone: string | undefined): Promise<string> {
  const { owner, countryCode, fields, changes } = tool;
  const answer = value instanceof ServiceAnswer ? value : undefined;
  const heading = answer ? statusLine(answer.status) : '';
  const text = answer?.text ?? (typeof value === 'string' ? value : JSON.stringify(value ?? null));
  const isRefusal = answer !== undefined && answer.status >= 400;
  if (!owner && (!fields || isRefusal || text === NOT_FOUND)) {
    return heading + cutShort(answer && saysItIsTable(answer) ? (await tables()).textOf(answer) : text);
  }

  const json = isRefusal ? undefined : await readData(answer ?? new ServiceAnswer(200, text, false), tool);
  const kept = owner ? keepOwned(json, owner.split('.'), await recogniseNumber(phone, countryCode)) : json;
  if (kept === undefined) {
    // The action has run, so "nothing was found" would wrongly tell the model that it had not.
    if (changes) return `${heading}The answer is not shown.`;
    if (owner) return NOT_FOUND;
    throw new Error('the answer is not whole JSON or a table, so its fields cannot be chosen');
  }
  const paths = fields && [...fields, ...ERROR_FIELDS].map((field) => field.split('.'));
  return heading + cutShort(JSON.stringify(maskCardNumbersIn(paths ? pick(kept, paths) : kept)));
}
