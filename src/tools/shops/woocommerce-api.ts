import { z } from 'zod';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { SHOP_KEYS } from '../../settings/shops.ts';
import { parseJson } from '../json-path.ts';
import { basicAuthorization, failureOf, type ServiceAnswer, secretNamed } from '../service.ts';
import type { ShopVisit } from './shop.ts';

export interface WooCall {
  path: string;
  query: Record<string, string>;
  change?: object;
}

/** What a shop's host needs that the usual request does not give. */
interface Quirks {
  /** With plain permalinks, WordPress has no /wp-json. */
  routeInQuery?: true;
  /**
   * Some hosts drop the Authorization header, so the keys must go in the address. The header is tried first, since a
   * host's log keeps addresses.
   */
  keysInQuery?: true;
}

/** What last worked, by the shop's address. */
const knownQuirks = new Map<string, Quirks>();

const errorSchema = z.object({ code: z.string() });
/** WooCommerce saw the key, and refused its secret or what it may do. */
const KEY_REFUSED = 'woocommerce_rest_authentication_error';

const codeOf = (answer: ServiceAnswer): string | undefined => errorSchema.safeParse(parseJson(answer.text)).data?.code;

/** The web server, or the site's theme, answered in place of the API. */
const missedApi = ({ status, text: body }: ServiceAnswer): boolean =>
  (status < 400 || status === 404) && !/^\s*[[{]/.test(body);

const isUnencrypted = ({ protocol, hostname }: URL): boolean =>
  protocol === 'http:' && !['localhost', '127.0.0.1'].includes(hostname);

function request(visit: ShopVisit, { path, query, change }: WooCall, quirks: Quirks): Promise<ServiceAnswer> {
  const route = `/wc/v3/${path}`;
  const url = new URL(quirks.routeInQuery ? `${visit.url}/` : `${visit.url}/wp-json${route}`);
  url.search = String(new URLSearchParams({ ...(quirks.routeInQuery && { rest_route: route }), ...query }));
  const [key = '', secret = ''] = SHOP_KEYS.woocommerce.map((variable) => secretNamed(variable, visit.secrets));
  return visit.send({
    url,
    signal: visit.signal,
    method: change ? 'PUT' : 'GET',
    changes: Boolean(change),
    body: change && JSON.stringify(change),
    headers: {
      accept: 'application/json',
      'user-agent': 'Deskhand',
      ...(change && { 'content-type': 'application/json' }),
    },
    ...(quirks.keysInQuery
      ? { credentials: {}, queryCredentials: { consumer_key: key, consumer_secret: secret } }
      : { credentials: { authorization: basicAuthorization(...SHOP_KEYS.woocommerce, visit.secrets) } }),
  });
}

/**
 * A change is never tried again in another way. It need not be: the look-up of its order came first, and found the way
 * that this host accepts.
 */
async function reach(visit: ShopVisit, call: WooCall): Promise<ServiceAnswer> {
  const quirks = { ...knownQuirks.get(visit.url) };
  let answer = await request(visit, call, quirks);
  if (call.change) return answer;
  if (missedApi(answer) && !quirks.routeInQuery) {
    quirks.routeInQuery = true;
    answer = await request(visit, call, quirks);
  }
  const sawNoKey = answer.status === 401 && codeOf(answer) !== KEY_REFUSED;
  if (sawNoKey && !quirks.keysInQuery && !isUnencrypted(new URL(visit.url))) {
    quirks.keysInQuery = true;
    answer = await request(visit, call, quirks);
  }
  if (answer.status === 200 && !missedApi(answer)) knownQuirks.set(visit.url, quirks);
  return answer;
}

function explain(url: URL, answer: ServiceAnswer, { change }: WooCall): Error {
  const { host } = url;
  const { status } = answer;
  const code = codeOf(answer);
  if (status === 401 && isUnencrypted(url)) {
    return new UserError(text('WooCommerce takes its keys only over https: change the shop’s address'));
  }
  if (code === KEY_REFUSED && change) {
    return new UserError(text('The WooCommerce key may only read: give it Read/Write permissions'));
  }
  if (status === 403 && !code) {
    return new UserError(text('A firewall or a security plugin at {host} blocks the desk: let it through', { host }));
  }
  if (status === 404 || status === 200) {
    return new UserError(
      text('{host} answered {status}, and not as WooCommerce does: check the address, and that WooCommerce is active', {
        host,
        status,
      }),
    );
  }
  return failureOf(url, answer);
}

/** One call to the REST API, version 3. Undefined if there is no such order. */
export async function askWooCommerce<Answer>(
  visit: ShopVisit,
  schema: z.ZodType<Answer>,
  call: WooCall,
): Promise<Answer | undefined> {
  const answer = await reach(visit, call);
  // Any other 404 means that the shop is not at this address, which must not pass for a missing order.
  if (codeOf(answer)?.endsWith('_invalid_id')) return undefined;
  const { success, data } = schema.safeParse(parseJson(answer.text));
  if (answer.status !== 200 || !success) throw explain(new URL(visit.url), answer, call);
  return data;
}
