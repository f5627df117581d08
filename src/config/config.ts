import { join, resolve } from 'node:path';
import { UserError } from '../platform/errors.ts';
import type { Environment } from './env-file.ts';
import { findMissing, isGarbled, type Variables, variablesSchema } from './variables.ts';

const SANDBOX_NUMBER = 'whatsapp:+14155238886';
const OPENAI_URL = 'https://api.openai.com/v1';
/** A local server such as Ollama needs no key, but the SDK insists on one. */
export const NO_API_KEY = 'none';
const OPENAI_EMBEDDING_MODEL = 'text-embedding-3-small';
/** Ollama cuts a longer prompt without a word. */
const OLLAMA = { port: '11434', contextTokens: 4096 };

export interface TwilioConfig {
  accountSid: string;
  authToken: string;
  from: string;
  publicUrl: string;
  apiUrl: string | undefined;
  sendsPerSecond: number;
  catchUp: boolean;
  twimlBudgetMs: number;
}

export interface MetaConfig {
  accessToken: string;
  appSecret: string;
  verifyToken: string;
  phoneNumberId: string;
  wabaId: string;
  /** Meta signs no URL, so this serves only to tell the owner what to paste, and to check it. */
  publicUrl: string | undefined;
  apiUrl: string | undefined;
  /** Without one, Meta's refusals set the pace. */
  sendsPerSecond: number | undefined;
}

export interface SignedWebhook {
  url: string;
  secret: string | undefined;
}

export interface ProviderConfig {
  name: 'primary' | 'fallback';
  apiKey: string;
  baseUrl: string;
  model: string;
  tokenParameter: Variables['MODEL_TOKEN_PARAMETER'];
}

export interface EmbeddingConfig {
  /** The primary provider's model, which is tried first. */
  providerModel: string | undefined;
  /** A name on the hub, or a folder. Without one, the articles' language decides. */
  localModel: string | undefined;
  cacheDir: string;
  hubUrl: string;
}

export interface Config {
  port: number;
  host: string;
  publicUrl: string | undefined;
  /** Set where something stands in for Meta. It applies before any account is connected. */
  metaApiUrl: string | undefined;
  /** How many proxies stand before the desk, each adding to X-Forwarded-For. */
  proxyHops: number;
  adminToken: string | undefined;
  logLevel: Variables['LOG_LEVEL'];
  dataDir: string;
  databaseUrl: string | undefined;
  databasePoolSize: number;
  redisUrl: string | undefined;
  /** No WhatsApp provider is set, so simulated customers stand in for real ones. */
  demo: boolean;
  twilio: TwilioConfig | undefined;
  meta: MetaConfig | undefined;
  /** In the order in which they are asked. Empty when there is no model. */
  providers: ProviderConfig[];
  /** Absent when search goes by words alone. */
  embeddings: EmbeddingConfig | undefined;
  transcriptionModel: string | undefined;
  /** The `TOOL_…` variables, which HTTP tools may send as headers. */
  toolSecrets: Record<string, string>;
  modelTimeoutMs: number;
  modelConcurrency: number;
  /** The chat model's context, which the prompt must fit. */
  modelContextTokens: number | undefined;
  dailyTokenBudget: number | undefined;
  rateLimitPerMinute: number;
  dailyReplyLimit: number;
  fileStorageMegabytes: number;
  backupDir: string | undefined;
  burstWaitMs: number;
  burstMaxMs: number;
  alertWebhook: SignedWebhook | undefined;
  eventWebhook: SignedWebhook | undefined;
  importAllowPrivate: boolean;
}

/** Parses the environment, or fails with one message that names every variable at fault. */
export function parseConfig(environment: Environment): Config {
  const variables = parseVariables(environment);
  const twilio = twilioOf(variables);
  const meta = metaOf(variables);
  return {
    port: variables.PORT,
    host: variables.HOST,
    publicUrl: variables.PUBLIC_URL,
    metaApiUrl: variables.META_API_URL,
    // Deskhand speaks no TLS itself, so an https address means a proxy or a tunnel.
    proxyHops: variables.PROXY_HOPS ?? (variables.PUBLIC_URL?.startsWith('https:') ? 1 : 0),
    adminToken: variables.ADMIN_TOKEN,
    logLevel: variables.LOG_LEVEL,
    dataDir: resolve(variables.DATA_DIR),
    databaseUrl: variables.DATABASE_URL,
    databasePoolSize: variables.DATABASE_POOL_SIZE,
    redisUrl: variables.REDIS_URL,
    demo: !twilio && !meta,
    twilio,
    meta,
    providers: providersOf(variables),
    embeddings: embeddingsOf(variables),
    transcriptionModel: unlessOff(variables.TRANSCRIPTION_MODEL),
    toolSecrets: Object.fromEntries(
      Object.entries(environment).flatMap(([name, value]) =>
        isToolSecret(name) && value ? [[name, value.trim()]] : [],
      ),
    ),
    modelTimeoutMs: variables.MODEL_TIMEOUT_MS,
    modelConcurrency: variables.MODEL_CONCURRENCY,
    modelContextTokens:
      variables.MODEL_CONTEXT_TOKENS ??
      (URL.parse(variables.OPENAI_BASE_URL ?? '')?.port === OLLAMA.port ? OLLAMA.contextTokens : undefined),
    dailyTokenBudget: variables.DAILY_TOKEN_BUDGET,
    rateLimitPerMinute: variables.RATE_LIMIT_PER_MINUTE,
    dailyReplyLimit: variables.DAILY_REPLY_LIMIT,
    fileStorageMegabytes: variables.FILE_STORAGE_MB,
    backupDir: variables.BACKUP_DIR,
    burstWaitMs: variables.BURST_WAIT_MS,
    burstMaxMs: variables.BURST_MAX_MS,
    alertWebhook: signedWebhook(variables.ALERT_WEBHOOK_URL, variables.ALERT_WEBHOOK_SECRET),
    eventWebhook: signedWebhook(variables.EVENT_WEBHOOK_URL, variables.EVENT_WEBHOOK_SECRET),
    importAllowPrivate: variables.IMPORT_ALLOW_PRIVATE,
  };
}

