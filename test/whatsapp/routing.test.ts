import { expect, onTestFinished, test } from 'vitest';
import { startDesk } from '../support/desk.ts';
import { META, metaTemplate, startFakeMeta } from '../support/fake-meta.ts';
import { approvedTemplate } from '../support/fake-twilio.ts';
import { NO_TWILIO } from '../support/surroundings.ts';
import { startMetaDesk } from './meta/support.ts';

test('with both providers, each number answers its own customers and sends only its own templates', async () => {
  const { meta, twilio, customer, api, conversationOf } = await startMetaDesk({});
  const [onTwilio, onMeta] = [customer(), meta.customer()];
  twilio.contents.push(approvedTemplate('HX1', 'We have news'));
  meta.templates.push(metaTemplate('news', 'We have news'));
  await Promise.all([onTwilio.ask('my parcel'), onMeta.ask('my parcel')]);

  const idsOf = async (query = '') => (await api(`GET /templates${query}`)).body.items.map(({ id }) => id);
  meta.routes.set(`/${META.wabaId}/message_templates`, ({ json }) => json(503, {}));
  expect(await idsOf()).toEqual(['HX1']);
  meta.routes.clear();
  expect(await idsOf()).toEqual(['news:en_US', 'HX1']);

  for (const [each, own, other] of [
    [onTwilio, 'HX1', 'news:en_US'],
    [onMeta, 'news:en_US', 'HX1'],
  ] as const) {
    const { id } = await conversationOf(each);
    expect(await idsOf(`?conversation=${id}`)).toEqual([own]);
    const send = (template: string) => api(`POST /conversations/${id}/messages`, { template: { id: template } });
    expect([(await send(other)).status, (await send(own)).status]).toEqual([400, 201]);
    await each.waitForReplies(2);
  }
  expect([twilio.sendRequests, meta.sendRequests]).toEqual([1, 2]);
});

test('a number that moves to Meta keeps its conversations and opt-outs, even if Meta is down at the start', async () => {
  const old = await startDesk({ TWILIO_WHATSAPP_FROM: `+${META.number}` });
  const [talker, leaver] = [old.customer(), old.customer()];
  const fields = { To: `whatsapp:+${META.number}` };
  // Twilio never hands this file over, so the desk cannot have kept a copy by the time of the move.
  const path = old.twilio.mediaPath('MM1');
  old.twilio.routes.set(path, ({ json }) => json(503, {}));
  const receipt = { NumMedia: '1', MediaUrl0: `https://api.twilio.com${path}`, MediaContentType0: 'application/pdf' };
  await talker.ask('my receipt', { fields: { ...fields, ...receipt } });
  await leaver.ask('STOP', { fields });
  const { id } = await old.conversationOf(talker);
  await old.desk.close();

  const meta = await startFakeMeta();
  onTestFinished(meta.close);
  meta.routes.set(`/${META.phoneId}`, ({ json }) => json(503, {}));
  const desk = await old.addReplica({ ...NO_TWILIO, ...meta.env });
  meta.deskUrl = old.twilio.deskUrl = () => desk.url;
  const [moved, left] = [talker, leaver].map(({ address }) => meta.customer(address.replace(/\D/g, '')));

  await old.api(`POST /conversations/${id}/messages`, { text: 'Got it' });
  expect(await moved.waitForReplies(1)).toEqual(['Got it']);
  await moved.say('thank you, and my tent?');
  await left.say('my parcel');
  await desk.idle();
  expect(left.received()).toEqual([]);
  const transcript = await old.transcriptOf(talker);
  expect(transcript.at(-1).text).toBe('thank you, and my tent?');
  const file = await old.api(`GET /messages/${transcript[0].id}/files/0`);
  expect(file.body.error.message).toContain('no longer connected');
});
