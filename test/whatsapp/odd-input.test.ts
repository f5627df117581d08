// A 5xx would have Meta deliver the same bytes for a week, and would lose Twilio's to catch-up.
import fc from 'fast-check';
import { expect, test } from 'vitest';
import { UserError } from '../../src/platform/errors.ts';
import type { MetaClient } from '../../src/whatsapp/meta/client.ts';
import { createTemplates } from '../../src/whatsapp/meta/templates.ts';
import { fillTemplate } from '../../src/whatsapp/templates.ts';
import { startDesk, type TestDesk } from '../support/desk.ts';
import { change, META, metaTemplate, timestamp } from '../support/fake-meta.ts';
import { mutatedJson, oddText } from '../support/mutations.ts';
import { SEEDED } from '../support/seed.ts';
import { postWebhook, TWILIO } from '../support/twilio-webhooks.ts';
import { startMetaDesk } from './meta/support.ts';

const ONCE = { ...SEEDED, endOnFailure: true };

/** Nearly every input gets an id and a customer of its own, or it would end as a duplicate or go to a person. */
const afresh = (json: string, serial: number) =>
  json
    .replaceAll('NEW_ID', `id${serial}`)
    .replaceAll('NUMBER', String(15_554_000_000 + (serial >> 1)))
    .replaceAll('OLD_ID', `id${serial - 1}`);

async function expectEveryTurnToEnd({ desk, logged }: TestDesk) {
  await desk.idle();
  expect(logged.filter((line) => line.includes('"level":"error"'))).toEqual([]);
  expect(await desk.database.prisma.message.count({ where: { author: 'customer' } })).toBeGreaterThan(50);
}

const META_CONTENTS = [
  { type: 'text', text: { body: 'Where is my order?' }, context: { id: 'OLD_ID' } },
  {
    type: 'text',
    text: { body: 'Hi' },
    referral: { headline: 'Sale', body: 'Tents', source_url: 'https://shop.test' },
  },
  { type: 'document', document: { id: '7', mime_type: 'application/pdf', caption: 'My bill', filename: 'bill.pdf' } },
  { type: 'location', location: { latitude: 1.5, longitude: -2, name: 'Home', address: 'Main St' } },
  { type: 'contacts', contacts: [{ name: { formatted_name: 'Ana' }, phones: [{ phone: '+1 555' }] }] },
  { type: 'interactive', interactive: { type: 'button_reply', button_reply: { id: 'choice:2:0', title: 'Yes' } } },
  {
    type: 'interactive',
    interactive: { type: 'nfm_reply', nfm_reply: { body: 'Sent', response_json: '{"size":["M"]}' } },
  },
  {
    type: 'order',
    order: { product_items: [{ product_retailer_id: 'A', quantity: 2, item_price: 3, currency: 'BRL' }] },
  },
  { type: 'reaction', reaction: { message_id: 'OLD_ID', emoji: '👍' } },
  { type: 'edit', edit: { original_message_id: 'OLD_ID', message: { type: 'text', text: { body: 'No, two' } } } },
  { type: 'revoke', revoke: { original_message_id: 'OLD_ID' } },
  { type: 'system', system: { body: 'New number', wa_id: '9NUMBER', user_id: 'US.9NUMBER' } },
];

