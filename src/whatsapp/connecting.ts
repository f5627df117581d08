// What passes between an admin and the desk while a number is being connected.
import { z } from 'zod';

const questionSchema = z.discriminatedUnion('needs', [
  z.object({ needs: z.literal('wabaId') }),
  z.object({ needs: z.literal('phoneNumberId'), numbers: z.array(z.object({ id: z.string(), label: z.string() })) }),
  z.object({ needs: z.literal('pin'), number: z.string() }),
  z.object({ needs: z.literal('replace'), callbackUrl: z.string() }),
]);

export type Question = z.infer<typeof questionSchema>;

export const connectionsSchema = z.object({
  publicUrl: z.string().nullable(),
  meta: z
    .object({
      wabaId: z.string(),
      phoneNumberId: z.string(),
      hasReceived: z.boolean().describe('The newest message came from Meta, after `startedAt`.'),
    })
    .nullable(),
  twilio: z.object({ number: z.string() }).nullable(),
  model: z.string().nullable(),
  canChange: z.boolean().describe('False if the desk cannot write its `.env`.'),
  fixed: z.array(z.string()).describe('Variables that the environment sets, which `.env` cannot change.'),
  startedAt: z.string().describe('When the desk last read its variables.'),
});

const given = z.string().max(2000).optional();

export const metaRequestSchema = z.object({
  accessToken: given.describe('Left out, it stays as it is. So do the secret and the address.'),
  appSecret: given,
  publicUrl: given,
  wabaId: given,
  phoneNumberId: given,
  pin: z
    .string()
    .regex(/^\d{6}$/)
    .optional()
    .describe('Registers the number, if it needs that.'),
  replace: z.boolean().optional().describe('Takes the callback from another system.'),
});

export const outcomeSchema = z.object({
  number: z.string().optional().describe('It is connected, and the desk is starting again.'),
  question: questionSchema.optional().describe('Nothing has changed. Call again, adding the field that it `needs`.'),
});

export type MetaRequest = z.infer<typeof metaRequestSchema>;

export interface Connections {
  describe(): Promise<z.infer<typeof connectionsSchema>>;
  connectMeta(request: MetaRequest): Promise<z.infer<typeof outcomeSchema>>;
}
