import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { addressOf } from '../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../settings/tools.ts';
import type { Arguments } from '../arguments.ts';
import { type Connection, failureOf, type Send, ServiceAnswer } from '../service.ts';
import type { Tool } from '../tool.ts';

const MOST_REDIRECTS = 5;

const NOT_CSV = text('This is not a published CSV file. Publish the sheet to the web as CSV, and give that address.');
const PAGE_OR_WORKBOOK = /^(\s*<(!doctype|html|head|\?xml)|PK\p{Cc}{2})/iu;

/** Plain http is followed only within a host, so that a sheet cannot send the desk to a service on its own network. */
function redirectOf(from: URL, { status, headers: { location } }: ServiceAnswer): URL | undefined {
  if (status < 300 || status >= 400 || !location || !URL.canParse(location, from.href)) return undefined;
  const to = new URL(location, from);
  return to.protocol === 'https:' || to.origin === from.origin ? to : undefined;
}

/** Unlike any other tool it follows redirects, as Google's sheets need: it sends no key, and nothing of the customer. */
export async function fetchSheet(address: string, send: Send, signal: AbortSignal): Promise<ServiceAnswer> {
  let url = new URL(address);
  for (let redirects = 0; ; redirects += 1) {
    const headers = { accept: 'text/csv, */*' };
    const answer = await send({ method: 'GET', url, headers, credentials: {}, changes: false, signal });
    const next = redirectOf(url, answer);
    if (next && redirects < MOST_REDIRECTS) {
      url = next;
      continue;
    }
    if ([401, 403].includes(answer.status)) throw new UserError(NOT_CSV);
    if (answer.status >= 300) throw failureOf(url, answer);
    if (PAGE_OR_WORKBOOK.test(answer.text)) throw new UserError(NOT_CSV);
    // It is a table, whatever its server calls it.
    const type = (answer.headers['content-type'] ?? '').replace(/^[^;]*/, 'text/csv');
    return new ServiceAnswer(answer.status, answer.bytes, answer.cut, { 'content-type': type });
  }
}

/** It fetches the whole sheet. `owner` then keeps the customer's rows, as it does for any tool. */
export function sheetTool(settings: HttpToolSettings, { send }: Connection): Tool<Arguments> {
  return { ...settings, run: (_args, { signal }) => fetchSheet(addressOf(settings), send, signal) };
}
