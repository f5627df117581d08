import { z } from 'zod';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { SECOND } from '../../platform/timing.ts';
import { SHOP_KEYS, SHOPIFY_TOKEN } from '../../settings/shops.ts';
import { parseJson } from '../json-path.ts';
import { secretNamed } from '../service.ts';
import type { ShopVisit } from './shop.ts';
import { explainError, explainNoToken, explainStatus } from './shopify-refusals.ts';

/** Shopify serves a version for a year, and after that answers with the oldest that it still has. */
const API_VERSION = '2026-10';

const grantSchema = z.object({ access_token: z.string(), expires_in: z.number() });
const answerSchema = z.object({
  data: z.unknown().optional(),
  errors: z.array(z.object({ message: z.string() })).default([]),
});

/**
 * Access tokens, each of which lasts a day. They are kept by the shop's address and the app's keys, so a wrong secret
 * cannot use the right one's token.
 */
const tokens = new Map<string, { token: string; renewAt: number }>();

const tokenKeyOf = ({ url, secrets }: ShopVisit): string =>
  [url, ...SHOP_KEYS.shopify.map((name) => secrets[name])].join(' ');

async function grantedToken(visit: ShopVisit, renew: boolean): Promise<string> {
  const { url: shopUrl, secrets, send, signal } = visit;
  const [id = '', secret = ''] = SHOP_KEYS.shopify.map((variable) => secretNamed(variable, secrets));
  const key = tokenKeyOf(visit);
  const known = tokens.get(key);
  if (known && !renew && known.renewAt > Date.now()) return known.token;

  const url = new URL(`${shopUrl}/admin/oauth/access_token`);
  const answer = await send({
    url,
    signal,
    method: 'POST',
    changes: false,
    headers: { accept: 'application/json', 'content-type': 'application/x-www-form-urlencoded' },
    credentials: {},
    body: String(new URLSearchParams({ grant_type: 'client_credentials', client_id: id, client_secret: secret })),
  });
  const { data: grant } = grantSchema.safeParse(parseJson(answer.text));
  if (!grant) throw explainNoToken(url, answer);
  tokens.set(key, { token: grant.access_token, renewAt: Date.now() + (grant.expires_in - 60) * SECOND });
  return grant.access_token;
}

/** One operation of the GraphQL Admin API. Values travel only as variables. */
export async function askShopify<Data>(
  visit: ShopVisit,
  schema: z.ZodType<Data>,
  query: string,
  variables: object,
): Promise<Data> {
  const url = new URL(`${visit.url}/admin/api/${API_VERSION}/graphql.json`);
  const lasting = visit.secrets[SHOPIFY_TOKEN];
  const post = async (renew: boolean): ReturnType<ShopVisit['send']> =>
    visit.send({
      url,
      signal: visit.signal,
      method: 'POST',
      changes: query.startsWith('mutation'),
      headers: { accept: 'application/json', 'content-type': 'application/json' },
      credentials: { 'x-shopify-access-token': lasting ?? (await grantedToken(visit, renew)) },
      body: JSON.stringify({ query, variables }),
    });

  let answer = await post(false);
  // A 401 ran nothing, so even a mutation may be sent again.
  if (answer.status === 401 && !lasting) answer = await post(true);
  if (answer.status !== 200) throw explainStatus(url, answer);

  // Throttling and a missing scope come inside a 200, and must not pass for a missing order.
  const { data: body } = answerSchema.safeParse(parseJson(answer.text));
  if (body?.errors[0]) {
    // A token may keep the access that it had when it was issued. It is forgotten, so that access which the owner now
    // grants works at once and not tomorrow.
    tokens.delete(tokenKeyOf(visit));
    throw explainError(body.errors[0].message);
  }
  const { success, data } = schema.safeParse(body?.data);
  if (!success) throw new UserError(text('{host} did not answer as Shopify does', { host: url.host }));
  return data;
}