test('whatever Meta signs is acknowledged, and stops no turn', async () => {
  const started = await startMetaDesk();
  const common = { id: 'NEW_ID', timestamp: timestamp() };
  const contacts = [{ wa_id: 'NUMBER', user_id: 'US.NUMBER', profile: { name: 'Ana' } }];
  const status = { id: 'NEW_ID', status: 'failed', biz_opaque_callback_data: 'deskhand:2', errors: [{ code: 131026 }] };
  const changes = mutatedJson(
    ...META_CONTENTS.map((content) =>
      change({ contacts, messages: [{ ...common, from: 'NUMBER', from_user_id: 'US.NUMBER', ...content }] }),
    ),
    change({ message_echoes: [{ ...common, to: 'NUMBER', ...META_CONTENTS[2] }] }, 'smb_message_echoes'),
    change({ statuses: [status], errors: [{ code: 4 }] }),
  );
  await started.meta.customer().ask('hello');
  let serial = 0;
  await fc.assert(
    fc.asyncProperty(changes, async (each) => {
      const body = afresh(JSON.stringify({ entry: [{ id: META.wabaId, changes: [each] }] }), serial++);
      expect((await started.meta.postRaw(body)).status).toBe(200);
    }),
    ONCE,
  );
  await expectEveryTurnToEnd(started);
});

const TWILIO_FIELDS = [
  { Body: 'Where is my order?', OriginalRepliedMessageSid: 'OLD_ID', ExternalUserId: 'whatsapp:US.NUMBER' },
  { Body: 'Hi', ReferralHeadline: 'Sale', ReferralBody: 'Tents', ReferralSourceUrl: 'https://shop.test' },
  { NumMedia: '1', MediaUrl0: '', MediaContentType0: 'application/pdf' },
  { Latitude: '1.5', Longitude: '-2', Label: 'Home', Address: 'Main St' },
  { Body: 'Yes', ButtonText: 'Yes', ButtonPayload: 'choice:2:0' },
  { ListId: 'choice:2:1', ListTitle: 'Boots' },
  { FlowData: '{"size":["M"]}' },
  { Body: 'STOP', OptOutType: 'STOP' },
  { MessageStatus: 'failed', ErrorCode: '63016' },
];

test('whatever Twilio signs is taken or refused, and stops no turn', async () => {
  const started = await startDesk({ TWIML_BUDGET_MS: '0', SENDS_PER_SECOND: '10000' });
  const common = { MessageSid: 'NEW_ID', From: 'whatsapp:+NUMBER', To: TWILIO.sender, ProfileName: 'Ana' };
  let serial = 0;
  await fc.assert(
    fc.asyncProperty(mutatedJson(...TWILIO_FIELDS.map((fields) => ({ ...common, ...fields }))), async (fields) => {
      const texts = Object.entries(JSON.parse(afresh(JSON.stringify(fields), serial++))).map(([name, value]) => [
        name,
        typeof value === 'string' ? value : JSON.stringify(value),
      ]);
      const form = Object.fromEntries(new URLSearchParams(texts));
      const path = `/webhook/whatsapp${'ErrorCode' in form ? `/status?message=${serial}` : ''}`;
      expect([200, 204, 400]).toContain((await postWebhook(started.desk.url, path, form)).status);
    }),
    ONCE,
  );
  await expectEveryTurnToEnd(started);
});

test('whatever template Meta lists is filled or refused by name', async () => {
  const listed = metaTemplate('shipped', 'Hello {{1}}, order {{2}} is on its way', [
    { type: 'HEADER', format: 'TEXT', text: 'Order {{number}}' },
    { type: 'BUTTONS', buttons: [{ type: 'URL', url: 'https://shop.test/{{1}}' }] },
  ]);
  await fc.assert(
    fc.asyncProperty(mutatedJson({ data: [listed] }), oddText, async (page, value) => {
      const templates = createTemplates({ get: async () => page } as unknown as MetaClient, META.wabaId);
      for (const template of await templates.list()) {
        const given = Object.fromEntries(template.variables.map((name) => [name, value]));
        const fill = () => fillTemplate({ ...template, sender: META.number }, given);
        const isRefused = template.problem || template.file || (template.variables.length > 0 && !value.trim());
        if (isRefused) expect(fill).toThrow(UserError);
        else {
          const sent = JSON.stringify(await templates.fill(fill().template));
          expect(sent.match(/"type":"text","text":"[^"]/g) ?? []).toHaveLength(template.variables.length);
        }
      }
    }),
    SEEDED,
  );
});
