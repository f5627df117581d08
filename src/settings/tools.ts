import { z } from 'zod';

export const PLACEHOLDER = /\{([\w.]+)\}/g;
const CUSTOMER_PLACEHOLDERS = ['customer.phone', 'customer.address', 'customer.id'];

function isPattern(pattern: string): boolean {
  try {
    return Boolean(new RegExp(pattern, 'u'));
  } catch {
    return false;
  }
}

const identifier = z.string().regex(/^[a-z]\w{0,63}$/i, 'must be letters, digits and _, such as find_order');

const parameter = z.strictObject({
  type: z.enum(['string', 'number', 'integer', 'boolean']),
  description: z.string().max(500).optional(),
  optional: z.boolean().optional(),
  pattern: z.string().max(200).refine(isPattern, 'must be a regular expression').optional(),
  enum: z.array(z.string()).min(1).max(100).optional(),
});

/** What the model is told about a tool, however it runs. */
export const toolDescriptionSchema = z.object({
  name: identifier,
  description: z.string().trim().min(1).max(1000),
  parameters: z.record(identifier, parameter).optional(),
  changes: z.boolean().optional().describe('It changes something, so it runs once, after the customer confirms.'),
  confirmation: z
    .string()
    .max(500)
    .optional()
    .describe('What the customer is asked, such as "Cancel order {orderId}?".'),
});

const httpToolSchema = z
  .strictObject({
    ...toolDescriptionSchema.shape,
    method: z.enum(['GET', 'POST', 'PUT', 'PATCH', 'DELETE']).optional(),
    url: z
      .string()
      .max(2000)
      .regex(/^https?:\/\/[^/{}@\s]+(\/\S*)?$/, 'must be an http or https URL, with placeholders only after the host'),
    // The prefix keeps an admin from sending Deskhand's own secrets, or the machine's, to a URL of their choice.
    headers: z
      .record(
        z.string().regex(/^[\w-]+$/),
        z.string().regex(/^TOOL_[A-Z0-9_]+$/, 'must name an environment variable that starts with TOOL_'),
      )
      .optional(),
  })
  .superRefine(({ url, confirmation = '', parameters = {} }, context) => {
    for (const [, name = ''] of `${url} ${confirmation}`.matchAll(PLACEHOLDER)) {
      if (Object.hasOwn(parameters, name) || CUSTOMER_PLACEHOLDERS.includes(name)) continue;
      context.addIssue({
        code: 'custom',
        message: `{${name}} is neither a parameter nor one of ${CUSTOMER_PLACEHOLDERS.join(', ')}`,
      });
    }
  });

export const httpToolsSchema = z
  .array(httpToolSchema)
  .max(50)
  .refine((tools) => new Set(tools.map(({ name }) => name)).size === tools.length, 'two tools have the same name');

export type ToolDescription = z.infer<typeof toolDescriptionSchema>;
export type HttpToolSettings = z.infer<typeof httpToolSchema>;
