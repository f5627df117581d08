// Both providers at their worst, behind what a phone needs of either.
import type { Cleanup } from '../../../src/platform/cleanup.ts';
import { MINUTE, repeat } from '../../../src/platform/timing.ts';
import { newCustomer } from '../../support/customer.ts';
import { type MetaFault, metaTemplate, startFakeMeta } from '../../support/fake-meta.ts';
import { approvedTemplate, type SendFault, startFakeTwilio } from '../../support/fake-twilio.ts';
import { TWILIO } from '../../support/twilio-webhooks.ts';
import type { Dice } from './dice.ts';

export interface Button {
  title: string;
  /** What the provider sends for a tap. */
  tap: object;
}

/** Calls a message's webhook. Twilio gives up after one try, and Meta goes on until it is taken. */
export type Webhook = (signal?: AbortSignal) => Promise<unknown>;

/** A provider that is cut off either refuses a send, or accepts it and reports a failure afterwards. */
export type Outage = 'refusing' | 'bouncing';

export interface Provider {
  name: 'Twilio' | 'Meta';
  env: Record<string, string>;
  /** Writes from this number, and returns the webhooks that are yet to be called. */
  write(number: string, said: (string | Button)[]): Webhook[];
}

interface Parts {
  deskUrl(): string;
  onPhone(address: string, text: string, buttons: Button[]): void;
  dice: Dice;
  /** How many times rarer the faults are than in a short run. */
  rarity: number;
  /** Asked at each send. */
  outageAt(provider: Provider['name']): Outage | undefined;
  cleanup: Cleanup;
}

export const LATE_REPLY = { id: 'late:en_US', text: 'We have an answer for you.' };

/** A reply with these words fails for good, with one of these codes. */
export const UNDELIVERABLE = { words: 'This will not arrive', Twilio: 63024, Meta: 131026 };

const UNKNOWN_OUTCOMES = ['cut', 'accept-then-cut', 'accept-then-500'] as const;
const TWILIO_FAULTS: SendFault[] = [{ status: 429, code: 20429 }, { status: 503, code: 20503 }, ...UNKNOWN_OUTCOMES];
const META_FAULTS: MetaFault[] = [{ status: 400, code: 130429 }, { status: 503, code: 2 }, ...UNKNOWN_OUTCOMES];

/** Some statuses are lost, and some come in the wrong order. */
const someStatuses = (dice: Dice) => [[], ['delivered', 'sent']][dice(10)] ?? ['delivered'];

export async function startTwilio({ deskUrl, onPhone, dice, rarity, outageAt, cleanup }: Parts): Promise<Provider> {
  const twilio = await startFakeTwilio();
  cleanup.add(twilio.close);
  twilio.deskUrl = deskUrl;
  twilio.contents.push(approvedTemplate(LATE_REPLY.id, LATE_REPLY.text));
  twilio.twimlFault = () => outageAt('Twilio') && 30002;
  twilio.fault = ({ Body }) => {
    const outage = outageAt('Twilio');
    if (outage) return outage === 'bouncing' ? { failsLater: 30002 } : { status: 401, code: 20003 };
    if (Body?.includes(UNDELIVERABLE.words)) return { status: 400, code: UNDELIVERABLE.Twilio };
    return TWILIO_FAULTS[dice(20 * rarity)];
  };
  twilio.onSent = ({ to, body, form, taps = [] }) => {
    twilio.callbacks = someStatuses(dice);
    const buttons = taps.map((tap) => ({ title: tap.ButtonText, tap }));
    onPhone(to, form?.ContentSid === LATE_REPLY.id ? LATE_REPLY.text : body, buttons);
  };
  cleanup.add(
    repeat(MINUTE, async () => {
      twilio.typing.length = 0;
      twilio.forgetBefore(Date.now() - 15 * MINUTE);
    }),
  );

  return {
    name: 'Twilio',
    env: {
      PUBLIC_URL: TWILIO.publicUrl,
      TWILIO_ACCOUNT_SID: TWILIO.accountSid,
      TWILIO_AUTH_TOKEN: TWILIO.authToken,
      TWILIO_WHATSAPP_FROM: TWILIO.sender,
      TWILIO_API_URL: twilio.url,
    },
    write(number, said) {
      const { write } = newCustomer(twilio, `whatsapp:+${number}`);
      return said
        .map((each) => (typeof each === 'string' ? write(each) : write(each.title, { fields: { ...each.tap } })))
        .map((form) => (signal) => twilio.callWebhook(form, { signal }));
    },
  };
}

export async function startMeta({ deskUrl, onPhone, dice, rarity, outageAt, cleanup }: Parts): Promise<Provider> {
  const meta = await startFakeMeta();
  cleanup.add(meta.close);
  meta.deskUrl = deskUrl;
  meta.templates.push(metaTemplate('late', LATE_REPLY.text));
  meta.fault = ({ text }) => {
    const outage = outageAt('Meta');
    if (outage) return outage === 'bouncing' ? { failsLater: 131042 } : { status: 401, code: 190 };
    if (text?.body.includes(UNDELIVERABLE.words)) return { failsLater: UNDELIVERABLE.Meta };
    // Rarer than Twilio's, since each send that vanishes rightly ends with a person.
    return META_FAULTS[dice(50 * rarity)];
  };
  meta.onSent = ({ address, text, request }) => {
    meta.callbacks = someStatuses(dice);
    const buttons = (request.interactive?.action.buttons ?? []).map(({ reply }) => ({
      title: reply.title,
      tap: { type: 'interactive', interactive: { type: 'button_reply', button_reply: reply } },
    }));
    onPhone(address, request.template ? LATE_REPLY.text : text, buttons);
  };
  cleanup.add(repeat(MINUTE, async () => Object.assign(meta, { log: [], read: [] })));

  return {
    name: 'Meta',
    env: meta.env,
    write(number, said) {
      const { write } = meta.customer(number, `US.${number}`);
      const changes = said.map((each) => write(typeof each === 'string' ? each : each.tap));
      // Meta may put several messages in one webhook.
      return (said.length > 3 || dice(2) ? [changes.flat()] : changes).map(
        (batch) => (signal) => meta.callWebhook(batch, { signal }),
      );
    },
  };
}
