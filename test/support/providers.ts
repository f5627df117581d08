// One way to drive a desk on either provider, for tests of what must hold on both:
//
//   describe.for(PROVIDERS)('on %s', (provider) => {
//     test('a question is answered', async () => {
//       const { customer } = await startDeskOn(provider);
//       expect(await customer().ask('hello')).toBe('Re: hello');
//     });
//   });

import { onTestFinished } from 'vitest';
import type { Extensions } from '../../src/app/open-desk.ts';
import type { Environment } from '../../src/config/env-file.ts';
import { newCustomer } from './customer.ts';
import { startDesk } from './desk.ts';
import { type FakeMeta, type MetaFault, startFakeMeta } from './fake-meta.ts';
import type { FakeTwilio, SendFault } from './fake-twilio.ts';
import { TWILIO } from './twilio-webhooks.ts';
import { gate, until } from './wait.ts';

export const PROVIDERS = ['Twilio', 'Meta'] as const;
export type Provider = (typeof PROVIDERS)[number];

/** On Twilio a prompt reply travels in the webhook's response. With this it is a send, as it always is on Meta. */
export const BY_REST = { TWIML_BUDGET_MS: '0' };

/** A desk has only one number at Meta, so the business's other number is at Twilio for either provider. */
const OTHER_NUMBER = 'whatsapp:+15550100003';

/** What can become of a send, and how each provider shows it. */
const FAULTS = {
  /** Refused for now, and safe to repeat. */
  throttled: { Twilio: { status: 429, code: 20429 }, Meta: { status: 400, code: 130429 } },
  /** Refused for good, because the provider holds that the 24-hour window has closed. */
  rejected: { Twilio: { status: 400, code: 63016 }, Meta: { status: 400, code: 131047 } },
  /** The whole account is cut off: the first is refused at once, and the second is accepted and then reported as failed. */
  unauthorised: { Twilio: { status: 401, code: 20003 }, Meta: { status: 401, code: 190 } },
  unpaid: { Twilio: { failsLater: 30002 }, Meta: { failsLater: 131042 } },
  /** The connection is lost, and nothing was sent. */
  cut: { Twilio: 'cut', Meta: 'cut' },
  /** These two send the message, but do not say so. */
  'accept-then-cut': { Twilio: 'accept-then-cut', Meta: 'accept-then-cut' },
  'accept-then-500': { Twilio: 'accept-then-500', Meta: 'accept-then-500' },
} satisfies Record<string, { Twilio: SendFault; Meta: MetaFault }>;

export type Fault = keyof typeof FAULTS;

/** The provider's call of the webhook for one message. It may be made again, and to any replica. */
type Webhook = (deskUrl?: string) => Promise<{ status: number }>;

/** A customer's chat with one of the business's numbers. `received` gives the texts that have reached the phone. */
function chatOf(write: (text: string) => Webhook, received: () => string[]) {
  const waitForReplies = (count: number) => until(() => received().length >= count && received());
  return {
    write,
    received,
    waitForReplies,
    /** Resolves when the webhook has been answered. The turn may still be running: `desk.idle()` waits for that. */
    say: (text: string) => write(text)(),
    /** Says something, and returns the next reply. */
    async ask(text: string) {
      const before = received().length;
      await write(text)();
      return (await waitForReplies(before + 1))[before];
    },
  };
}

function chatOnTwilio(twilio: FakeTwilio, address: string, businessNumber: string) {
  const customer = newCustomer(twilio, address);
  function write(text: string): Webhook {
    const form = customer.write(text, { fields: { To: businessNumber } });
    return (deskUrl) => twilio.callWebhook(form, { deskUrl });
  }
  function received() {
    const fromThisNumber = twilio.sentTo(address).filter(({ from }) => from === businessNumber);
    return fromThisNumber.map(({ body }) => body);
  }
  return chatOf(write, received);
}

function chatOnMeta(meta: FakeMeta, address: string) {
  const customer = meta.customer(address.replace('whatsapp:+', ''));
  function write(text: string): Webhook {
    const changes = customer.write(text);
    return (deskUrl) => meta.callWebhook(changes, { deskUrl });
  }
  return chatOf(write, customer.received);
}

/** Controls what the provider does with the desk's sends. On Twilio, start the desk with `BY_REST` to use it. */
function controlSends(provider: Provider, fake: FakeTwilio | FakeMeta) {
  function failWith(nextFault: () => Fault | undefined) {
    const nextInProvidersTerms = () => {
      const fault = nextFault();
      return fault && FAULTS[fault][provider];
    };
    Object.assign(fake, { fault: nextInProvidersTerms });
  }

  return {
    /** How many the desk has tried, whatever became of them. */
    count: () => fake.sendRequests,
    /** The next sends meet these faults in turn. `undefined` lets one through, as all later ones are. */
    failNext: (...faults: (Fault | undefined)[]) => failWith(() => faults.shift()),
    /** Every send meets this fault, until `mend`. */
    failAll: (fault: Fault) => failWith(() => fault),
    mend: () => failWith(() => undefined),
    /** Sends reach the phone, but the desk gets no answer to them until the returned function is called. */
    hang() {
      const answering = gate();
      fake.beforeAnswering = () => answering.opened;
      onTestFinished(answering.open);
      return answering.open;
    },
    /** The provider no longer reports that a message was sent or delivered. */
    withholdStatuses() {
      fake.callbacks = [];
    },
  };
}

/** As `startDesk`, with the business's main number at `provider`. */
export async function startDeskOn(provider: Provider, env: Environment = {}, extensions: Extensions = {}) {
  const meta = provider === 'Meta' ? await startFakeMeta() : undefined;
  if (meta) onTestFinished(meta.close);
  const started = await startDesk({ ...meta?.env, ...env }, extensions);
  const { twilio, desk } = started;
  if (meta) meta.deskUrl = () => desk.url;

  /** Someone with WhatsApp on their phone, who chats with the main number, and with the other as `otherNumber`. */
  function customer() {
    const { address } = started.customer();
    const main = meta ? chatOnMeta(meta, address) : chatOnTwilio(twilio, address, TWILIO.sender);
    return { address, ...main, otherNumber: chatOnTwilio(twilio, address, OTHER_NUMBER) };
  }

  return { ...started, meta, customer, sends: controlSends(provider, meta ?? twilio) };
}
