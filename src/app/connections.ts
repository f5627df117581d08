// Connecting WhatsApp from the console. The keys go into `.env` and nowhere else, and the desk then starts over with them.
import { randomBytes } from 'node:crypto';
import { accessSync, constants } from 'node:fs';
import { dirname } from 'node:path';
import { editEnvFile, readDrafts } from '../config/env-edit.ts';
import type { Environment } from '../config/env-file.ts';
import { faultIn, type VariableName, variablesSchema } from '../config/variables.ts';
import { UserError } from '../platform/errors.ts';
import { text } from '../platform/texts/text.ts';
import type { Connections, MetaRequest } from '../whatsapp/connecting.ts';
import type { Webhook } from '../whatsapp/provider.ts';
import type { Foundation } from './foundation.ts';
import { handshake, META_GUIDE, planConnection, type Wish } from './provider.ts';

/** What runs the desk, if it can start it again from a file of variables. */
export interface Host {
  envFile: string;
  restart(): void;
}

const WRITTEN = [...META_GUIDE.variables, 'PUBLIC_URL'];

function isWritable({ envFile }: Host): boolean {
  try {
    accessSync(dirname(envFile), constants.W_OK);
    return true;
  } catch {
    return false;
  }
}

/** The value as the desk would read it from the file. */
function checked(name: VariableName, given: string | undefined): string | undefined {
  const value = given?.trim() || undefined;
  const fault = faultIn(name, value);
  if (fault) throw new UserError(`${name} ${fault}`);
  return value && String(variablesSchema.shape[name].parse(value));
}

export function openConnections(
  { config, database }: Foundation,
  host: Host | undefined,
): Connections & { webhooks: Webhook[] } {
  const { meta, twilio, providers, publicUrl: formerUrl, metaApiUrl: apiUrl } = config;
  const verifyToken = meta?.verifyToken ?? randomBytes(16).toString('hex');
  const startedAt = new Date();
  const fixed = (): string[] => WRITTEN.filter((name) => process.env[name] !== undefined);

  function save({ envFile }: Host, variables: Environment): void {
    const own = Object.entries(variables).filter(([name]) => !fixed().includes(name));
    editEnvFile(envFile, { variables: Object.fromEntries(own), drafts: readDrafts(envFile) });
  }

  function readWish(request: MetaRequest): Wish {
    const newToken = checked('META_ACCESS_TOKEN', request.accessToken);
    const accessToken = newToken ?? meta?.accessToken;
    const appSecret = checked('META_APP_SECRET', request.appSecret) ?? meta?.appSecret;
    const publicUrl = checked('PUBLIC_URL', request.publicUrl) ?? formerUrl;
    if (!accessToken || !appSecret || !publicUrl) {
      throw new UserError(text('Give the access token, the app secret and the desk’s public address.'));
    }
    if (!publicUrl.startsWith('https:') && !apiUrl) throw new UserError(text('Meta needs a public https address.'));
    // A new token may be another account's.
    const kept = newToken ? undefined : meta;
    const wabaId = checked('META_WABA_ID', request.wabaId) ?? kept?.wabaId;
    const phoneNumberId = request.phoneNumberId ?? kept?.phoneNumberId;
    return { ...request, accessToken, appSecret, publicUrl, wabaId, phoneNumberId, formerUrl, verifyToken, apiUrl };
  }

  return {
    // Meta shakes hands before the desk has been started with the number.
    webhooks: host && !meta ? [handshake(verifyToken)] : [],

    async describe(): ReturnType<Connections['describe']> {
      const newest = await database.prisma.message.findFirst({
        where: { author: 'customer' },
        orderBy: { id: 'desc' },
        select: { externalId: true, createdAt: true },
      });
      const hasReceived = Boolean(newest?.externalId?.startsWith('wamid.') && newest.createdAt >= startedAt);
      return {
        publicUrl: formerUrl ?? null,
        meta: meta ? { wabaId: meta.wabaId, phoneNumberId: meta.phoneNumberId, hasReceived } : null,
        twilio: twilio ? { number: twilio.from } : null,
        model: providers[0]?.model ?? null,
        canChange: Boolean(host && isWritable(host)),
        fixed: fixed(),
        startedAt: startedAt.toISOString(),
      };
    },

    async connectMeta(request): ReturnType<Connections['connectMeta']> {
      if (!host || !isWritable(host)) {
        throw new UserError(
          text('This desk cannot save its own keys. Ask whoever installed it to set them.'),
          'conflict',
        );
      }
      const wish = readWish(request);
      const plan = await planConnection(wish);
      if ('needs' in plan) return { question: plan };

      const variables: Environment = {
        META_ACCESS_TOKEN: plan.accessToken,
        META_APP_SECRET: wish.appSecret,
        META_VERIFY_TOKEN: verifyToken,
        META_PHONE_NUMBER_ID: plan.phoneNumberId,
        META_WABA_ID: plan.wabaId,
        PUBLIC_URL: wish.publicUrl,
      };
      const name = fixed().find((each) => checked(each as VariableName, process.env[each]) !== variables[each]);
      if (name) {
        const fault = text(
          '{name} is set outside .env, so it cannot be changed here. Ask whoever installed the desk.',
          { name },
        );
        throw new UserError(fault, 'conflict');
      }
      await plan.carryOut();
      save(host, variables);
      host.restart();
      return { number: plan.number };
    },
  };
}
