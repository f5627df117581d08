// Connecting Meta from the console. Unlike the other services, Meta is asked for most answers, and is then set up.
import type { Config } from '../../config/config.ts';
import { faultIn } from '../../config/variables.ts';
import { UserError } from '../../platform/errors.ts';
import { hasPublicHost } from '../../platform/network/nearby.ts';
import { text } from '../../platform/texts/text.ts';
import type { MetaOutcome, MetaRequest, Move } from '../../whatsapp/connecting.ts';
import { META_GUIDE, planConnection, readCallbackUrl, type Wish } from '../provider.ts';
import { readAnswer } from './answers.ts';
import { type Field, META, meaningOf } from './fields.ts';
import type { KeysFile } from './keys-file.ts';

interface Parts {
  config: Config;
  file: KeysFile;
  verifyToken: string;
}

const read = (field: Field, typed: string | undefined): string | undefined =>
  meaningOf(field.name, readAnswer(field, typed)) || undefined;

const isPublicHttps = (url: string): boolean => url.startsWith('https:') && hasPublicHost(url);

/** A stand-in for Meta on this machine or its network may call any address that it is given. */
const suitsMeta = (publicUrl: string, { metaApiUrl }: Config): boolean =>
  isPublicHttps(publicUrl) || (metaApiUrl !== undefined && !hasPublicHost(metaApiUrl));

function readWish({ config, verifyToken }: Parts, request: MetaRequest): Wish {
  const { meta, publicUrl: formerUrl, metaApiUrl: apiUrl } = config;
  const newToken = read(META.accessToken, request.accessToken);
  const accessToken = newToken ?? meta?.accessToken;
  const appSecret = read(META.appSecret, request.appSecret) ?? meta?.appSecret;
  const publicUrl = read(META.publicUrl, request.publicUrl) ?? formerUrl;
  if (!accessToken || !appSecret || !publicUrl) {
    throw new UserError(text('Give the access token, the app secret and the desk’s public address.'));
  }
  if (!suitsMeta(publicUrl, config)) throw new UserError(text('Meta needs a public https address.'));
  // A new token may be another account's.
  const kept = newToken ? undefined : meta;
  const wabaId = read(META.wabaId, request.wabaId) ?? kept?.wabaId;
  const phoneNumberId = request.phoneNumberId ?? kept?.phoneNumberId;
  return { ...request, accessToken, appSecret, publicUrl, wabaId, phoneNumberId, formerUrl, verifyToken, apiUrl };
}

export async function connectMeta(parts: Parts, request: MetaRequest): Promise<MetaOutcome> {
  const { file, verifyToken } = parts;
  const wish = readWish(parts, request);
  const plan = await planConnection(wish);
  if ('needs' in plan) return { question: plan };

  const { changed, save } = file.prepare({
    // A lengthened token is of use only where it can be saved.
    META_ACCESS_TOKEN: file.canSet('META_ACCESS_TOKEN') ? plan.accessToken : wish.accessToken,
    META_APP_SECRET: wish.appSecret,
    META_VERIFY_TOKEN: verifyToken,
    META_PHONE_NUMBER_ID: plan.phoneNumberId,
    META_WABA_ID: plan.wabaId,
    PUBLIC_URL: wish.publicUrl,
  });
  await plan.carryOut();
  save();
  return { number: plan.number, changed };
}

/** A tunnel's new address shows in either of two ways: the console was opened at it, or PUBLIC_URL was changed. */
export async function findMove({ config, file }: Parts, openedAt: string | undefined): Promise<Move | null> {
  if (!config.meta) return null;
  // A console that is open at a local address says nothing of where the desk is for others.
  const isCandidate = openedAt && URL.canParse(openedAt) && !faultIn('PUBLIC_URL', openedAt) && isPublicHttps(openedAt);
  const publicUrl = isCandidate && file.canSet('PUBLIC_URL') ? meaningOf('PUBLIC_URL', openedAt) : config.publicUrl;
  if (!publicUrl || !suitsMeta(publicUrl, config)) return null;
  // When Meta cannot be asked, the doctor says why.
  const callbackUrl = await readCallbackUrl(config.meta).catch(() => undefined);
  if (!callbackUrl || callbackUrl === publicUrl + META_GUIDE.webhookPath) return null;
  return { callbackUrl, publicUrl };
}
