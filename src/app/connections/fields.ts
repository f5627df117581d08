// What an owner is asked for each service, by `deskhand setup` and by the console alike.
import { key } from '../../config/values.ts';
import { faultIn, type VariableName, variablesSchema } from '../../config/variables.ts';
import { text, type Words } from '../../platform/texts/text.ts';
import { SHOP_KEYS } from '../../settings/shops.ts';

export interface Field {
  /** The variable that keeps the answer, or `SHOP_ADDRESS`. */
  name: string;
  label: Words;
  /** Where to find the answer. */
  hint: Words;
  secret?: boolean;
  optional?: boolean;
  /** The subject of the finding that judges the answer. */
  judgedBy?: string;
}

/** Each shop keeps it in a variable of its own, which `SHOP_KEYS_ADDRESS` names, and in its tools. */
export const SHOP_ADDRESS = 'shopAddress';

const ADDRESS = {
  name: 'PUBLIC_URL',
  label: text('Public address'),
  hint: text(
    'The https address at which messages reach this desk. For a test, a tunnel such as cloudflared gives you one.',
  ),
};

export const META = {
  accessToken: {
    name: 'META_ACCESS_TOKEN',
    label: text('Access token'),
    hint: text('At developers.facebook.com, open your app and press “Generate access token”.'),
    secret: true,
    judgedBy: 'Meta token',
  },
  phoneNumberId: {
    name: 'META_PHONE_NUMBER_ID',
    label: text('Phone number ID'),
    hint: text('On the same page, under your number. It is not the number itself.'),
    judgedBy: 'Meta number',
  },
  wabaId: {
    name: 'META_WABA_ID',
    label: text('WhatsApp Business Account ID'),
    hint: text('Beside the Phone number ID.'),
    judgedBy: 'Meta subscription',
  },
  appSecret: {
    name: 'META_APP_SECRET',
    label: text('App secret'),
    hint: text('In the same app, under App settings, Basic.'),
    secret: true,
    judgedBy: 'Meta secret',
  },
  publicUrl: { ...ADDRESS, optional: true, judgedBy: 'Meta webhook' },
} satisfies Record<string, Field>;

export const TWILIO: Field[] = [
  {
    name: 'TWILIO_ACCOUNT_SID',
    label: 'Account SID',
    hint: text('On the first page of console.twilio.com. It begins with AC.'),
    judgedBy: 'Twilio',
  },
  {
    name: 'TWILIO_AUTH_TOKEN',
    label: 'Auth Token',
    hint: text('Under the Account SID.'),
    secret: true,
    judgedBy: 'Twilio',
  },
  {
    name: 'TWILIO_WHATSAPP_FROM',
    label: text('WhatsApp number'),
    hint: text('Your sender, with its country code. The sandbox is +14155238886.'),
    judgedBy: 'Twilio',
  },
  { ...ADDRESS, judgedBy: 'PUBLIC_URL' },
];

export const MODEL = {
  server: {
    name: 'OPENAI_BASE_URL',
    label: text('Server’s address'),
    hint: text('OpenAI needs none. For Ollama on the desk’s computer, it is http://127.0.0.1:11434/v1'),
    optional: true,
    judgedBy: 'Model',
  },
  key: {
    name: 'OPENAI_API_KEY',
    label: text('API key'),
    hint: text('For OpenAI, make one at platform.openai.com, under API keys. A server of your own often needs none.'),
    secret: true,
    optional: true,
    judgedBy: 'Model',
  },
  name: {
    name: 'OPENAI_MODEL',
    label: text('Model’s name'),
    hint: text('As its provider or server spells it.'),
    judgedBy: 'Model',
  },
} satisfies Record<string, Field>;

export const WOOCOMMERCE: Field[] = [
  {
    name: SHOP_ADDRESS,
    label: text('Shop’s address'),
    hint: text('Give the address at which customers open your shop.'),
  },
  { name: SHOP_KEYS.woocommerce[0], label: 'Consumer key', hint: text('It begins with ck_.'), secret: true },
  { name: SHOP_KEYS.woocommerce[1], label: 'Consumer secret', hint: text('It begins with cs_.'), secret: true },
];

export const SHOPIFY: Field[] = [
  {
    name: SHOP_ADDRESS,
    label: text('Shop’s address'),
    hint: text('Give the address that ends in myshopify.com, or paste that of any page of your Shopify admin.'),
  },
  { name: SHOP_KEYS.shopify[0], label: 'Client ID', hint: text('In your app’s settings.'), secret: true },
  { name: SHOP_KEYS.shopify[1], label: 'Client secret', hint: text('Under the Client ID.'), secret: true },
];

const isKnown = (name: string): name is VariableName => Object.hasOwn(variablesSchema.shape, name);

/** What is wrong with an answer, as the end of an English sentence. A `TOOL_` variable is a key like any other. */
export const faultInAnswer = (name: string, answer: string): string | undefined =>
  isKnown(name) ? faultIn(name, answer) : key.safeParse(answer).error?.issues[0]?.message;

/** A sound value as the desk takes it, so that two spellings of it compare equal. None gives the default. */
export function meaningOf(name: string, value: string | undefined): string {
  const given = value?.trim() || undefined;
  return String((isKnown(name) ? variablesSchema.shape[name].parse(given) : given) ?? '');
}
