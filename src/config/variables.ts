import { z } from 'zod';
import { LOG_LEVELS } from '../platform/health/log.ts';
import { baseUrl, key, oneOf, onOrOff, ownSecret, url, whatsAppNumber, wholeNumber } from './values.ts';

const accountSid = z.string().regex(/^AC\w{32}$/, 'must be the Account SID from the Twilio console: AC and 32 digits');
const metaId = z.string().regex(/^\d{1,30}$/, 'must be the id that Meta shows, in digits alone, and no phone number');
const webhookUrl = url(['http', 'https'], 'https://hooks.slack.com/services/…');
const modelUrl = baseUrl('https://api.openai.com/v1');

/** Every variable that Deskhand reads. */
export const variablesSchema = z.object({
  PORT: wholeNumber(0, 65_535).default(3000),
  HOST: z
    .string()
    .regex(/^[\w.:-]+$/, 'must be an address such as 127.0.0.1 or 0.0.0.0')
    .default('127.0.0.1'),
  // People paste the whole webhook URL here as often as the origin.
  PUBLIC_URL: baseUrl('https://support.example.com')
    .transform((text) => text.replace(/\/webhook\/(whatsapp|meta)$/, ''))
    .optional(),
  PROXY_HOPS: wholeNumber(0, 10).optional(),
  ADMIN_TOKEN: ownSecret.optional(),
  LOG_LEVEL: oneOf(LOG_LEVELS).default('info'),

  DATA_DIR: z.string().default('./data'),
  DATABASE_URL: url(['postgres', 'postgresql'], 'postgresql://user:password@host:5432/deskhand').optional(),
  DATABASE_POOL_SIZE: wholeNumber(2, 500).default(10),
  BACKUP_DIR: z.string().optional(),
  FILE_STORAGE_MB: wholeNumber(1, 100_000_000).default(5000),
  REDIS_URL: url(['redis', 'rediss'], 'redis://host:6379').optional(),

  TWILIO_ACCOUNT_SID: accountSid.optional(),
  TWILIO_SID: accountSid.optional(),
  TWILIO_AUTH_TOKEN: key.optional(),
  TWILIO_WHATSAPP_FROM: whatsAppNumber.optional(),
  TWILIO_API_URL: baseUrl('https://api.twilio.com').optional(),
  CATCH_UP: onOrOff.default(true),

  META_ACCESS_TOKEN: key.optional(),
  META_APP_SECRET: key.optional(),
  META_VERIFY_TOKEN: z.string().optional(),
  META_PHONE_NUMBER_ID: metaId.optional(),
  META_WABA_ID: metaId.optional(),
  META_API_URL: baseUrl('https://graph.facebook.com').optional(),

  SENDS_PER_SECOND: z
    .string()
    .transform(Number)
    .refine((rate) => rate >= 0.1 && rate <= 10_000, 'must be a number from 0.1 to 10000')
    .optional(),

  OPENAI_API_KEY: key.optional(),
  OPENAI_BASE_URL: modelUrl.optional(),
  OPENAI_MODEL: z.string().default('gpt-6-luna'),
  FALLBACK_API_KEY: key.optional(),
  FALLBACK_BASE_URL: modelUrl.optional(),
  FALLBACK_MODEL: z.string().optional(),
  EMBEDDING_MODEL: z
    .string()
    .refine((name) => !/^local:$/i.test(name), 'must name a model or a folder after local:')
    .optional(),
  MODEL_CACHE_DIR: z.string().optional(),
  HF_ENDPOINT: baseUrl('https://huggingface.co').default('https://huggingface.co'),
  TRANSCRIPTION_MODEL: z.string().default('gpt-transcribe'),
  MODEL_TIMEOUT_MS: wholeNumber(100, 600_000).default(20_000),
  MODEL_CONCURRENCY: wholeNumber(1, 10_000).default(512),
  MODEL_CONTEXT_TOKENS: wholeNumber(1024, 10_000_000).optional(),
  MODEL_TOKEN_PARAMETER: oneOf(['max_completion_tokens', 'max_tokens']).default('max_completion_tokens'),
  DAILY_TOKEN_BUDGET: wholeNumber(1, 1e12).optional(),

  RATE_LIMIT_PER_MINUTE: wholeNumber(1, 1_000_000).default(10),
  DAILY_REPLY_LIMIT: wholeNumber(1, 1_000_000).default(100),
  BURST_WAIT_MS: wholeNumber(0, 60_000).default(1500),
  BURST_MAX_MS: wholeNumber(0, 600_000).default(10_000),
  TWIML_BUDGET_MS: wholeNumber(0, 14_000).default(10_000),

  ALERT_WEBHOOK_URL: webhookUrl.optional(),
  ALERT_WEBHOOK_SECRET: ownSecret.optional(),
  EVENT_WEBHOOK_URL: webhookUrl.optional(),
  EVENT_WEBHOOK_SECRET: ownSecret.optional(),
  IMPORT_ALLOW_PRIVATE: onOrOff.default(false),
});

