import type { VariableName } from '../../config/variables.ts';

export interface Question {
  name: VariableName;
  label: string;
  /** Where to find the answer. */
  hint: string;
  secret?: boolean;
  optional?: boolean;
  /** The subject of the doctor's finding that judges the answer. */
  judgedBy?: string;
}

const ADDRESS = {
  name: 'PUBLIC_URL',
  label: 'Public address',
  hint: 'The https address at which messages reach this desk. For a test, a tunnel such as cloudflared gives you one.',
} as const;

export const META: Question[] = [
  {
    name: 'META_ACCESS_TOKEN',
    label: 'Access token',
    hint: 'At developers.facebook.com, open your app, then WhatsApp, API Setup.',
    secret: true,
    judgedBy: 'Meta token',
  },
  {
    name: 'META_PHONE_NUMBER_ID',
    label: 'Phone number ID',
    hint: 'On the same page, under your number. It is not the number itself.',
    judgedBy: 'Meta number',
  },
  {
    name: 'META_WABA_ID',
    label: 'WhatsApp Business Account ID',
    hint: 'Beside the Phone number ID.',
    judgedBy: 'Meta subscription',
  },
  {
    name: 'META_APP_SECRET',
    label: 'App secret',
    hint: 'In your app, under App settings, Basic.',
    secret: true,
    judgedBy: 'Meta secret',
  },
  { ...ADDRESS, optional: true, judgedBy: 'Meta webhook' },
];

export const TWILIO: Question[] = [
  {
    name: 'TWILIO_ACCOUNT_SID',
    label: 'Account SID',
    hint: 'On the first page of console.twilio.com. It begins with AC.',
    judgedBy: 'Twilio',
  },
  { name: 'TWILIO_AUTH_TOKEN', label: 'Auth Token', hint: 'Under the Account SID.', secret: true, judgedBy: 'Twilio' },
  {
    name: 'TWILIO_WHATSAPP_FROM',
    label: 'WhatsApp number',
    hint: 'Your sender, with its country code. The sandbox is +14155238886.',
    judgedBy: 'Twilio',
  },
  { ...ADDRESS, judgedBy: 'PUBLIC_URL' },
];

const KEY = { name: 'OPENAI_API_KEY', label: 'API key', secret: true, judgedBy: 'Model' } as const;
const MODEL = { name: 'OPENAI_MODEL', label: 'Model', judgedBy: 'Model' } as const;

export const OPENAI: Question[] = [
  { ...KEY, hint: 'Make one at platform.openai.com, under API keys.' },
  { ...MODEL, hint: 'Which of OpenAI’s models writes the answers.' },
];

export const OTHER_SERVER: Question[] = [
  {
    name: 'OPENAI_BASE_URL',
    label: 'Server’s address',
    hint: 'For Ollama on this machine, it is http://127.0.0.1:11434/v1',
    judgedBy: 'Model',
  },
  { ...KEY, hint: 'A server on your own machine often needs none.', optional: true },
  { ...MODEL, hint: 'The model’s name on that server.' },
];
