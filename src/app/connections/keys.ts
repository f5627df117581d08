// The console's one way to connect Twilio, a model or a shop: read the answers, test them, and save them.
import type { Config } from '../../config/config.ts';
import type { Environment } from '../../config/env-file.ts';
import type { KeysOutcome, KeysRequest, ServiceName, ServiceState } from '../../http/connections.ts';
import { UserError } from '../../platform/errors.ts';
import { refuseIfChanged } from '../../platform/input/was.ts';
import { text } from '../../platform/texts/text.ts';
import { SHOP_KEYS_ADDRESS, SHOPS, type ShopName, shopUrlOf } from '../../settings/shops.ts';
import type { SettingsStore } from '../../settings/store.ts';
import { readAnswers } from './answers.ts';
import { meaningOf, SHOP_ADDRESS } from './fields.ts';
import type { KeysFile } from './keys-file.ts';
import { SERVICES, testAnswers } from './services.ts';

interface Parts {
  config: Config;
  file: KeysFile;
  settings: SettingsStore;
}

const shopOf = (service: ServiceName): ShopName | undefined => SHOPS.find((name) => name === service);

function presentAnswers({ file: { inEffect }, settings }: Parts, service: ServiceName): Environment {
  const shop = shopOf(service);
  // Keys that were put in `.env` by hand have no address of their own.
  const inTools = settings.current().tools.find(({ readyMade }) => readyMade?.shop === service)?.url;
  return {
    ...inEffect,
    TWILIO_ACCOUNT_SID: inEffect.TWILIO_ACCOUNT_SID || inEffect.TWILIO_SID,
    [SHOP_ADDRESS]: (shop && inEffect[SHOP_KEYS_ADDRESS[shop]]) || inTools,
  };
}

/** An address may hold a password. */
const withoutCredentials = (value: string): string => value.replace(/(?<=:\/\/)[^/]*@/, '');

export function describeService(parts: Parts, service: ServiceName): ServiceState {
  const present = presentAnswers(parts, service);
  const { fields, server, replaces = [] } = SERVICES[service];
  const isSet = (name: string): boolean => Boolean(present[name]?.trim());
  const secrets = fields.filter(({ secret }) => secret).map(({ name }) => name);
  return {
    name: service,
    isConnected: secrets.every(isSet) || replaces.some(isSet) || (service === 'model' && isSet('OPENAI_BASE_URL')),
    server: server ?? null,
    fields: fields.map(({ name, label, hint, secret = false, optional = false }) => ({
      name,
      label,
      hint,
      secret,
      optional,
      value: secret ? null : withoutCredentials(present[name] || meaningOf(name, undefined)),
      isSet: isSet(name),
      isFixed: parts.file.isFixed(name),
    })),
  };
}

/** An owner gives whatever address they have at hand, and the shop's API is worked out from it. */
function withShopUrl(service: ServiceName, values: Environment): Environment {
  const shop = shopOf(service);
  const typed = values[SHOP_ADDRESS];
  if (!shop || !typed) return values;
  const url = shopUrlOf(shop, typed);
  if (!url) throw new UserError(text('That is not the address of a shop.'));
  return { ...values, [SHOP_ADDRESS]: url };
}

/** Gives the shop's ready-made tools this address. False if none had another. */
async function moveTools({ config, settings }: Parts, shop: ShopName, url: string): Promise<boolean> {
  const { tools } = await settings.read();
  const behind = tools.filter((tool) => tool.readyMade?.shop === shop && tool.url !== url);
  const [first] = behind;
  if (!first) return false;
  // The old keys stay in use until the desk has started again, and must not follow the tools.
  config.toolSecrets[SHOP_KEYS_ADDRESS[shop]] ??= String(first.url);
  await settings.update({ tools: tools.map((tool) => (behind.includes(tool) ? { ...tool, url } : tool)) }, { tools });
  return true;
}

export async function connectService(parts: Parts, name: ServiceName, request: KeysRequest): Promise<KeysOutcome> {
  const { fields } = describeService(parts, name);
  refuseIfChanged(Object.fromEntries(fields.map((field) => [field.name, field.value])), request.was);

  const service = SERVICES[name];
  const answers = readAnswers(service, withShopUrl(name, request.values), presentAnswers(parts, name));
  if (name === 'model' && !answers.OPENAI_API_KEY && !answers.OPENAI_BASE_URL) {
    throw new UserError(text('Give a key, or the address of a server that needs none.'));
  }
  const shop = shopOf(name);
  const { [SHOP_ADDRESS]: address = '', ...variables } = answers;
  if (shop) variables[SHOP_KEYS_ADDRESS[shop]] = address;
  const turnedOff = Object.fromEntries(service.replaces?.map((each) => [each, undefined]) ?? []);
  const { changed, save } = parts.file.prepare({ ...turnedOff, ...variables });

  const findings = request.anyway ? [] : await testAnswers(service, answers);
  if (findings.some(({ verdict }) => verdict !== 'ok')) return { findings, isSaved: false, changed: [] };
  const movedTools = shop && (await moveTools(parts, shop, address));
  save();
  return { findings, isSaved: true, changed, movedTools };
}
