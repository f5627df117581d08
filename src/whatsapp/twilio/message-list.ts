import type { TwilioClient } from './client.ts';

export interface ListedMessage {
  sid: string;
  direction: string;
  from: string;
  body: string | null;
  status: string;
  errorCode: number | null;
  numMedia: number;
  dateCreated: Date;
}

interface Row extends Pick<ListedMessage, 'sid' | 'direction' | 'from' | 'body' | 'status'> {
  error_code: number | null;
  num_media: string;
  date_created: string;
  date_sent: string | null;
}

/** Twilio has refused the credentials, as it also does for a suspended account. */
export class AccessRefused extends Error {}

const API = 'https://api.twilio.com';

function readRow({ sid, direction, from, body, status, error_code, num_media, date_created }: Row): ListedMessage {
  const dateCreated = new Date(date_created);
  return { sid, direction, from, body, status, errorCode: error_code, numMedia: Number(num_media), dateCreated };
}

/**
 * Twilio's records since a moment, a page at a time and newest first.
 * Its date filter works in whole days and hides queued messages, which have no send date, so the cut is made here.
 * The rows are read raw: making the SDK's objects for a busy number's pages would stall the desk.
 */
export async function* listMessages(
  client: TwilioClient,
  { to, from, pageSize }: { to: string; from?: string; pageSize: number },
  since: Date,
): AsyncGenerator<ListedMessage[]> {
  const query = new URLSearchParams({ To: to, ...(from && { From: from }), PageSize: String(pageSize) });
  let path: string | null = `/2010-04-01/Accounts/${client.accountSid}/Messages.json?${query}`;
  while (path) {
    const { statusCode, body } = await client.request({ method: 'get', uri: API + path });
    const { messages, next_page_uri }: { messages?: Row[]; next_page_uri: string | null } = body;
    if (statusCode === 401) throw new AccessRefused('Twilio refused the credentials');
    if (statusCode !== 200 || !messages) throw new Error(`Twilio answered ${statusCode} for its message list`);
    yield messages.map(readRow).filter(({ dateCreated }) => dateCreated >= since);
    const isOld = ({ date_sent }: Row): boolean => date_sent !== null && new Date(date_sent) < since;
    path = messages.length > 0 && messages.every(isOld) ? null : next_page_uri;
  }
}
