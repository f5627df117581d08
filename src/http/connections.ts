// What Settings → Connections asks of the desk.
import { z } from 'zod';
import { type Finding, findingSchema } from '../platform/health/finding.ts';
import { wasSchema } from '../platform/input/was.ts';
import type { Locale } from '../platform/texts/locales.ts';
import type { Words } from '../platform/texts/text.ts';
import { SHOPS } from '../settings/shops.ts';
import { changedSchema, type MetaOutcome, type MetaRequest, type Move } from '../whatsapp/connecting.ts';
import { providerSetUpSchema } from '../whatsapp/provider.ts';

/** Those that are connected by entering keys and nothing more. */
export const SERVICE_NAMES = ['twilio', 'model', ...SHOPS] as const;

export type ServiceName = (typeof SERVICE_NAMES)[number];

const fieldSchema = z.object({
  name: z.string().describe('The variable that keeps it, or `shopAddress`.'),
  label: z.string(),
  hint: z.string(),
  secret: z.boolean(),
  optional: z.boolean(),
  value: z.string().nullable().describe('Null for a secret.'),
  isSet: z.boolean(),
  isFixed: z.boolean().describe('The environment sets it, so `.env` cannot change it.'),
});

const serviceSchema = z.object({
  name: z.enum(SERVICE_NAMES),
  isConnected: z.boolean(),
  server: z.string().nullable().describe('When this field changes, the secrets must be given again.'),
  fields: z.array(fieldSchema),
});

/** Before its texts are put into a language. */
export interface ServiceState extends Omit<z.infer<typeof serviceSchema>, 'fields'> {
  fields: (Omit<z.infer<typeof fieldSchema>, 'label' | 'hint'> & { label: Words; hint: Words })[];
}

const hasReceived = z.boolean().describe('The newest message came from this provider, after `startedAt`.');

export const connectionsSchema = z.object({
  publicUrl: z.string().nullable(),
  meta: z.object({ wabaId: z.string(), phoneNumberId: z.string(), hasReceived }).nullable(),
  twilio: z
    .object({
      number: z.string(),
      setUp: providerSetUpSchema,
      hasReceived,
      catchesUp: z.boolean().describe('If false, a message that comes while the desk starts again is not fetched.'),
    })
    .nullable(),
  model: z.string().nullable(),
  services: z.array(serviceSchema),
  canChange: z.boolean().describe('False if the desk cannot write its `.env`.'),
  fixed: z.array(z.string()).describe('Meta’s variables that the environment sets, which `.env` cannot change.'),
  mayHaveReplicas: z.boolean().describe('The database is external. A change reaches only the replica that takes it.'),
  startedAt: z.string().describe('When the desk last read its variables.'),
});

export const keysRequestSchema = z.object({
  values: z
    .record(z.string().max(100), z.string().max(2000))
    .describe('By the `name` of each field. One that is left out stays as it is, and an empty one is turned off.'),
  anyway: z.boolean().optional().describe('Saves them with no test.'),
  was: wasSchema,
});

export const keysOutcomeSchema = z.object({
  findings: z.array(findingSchema),
  isSaved: z.boolean().describe('False if a finding is a warning or a failure.'),
  changed: changedSchema,
  movedTools: z
    .boolean()
    .optional()
    .describe('The shop’s ready-made tools had another address, and now have this one.'),
});

export type KeysRequest = z.infer<typeof keysRequestSchema>;
export type KeysOutcome = Omit<z.infer<typeof keysOutcomeSchema>, 'findings'> & { findings: Finding[] };

export interface Connections {
  describe(locale: Locale): Promise<z.infer<typeof connectionsSchema>>;
  connectMeta(request: MetaRequest): Promise<MetaOutcome>;
  connectService(name: ServiceName, request: KeysRequest): Promise<KeysOutcome>;
  /** Sets a `TOOL_` variable, with no need to start again. */
  saveToolKey(name: string, value: string): Promise<void>;
  /** Null while Meta calls the desk where it is. `openedAt` is the origin at which the admin has the console open. */
  findMove(openedAt: string | undefined): Promise<Move | null>;
}
