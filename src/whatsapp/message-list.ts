import type { MessageInstance } from 'twilio/lib/rest/api/v2010/account/message.js';
import type { TwilioClient } from './client.ts';

export type ListedMessage = MessageInstance;

/**
 * Twilio's records since a moment, a page at a time and newest first.
 * Its date filter works in whole days and hides queued messages, which have no send date, so the cut is made here.
 */
export async function* listMessages(
  client: TwilioClient,
  filter: { to: string; from?: string; pageSize: number },
  since: Date,
): AsyncGenerator<ListedMessage[]> {
  let page: Awaited<ReturnType<typeof client.messages.page>> | undefined = await client.messages.page(filter);
  while (page) {
    const { instances } = page;
    yield instances.filter(({ dateCreated }) => dateCreated >= since);
    const isOld = ({ dateSent }: ListedMessage): boolean => dateSent instanceof Date && dateSent < since;
    if (instances.length > 0 && instances.every(isOld)) return;
    page = (await page.nextPage()) as typeof page;
  }
}
