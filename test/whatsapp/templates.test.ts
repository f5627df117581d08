import { describe, expect, test } from 'vitest';
import { metaTemplate } from '../support/fake-meta.ts';
import { approvedTemplate } from '../support/fake-twilio.ts';
import { PROVIDERS, type Provider, startDeskOn } from '../support/providers.ts';
import { TWILIO } from '../support/twilio-webhooks.ts';
import { until } from '../support/wait.ts';

const PDF = Buffer.from('%PDF-1.7 quote');
const TRACK = 'https://shop.example/t/{{1}}';

const AT_META = [
  metaTemplate('quote', 'Your quote.', [{ type: 'HEADER', format: 'DOCUMENT' }]),
  metaTemplate('track', 'It has left.', [
    {
      type: 'BUTTONS',
      buttons: [
        { type: 'URL', text: 'Track', url: TRACK },
        { type: 'FLOW', text: 'Change day' },
      ],
    },
  ]),
  { ...metaTemplate('sale', 'Half price!'), category: 'MARKETING' },
  metaTemplate('draft', 'Soon', [], 'REJECTED'),
  metaTemplate('find_us', 'Here', [{ type: 'HEADER', format: 'LOCATION' }]),
];

const AT_TWILIO = [
  {
    ...approvedTemplate('quote', ''),
    variables: { 1: 'sample.pdf' },
    types: { 'twilio/media': { body: 'Your quote.', media: [`${TWILIO.publicUrl}/{{1}}`] } },
  },
  {
    ...approvedTemplate('track', ''),
    types: {
      'twilio/call-to-action': {
        body: 'It has left.',
        actions: [{ title: 'Track', url: TRACK }, { title: 'Change day' }],
      },
    },
  },
  { ...approvedTemplate('sale', 'Half price!'), approval_requests: { status: 'approved', category: 'MARKETING' } },
  { ...approvedTemplate('draft', 'Soon'), approval_requests: { status: 'rejected' } },
];

async function startWithTemplates(provider: Provider) {
  const started = await startDeskOn(provider);
  if (started.meta) started.meta.templates = AT_META;
  else started.twilio.contents = AT_TWILIO;
  const listed = (await started.api('GET /templates')).body;
  function use(name: string, file?: string) {
    const { id, variables = [] } = [...listed.items, ...listed.unsendable].find((each) => each.name === name);
    return { id, file, variables: Object.fromEntries(variables.map((each: string) => [each, 'ZK88'])) };
  }
  const notify = (to: string, name: string, file?: string) =>
    started.api('POST /messages', { to, template: use(name, file) });
  return { ...started, listed, use, notify };
}

describe.for(PROVIDERS)('on %s', (provider) => {
  test('a template’s document goes with it, also on a retry, and none leaves without one', async () => {
    const { api, desk, meta, twilio, sends, customer, notify, transcriptOf } = await startWithTemplates(provider);
    const ana = customer();
    const picture = (await api('POST /files?name=a.png', Buffer.from('\x89PNG', 'latin1'))).body.id;
    for (const file of [undefined, picture])
      expect((await notify(ana.address, 'quote', file)).body.error.message).toContain('needs a document');

    sends.failNext('rejected');
    const { id } = (await notify(ana.address, 'quote', (await api('POST /files?name=Quote+7.pdf', PDF)).body.id)).body;
    await until(async () => (await transcriptOf(ana))[0].status === 'failed');
    expect((await api(`POST /messages/${id}/retry`)).body.files).toMatchObject([{ name: 'Quote 7.pdf' }]);
    await ana.waitForReplies(1);
    if (meta) {
      expect(meta.log[0].request.template.components).toEqual([
        { type: 'header', parameters: [{ type: 'document', document: { id: '2', filename: 'Quote 7.pdf' } }] },
      ]);
      expect(await (meta.uploads[1].get('file') as File).text()).toBe(String(PDF));
    } else {
      const path = JSON.parse(twilio.sentTo(ana.address)[0].form.ContentVariables)[1];
      expect([path.slice(-4), await (await fetch(`${desk.url}/${path}`)).text()]).toEqual(['.pdf', String(PDF)]);
    }
  });

  test('staff and the model read a template’s buttons and links', async () => {
    const { customer, notify, model, meta } = await startWithTemplates(provider);
    const ana = customer();
    const worded = 'It has left.\n\n🔘 Track: https://shop.example/t/ZK88\n🔘 Change day';
    expect((await notify(ana.address, 'track')).body.text).toBe(worded);
    await ana.waitForReplies(1);
    await ana.ask('The link will not open');
    expect(JSON.stringify(model.requests[0].messages)).toContain('https://shop.example/t/ZK88');
    if (meta) expect(meta.log[0].request.template.components).toMatchObject([{ index: '0' }, { sub_type: 'flow' }]);
  });

  test('a template that cannot be sent is listed apart, and refused, with the reason', async () => {
    const { listed, customer, notify, meta } = await startWithTemplates(provider);
    expect(listed.items.map(({ name }) => name)).toEqual(['quote', 'track', 'sale']);
    expect(listed.unsendable).toMatchObject([
      { name: 'draft', reason: 'WhatsApp has rejected it.' },
      ...(meta ? [{ name: 'find_us', reason: expect.stringContaining('a place on a map') }] : []),
    ]);
    expect((await notify(customer().address, 'draft')).body.error.message).toContain('rejected');
  });

  test('a customer who stops promotions gets all but marketing templates, even after an erasure, until START', async () => {
    const { api, desk, customer, notify, use, sends, skipAhead, conversationOf, transcriptOf } =
      await startWithTemplates(provider);
    const ana = customer();
    await ana.ask('Do you sell lamps?');
    sends.failAll('throttled');
    const queued = (await notify(ana.address, 'sale')).body;
    await desk.idle();
    await ana.say('No more offers, please');
    await desk.idle();
    sends.mend();
    await skipAhead();
    expect((await ana.waitForReplies(2))[1]).toContain('any more promotions');
    expect((await transcriptOf(ana)).find(({ id }) => id === queued.id).errorCode).toBe('marketing_stopped');
    expect(await ana.ask('Where is my lamp?')).toContain('Where is my lamp?');

    const reply = `POST /conversations/${(await conversationOf(ana)).id}/messages`;
    expect((await api(reply, { template: use('sale') })).body.error.code).toBe('marketing_stopped');
    expect((await notify(ana.address, 'track')).status).toBe(201);
    await ana.waitForReplies(4);
    await api('POST /customers/erase', { address: ana.address });
    expect((await notify(ana.address, 'sale')).status).toBe(409);
    expect(await ana.ask('Start')).toContain('promotions again');
    expect((await notify(ana.address, 'sale')).status).toBe(201);
  });
});
