import { z } from 'zod';
import { fault, text } from '../platform/texts/text.ts';
import { identifier, parametersSchema } from './tool-parameters.ts';

const path = z
  .string()
  .max(200)
  .regex(
    /^[^.[\]*\s]+([. ][^.[\]*\s]+)*$/,
    fault(text('must be names with dots between, such as billing.phone. A list needs no mark')),
  );

/** A column's name as a path can spell it: "Tel." is `Tel`. */
export const columnPath = (name: string): string => name.replace(/[.[\]*\s]+/g, ' ').trim();

const threshold = z
  .strictObject({
    above: z.number().min(0),
    argument: path.optional().describe('Where the amount is among the arguments.'),
    result: path.optional().describe('Where the amount is in the result of the required look-up.'),
  })
  .refine(
    ({ argument, result }) => argument ?? result,
    fault(text('must say where the amount is: in an argument, or in a result')),
  );

/** What the model is told about a tool and what guards it, however it runs. */
export const toolDescriptionSchema = z.object({
  name: identifier,
  description: z.string().trim().min(1).max(1000),
  parameters: parametersSchema.optional(),
  changes: z.boolean().optional().describe('It changes something, so it runs once, after the customer confirms.'),
  confirmation: z
    .string()
    .max(500)
    .optional()
    .describe('What the customer is asked, such as "Cancel order {orderId}?".'),
  approval: z
    .union([z.boolean(), threshold], 'must be true, or such as {"above": 100, "argument": "amount"}')
    .optional()
    .describe('Staff decide after the customer confirms: always, or above an amount.'),
  requires: identifier.optional().describe('The look-up that must have found something for the same arguments.'),
  owner: path.optional().describe('Where the result must have the customer’s number, such as billing.phone.'),
  countryCode: z
    .string()
    .regex(/^\+[1-9]\d{0,2}$/, fault(text('must be + and a country’s dialling code, such as +34')))
    .optional()
    .describe('The dialling code, such as +34, of the numbers at `owner` that are written without one.'),
  fields: z.array(path).min(1).max(100).optional().describe('The only parts of the result that the model sees.'),
});

export type ToolDescription = z.infer<typeof toolDescriptionSchema>;
