import { ECDH } from 'node:crypto';
import { z } from 'zod';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { fault, text } from '../../platform/texts/text.ts';
import type { Delivery, PushService } from './service.ts';
import { greeting } from './wording.ts';

function isPublicKey(key: string): boolean {
  try {
    return ECDH.convertKey(key, 'prime256v1', 'base64url', 'base64url') === key.replace(/=$/, '');
  } catch {
    return false;
  }
}

/** A browser's `PushSubscription`, as it writes itself in JSON. */
export const subscriptionSchema = z.object({
  endpoint: z.url({ protocol: /^https?$/, ...fault(text('must be an https address')) }).max(2000),
  keys: z.object({
    p256dh: z
      .string()
      .max(100)
      .refine(isPublicKey, fault(text('must be a P-256 public key in base64url'))),
    auth: z.string().regex(/^[\w-]{22}(==)?$/, fault(text('must be 16 bytes in base64url'))),
  }),
});

export interface Subscriptions {
  publicKey(): Promise<string>;
  /** Takes the place of the session's earlier one. A new one is greeted with a push, which also proves its address. */
  add(
    session: { id: string; email: string },
    subscription: z.infer<typeof subscriptionSchema>,
    locale: Locale,
  ): Promise<void>;
  remove(sessionId: string): Promise<void>;
}

/** A service that is only down for now is no reason to refuse. */
function refuseUndeliverable(delivery: Delivery, host: string): void {
  switch (delivery.outcome) {
    case 'private':
      throw new UserError(text('{host} is a private address, to which the desk sends no push.', { host }));
    case 'gone':
      throw new UserError(text('This subscription has ended. Subscribe again.'), 'conflict');
    case 'refused':
      throw new UserError(
        text('{host} refused a notification: {cause}.', { host, cause: delivery.cause }),
        'upstream_failed',
      );
  }
}

export function createSubscriptions({ prisma }: Database, service: PushService, allowPrivate: boolean): Subscriptions {
  return {
    publicKey: service.publicKey,
    async add({ id: sessionId, email }, { endpoint, keys }, locale): Promise<void> {
      const { protocol, host } = new URL(endpoint);
      if (protocol !== 'https:' && !allowPrivate) throw new UserError(text('endpoint: must be an https address'));
      const known = { sessionId, endpoint, ...keys };
      if ((await prisma.pushSubscription.updateMany({ where: known, data: { locale } })).count > 0) return;

      refuseUndeliverable(await service.send({ endpoint, ...keys, email }, greeting(locale)), host);
      const data = { ...known, locale };
      await prisma.pushSubscription.deleteMany({ where: { endpoint, NOT: { sessionId } } });
      await prisma.pushSubscription.upsert({ where: { sessionId }, create: data, update: data });
    },
    remove: async (sessionId) => void (await prisma.pushSubscription.deleteMany({ where: { sessionId } })),
  };
}