export type Variables = z.infer<typeof variablesSchema>;
export type VariableName = keyof Variables;

/** What a value looks like that was not saved as Unicode. */
export const isGarbled = (value = ''): boolean => /\uFFFD|(?![\t\r\n])\p{Cc}/u.test(value);

/** What is wrong with one value, as the end of a sentence. */
export function faultIn(name: VariableName, value: string | undefined): string | undefined {
  if (isGarbled(value)) return 'holds a character that cannot be read';
  return variablesSchema.shape[name].safeParse(value?.trim() || undefined).error?.issues[0]?.message;
}

const META_ADVICE = [
  ['META_ACCESS_TOKEN', 'copy the access token from WhatsApp, API Setup in your Meta app'],
  ['META_APP_SECRET', 'copy the App secret from App settings, Basic in your Meta app'],
  ['META_VERIFY_TOKEN', 'make up a word, which you will also give Meta with the webhook'],
  ['META_PHONE_NUMBER_ID', 'copy the Phone number ID from WhatsApp, API Setup'],
  ['META_WABA_ID', 'copy the WhatsApp Business Account ID from WhatsApp, API Setup'],
] as const;

/** The variables that are missing, given those that are set, each with what to do about it. */
export function findMissing(given: Partial<Record<VariableName, string>>): string[] {
  const missing: string[] = [];
  const need = (name: VariableName, advice: string): void => {
    if (!given[name]) missing.push(`${name} is not set: ${advice}`);
  };

  if (given.TWILIO_ACCOUNT_SID || given.TWILIO_SID || given.TWILIO_AUTH_TOKEN || given.TWILIO_WHATSAPP_FROM) {
    if (!given.TWILIO_SID) need('TWILIO_ACCOUNT_SID', 'copy the Account SID from the Twilio console');
    need('TWILIO_AUTH_TOKEN', 'copy the Auth Token from the Twilio console');
    need('TWILIO_WHATSAPP_FROM', 'give your WhatsApp sender; the sandbox is +14155238886');
    need('PUBLIC_URL', 'give the address that Twilio calls, such as https://support.example.com');
  }
  if (META_ADVICE.some(([name]) => given[name])) for (const [name, advice] of META_ADVICE) need(name, advice);
  if (given.FALLBACK_API_KEY || given.FALLBACK_BASE_URL) need('FALLBACK_MODEL', "name the second provider's model");
  for (const kind of ['ALERT', 'EVENT'] as const) {
    const address = given[`${kind}_WEBHOOK_URL`];
    // Slack checks no signature: its URL is the secret.
    if (!address || URL.parse(address)?.hostname === 'hooks.slack.com') continue;
    need(`${kind}_WEBHOOK_SECRET`, `${kind.toLowerCase()}s are signed with it; make one with \`openssl rand -hex 32\``);
  }
  return missing;
}
