// The services that an owner connects: what each asks for, and how the answers are tested before they are saved.
import type { Environment } from '../../config/env-file.ts';
import type { ServiceName } from '../../http/connections.ts';
import { checkModel } from '../../model/checks.ts';
import type { Checks, Finding } from '../../platform/health/finding.ts';
import { SHOPIFY_TOKEN, type ShopName } from '../../settings/shops.ts';
import { checkShop } from '../../tools/shops/checks.ts';
import { checkProviders } from '../provider.ts';
import { reconsiderAddress } from './address.ts';
import { type Field, META, MODEL, SHOP_ADDRESS, SHOPIFY, TWILIO, WOOCOMMERCE } from './fields.ts';
import { trialConfig } from './trial-config.ts';

export interface Service {
  fields: Field[];
  /** The field that says where the secrets are sent. When it changes, they have to be entered again. */
  server?: string;
  /** Variables that would win over the answers, and are turned off when those are saved. */
  replaces?: string[];
  check(answers: Environment): Checks;
}

/** `address` is the subject of the finding about the desk's public address. */
function checkProvider(answers: Environment, address: string): Checks {
  const config = trialConfig(answers);
  // Meta can be given its callback only once the desk runs with these answers.
  const { 'Meta callback': _later, ...checks } = checkProviders(config);
  const doctors = checks[address];
  if (!doctors) return checks;
  return { ...checks, [address]: Promise.resolve(doctors).then((result) => reconsiderAddress(result, config)) };
}

function checkPrimaryModel(answers: Environment): Checks {
  const { providers, modelTimeoutMs } = trialConfig(answers);
  return Object.fromEntries(providers.map((provider) => ['Model', checkModel(provider, modelTimeoutMs)]));
}

const shopService = (shop: ShopName, fields: Field[]): Service => ({
  fields,
  server: SHOP_ADDRESS,
  check: (answers) => ({ Shop: checkShop(shop, answers[SHOP_ADDRESS] ?? '', trialConfig(answers).toolSecrets) }),
});

export const SERVICES: Record<ServiceName | 'meta', Service> = {
  meta: { fields: Object.values(META), check: (answers) => checkProvider(answers, 'Meta webhook') },
  twilio: { fields: TWILIO, check: (answers) => checkProvider(answers, 'PUBLIC_URL') },
  model: { fields: Object.values(MODEL), server: MODEL.server.name, check: checkPrimaryModel },
  woocommerce: shopService('woocommerce', WOOCOMMERCE),
  shopify: { ...shopService('shopify', SHOPIFY), replaces: [SHOPIFY_TOKEN] },
};

export async function testAnswers(service: Service, answers: Environment): Promise<Finding[]> {
  const findings = await Promise.all(
    Object.entries(service.check(answers)).map(async ([subject, result]) => ({ subject, ...(await result) })),
  );
  // A bad token fails every check that uses it, in the same words.
  return findings.filter(({ detail }, at) => findings.findIndex((each) => `${each.detail}` === `${detail}`) === at);
}