const signedWebhook = (url?: string, secret?: string): SignedWebhook | undefined => (url ? { url, secret } : undefined);

const isToolSecret = (name: string): boolean => name.startsWith('TOOL_');

const unlessOff = (value: string): string | undefined => (value.toLowerCase() === 'off' ? undefined : value);

function parseVariables(environment: Environment): Variables {
  const names = Object.keys(variablesSchema.shape);
  const given = Object.fromEntries(names.map((name) => [name, environment[name]?.trim() || undefined]));
  const { data, error } = variablesSchema.safeParse(given);
  const garbled = [...names, ...Object.keys(environment).filter(isToolSecret)].filter((name) =>
    isGarbled(environment[name]),
  );
  // The values are never quoted back, since many are secrets.
  const faults = [
    ...(error?.issues ?? []).map(({ path, message }) => `${String(path[0])} ${message}`),
    ...findMissing(given),
    ...garbled.map((name) => `${name} is garbled; save .env as UTF-8`),
  ];
  if (data && faults.length === 0) return data;
  const list = [...new Set(faults)].map((fault) => `  - ${fault}`).join('\n');
  throw new UserError(`Deskhand cannot start. Mend these in .env or the environment:\n${list}`);
}

function twilioOf(variables: Variables): TwilioConfig | undefined {
  const accountSid = variables.TWILIO_ACCOUNT_SID ?? variables.TWILIO_SID;
  const { TWILIO_AUTH_TOKEN: authToken, TWILIO_WHATSAPP_FROM: from, PUBLIC_URL: publicUrl } = variables;
  if (!accountSid || !authToken || !from || !publicUrl) return undefined;
  return {
    accountSid,
    authToken,
    from,
    publicUrl,
    apiUrl: variables.TWILIO_API_URL,
    sendsPerSecond: variables.SENDS_PER_SECOND ?? (from === SANDBOX_NUMBER ? 1 / 3 : 80),
    catchUp: variables.CATCH_UP,
    twimlBudgetMs: variables.TWIML_BUDGET_MS,
  };
}

function metaOf(variables: Variables): MetaConfig | undefined {
  const { META_ACCESS_TOKEN: accessToken, META_APP_SECRET: appSecret, META_VERIFY_TOKEN: verifyToken } = variables;
  const { META_PHONE_NUMBER_ID: phoneNumberId, META_WABA_ID: wabaId } = variables;
  if (!accessToken || !appSecret || !verifyToken || !phoneNumberId || !wabaId) return undefined;
  return {
    accessToken,
    appSecret,
    verifyToken,
    phoneNumberId,
    wabaId,
    publicUrl: variables.PUBLIC_URL,
    apiUrl: variables.META_API_URL,
    sendsPerSecond: variables.SENDS_PER_SECOND,
  };
}

function embeddingsOf(variables: Variables): EmbeddingConfig | undefined {
  const name = unlessOff(variables.EMBEDDING_MODEL ?? OPENAI_EMBEDDING_MODEL);
  if (!name) return undefined;
  const local = /^local(?::\s*(.+))?$/i.exec(name);
  const hasProvider = Boolean(variables.OPENAI_API_KEY ?? variables.OPENAI_BASE_URL);
  return {
    providerModel: hasProvider && !local ? name : undefined,
    localModel: local?.[1],
    cacheDir: resolve(variables.MODEL_CACHE_DIR ?? join(variables.DATA_DIR, 'models')),
    hubUrl: variables.HF_ENDPOINT,
  };
}

function providersOf(variables: Variables): ProviderConfig[] {
  const { OPENAI_API_KEY, OPENAI_BASE_URL, FALLBACK_API_KEY, FALLBACK_BASE_URL, FALLBACK_MODEL } = variables;
  const provider = (name: ProviderConfig['name'], model?: string, key?: string, url?: string): ProviderConfig[] => {
    if (!model || !(key || url)) return [];
    const [apiKey, baseUrl] = [key ?? NO_API_KEY, url ?? OPENAI_URL];
    return [{ name, model, apiKey, baseUrl, tokenParameter: variables.MODEL_TOKEN_PARAMETER }];
  };
  return [
    ...provider('primary', variables.OPENAI_MODEL, OPENAI_API_KEY, OPENAI_BASE_URL),
    // The primary's key is reused only for a second model on the primary's own server.
    ...(FALLBACK_API_KEY || FALLBACK_BASE_URL
      ? provider('fallback', FALLBACK_MODEL, FALLBACK_API_KEY, FALLBACK_BASE_URL)
      : provider('fallback', FALLBACK_MODEL, OPENAI_API_KEY, OPENAI_BASE_URL)),
  ];
}
