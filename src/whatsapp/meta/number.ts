import { z } from 'zod';
import type { Database } from '../../platform/database/database.ts';
import { aliasKeyOf } from '../address.ts';
import type { MetaClient } from './client.ts';

/** The business's number at Meta. Only its id is configured, so it is learnt once and then kept in `senders`. */
export interface OwnNumber {
  /** Never asks Meta, so that another provider's messages do not wait for it. */
  recall(): Promise<string | undefined>;
  /** If it is not known yet, takes it as a webhook has `shown` it, or else asks Meta. */
  learn(shown?: string): Promise<string>;
}

const numberSchema = z.object({ display_phone_number: z.string().regex(/\d/) });

export function createOwnNumber(client: MetaClient, { prisma }: Database, providerId: string): OwnNumber {
  let known: string | undefined;

  async function recall(): Promise<string | undefined> {
    known ??= (await prisma.sender.findFirst({ where: { providerId } }))?.address;
    return known;
  }

  const ask = async (): Promise<string> =>
    numberSchema.parse(await client.get(`/${providerId}?fields=display_phone_number`)).display_phone_number;

  async function keep(shown: string): Promise<string> {
    const spelled = `whatsapp:+${shown.replace(/\D/g, '')}`;
    // A number that has moved here keeps the spelling under which its conversations are filed.
    const earlier = (await prisma.sender.findMany()).find(({ address }) => aliasKeyOf(address) === aliasKeyOf(spelled));
    const address = earlier?.address ?? spelled;
    await prisma.sender.upsert({ where: { address }, create: { address, providerId }, update: { providerId } });
    known = address;
    return address;
  }

  return { recall, learn: async (shown) => (await recall()) ?? keep(shown?.match(/\d/) ? shown : await ask()) };
}
