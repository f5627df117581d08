// What passes between an admin and the desk while a number is being connected.
import { z } from 'zod';

const questionSchema = z.discriminatedUnion('needs', [
  z.object({ needs: z.literal('wabaId') }),
  z.object({ needs: z.literal('phoneNumberId'), numbers: z.array(z.object({ id: z.string(), label: z.string() })) }),
  z.object({ needs: z.literal('pin'), number: z.string() }),
  z.object({ needs: z.literal('replace'), callbackUrl: z.string() }),
]);

export type Question = z.infer<typeof questionSchema>;

export const changedSchema = z
  .array(z.string())
  .describe('The variables that got another value. If there are any, the desk is starting again.');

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
  number: z.string().optional().describe('It is connected.'),
  changed: changedSchema.optional(),
  question: questionSchema.optional().describe('Nothing has changed. Call again, adding the field that it `needs`.'),
});

export type MetaRequest = z.infer<typeof metaRequestSchema>;
export type MetaOutcome = z.infer<typeof outcomeSchema>;

export const moveSchema = z.object({
  callbackUrl: z.string().describe('What Meta calls now.'),
  publicUrl: z.string().describe('Where the desk is. Give it to POST /connections/meta, with `replace`.'),
});

export type Move = z.infer<typeof moveSchema>;
