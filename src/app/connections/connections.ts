// Settings → Connections. What is saved there takes effect when the desk has closed and opened again, by itself.
import { randomBytes } from 'node:crypto';
import { type Connections, SERVICE_NAMES } from '../../http/connections.ts';
import { REAL_CHANNEL } from '../../platform/channels.ts';
import { translateAll } from '../../platform/texts/translate.ts';
import type { Webhook } from '../../whatsapp/provider.ts';
import type { Foundation } from '../foundation.ts';
import { describeProviders, handshake, META_GUIDE } from '../provider.ts';
import { connectService, describeService } from './keys.ts';
import { type Host, openKeysFile } from './keys-file.ts';
import { connectMeta, findMove } from './meta.ts';

export function openConnections(
  { config, database, settings }: Foundation,
  host: Host | undefined,
): Connections & { webhooks: Webhook[] } {
  const { meta, twilio, providers, publicUrl } = config;
  const file = openKeysFile(host);
  const verifyToken = meta?.verifyToken ?? randomBytes(16).toString('hex');
  const parts = { config, settings, file, verifyToken };
  const startedAt = new Date();

  /** Which provider brought the newest message, if it has come since the start. */
  async function lastHeard(): Promise<'meta' | 'twilio' | undefined> {
    const newest = await database.prisma.message.findFirst({
      where: { author: 'customer' },
      orderBy: { id: 'desc' },
      select: { externalId: true, createdAt: true, conversation: { select: { channel: true } } },
    });
    if (!newest || newest.createdAt < startedAt || newest.conversation.channel !== REAL_CHANNEL) return;
    return newest.externalId?.startsWith('wamid.') ? 'meta' : 'twilio';
  }

  return {
    // Meta shakes hands before the desk has been started with the number.
    webhooks: host && !meta ? [handshake(verifyToken)] : [],

    async describe(locale): ReturnType<Connections['describe']> {
      const heard = await lastHeard();
      const setUp = describeProviders(config, locale).find(({ name }) => name === 'Twilio');
      const services = SERVICE_NAMES.map((name) => describeService(parts, name));
      return {
        publicUrl: publicUrl ?? null,
        meta: meta ? { wabaId: meta.wabaId, phoneNumberId: meta.phoneNumberId, hasReceived: heard === 'meta' } : null,
        twilio:
          twilio && setUp
            ? { number: twilio.from, setUp, hasReceived: heard === 'twilio', catchesUp: twilio.catchUp }
            : null,
        model: providers[0]?.model ?? null,
        services: translateAll(services, locale),
        canChange: file.isWritable(),
        fixed: [...META_GUIDE.variables, 'PUBLIC_URL'].filter(file.isFixed),
        mayHaveReplicas: config.databaseUrl !== undefined,
        startedAt: startedAt.toISOString(),
      };
    },
    connectMeta: (request) => file.alone(() => connectMeta(parts, request)),
    connectService: (name, request) => file.alone(() => connectService(parts, name, request)),
    saveToolKey: (name, value) =>
      file.alone(async () => {
        file.prepare({ [name]: value }).write();
        // Tools read their keys at each call.
        config.toolSecrets[name] = value;
      }),
    findMove: (openedAt) => findMove(parts, openedAt),
  };
}
