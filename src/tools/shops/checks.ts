import { messageOf, UserError } from '../../platform/errors.ts';
import { CHECK_TIMEOUT_MS, failed, ok, type Result } from '../../platform/health/finding.ts';
import { text } from '../../platform/texts/text.ts';
import type { ShopName } from '../../settings/shops.ts';
import { type Connection, sendRequest } from '../service.ts';
import { SHOPS } from './ready-made.ts';

/** A number that is reserved for fiction, and so belongs to no real customer. */
const NOBODY = '+12025550100';

/** Looks for orders as the bot would, on behalf of a customer who owns none. */
export async function checkShop(shop: ShopName, url: string, secrets: Connection['secrets']): Promise<Result> {
  const signal = AbortSignal.timeout(CHECK_TIMEOUT_MS);
  try {
    await SHOPS[shop]({
      url,
      phone: NOBODY,
      isCustomers: () => false,
      secrets,
      send: sendRequest,
      signal,
    }).recentOrders();
    return ok(text('The shop accepts the keys'));
  } catch (error) {
    // A shop's refusal already says what is wrong, which is often neither the address nor the keys.
    if (error instanceof UserError) return { verdict: 'failed', detail: error.words };
    return failed(messageOf(error), text('Check the shop’s address and its keys.'));
  }
}
