// Shopify's ways of saying no, each with what the owner must do about it.
import { UserError } from '../../platform/errors.ts';
import { joined, type Text, text } from '../../platform/texts/text.ts';
import { failureOf, type ServiceAnswer } from '../service.ts';

const ALLOW_CUSTOMER_DATA = text(
  'In the Dev Dashboard, open the app’s Settings → Access requests, and turn on protected customer data, with Phone and Address.',
);

/** The first that fits. A missing approval has the same code as a missing scope, so only their words tell them apart. */
const CURES: [RegExp, Text][] = [
  [
    /not approved to use the|\bplans?\b/i,
    joined([ALLOW_CUSTOMER_DATA, text('If it is on already, your Shopify plan may withhold them, as Basic can.')]),
  ],
  [/not approved to access|protected.customer.data/i, ALLOW_CUSTOMER_DATA],
  [/access denied/i, text('Give the app the scopes write_orders and read_customers, and install it again.')],
  [/throttled/i, text('Try again in a moment.')],
];

/** For an error that comes inside a 200. */
export function explainError(words: string): UserError {
  const said = text('Shopify said: {words}', { words });
  const cure = CURES.find(([pattern]) => pattern.test(words))?.[1];
  return new UserError(cure ? joined([said, cure], ' → ') : said);
}

export function explainStatus(url: URL, answer: ServiceAnswer): Error {
  const { host } = url;
  if (answer.status === 404)
    return new UserError(text('There is no Shopify shop at {host}: check the address', { host }));
  if ([402, 423].includes(answer.status)) {
    return new UserError(text('Shopify has frozen or locked {host}: its admin pages say why', { host }));
  }
  return failureOf(url, answer);
}

/** The reason comes as JSON or as a web page. */
export function explainNoToken(url: URL, answer: ServiceAnswer): Error {
  const { host } = url;
  const { status } = answer;
  if (answer.text.includes('shop_not_permitted')) {
    return new UserError(
      text('The app and {host} are in different organisations: make the app in the Dev Dashboard of the shop’s own', {
        host,
      }),
    );
  }
  if (answer.text.includes('app_not_installed')) {
    return new UserError(text('The app is not installed on {host}: install it from the Dev Dashboard', { host }));
  }
  if (![200, 400, 401].includes(status)) return explainStatus(url, answer);
  return new UserError(text('{host} gave no token ({status}): check the keys, and install the app', { host, status }));
}
