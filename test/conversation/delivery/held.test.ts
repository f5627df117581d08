import { expect, test } from 'vitest';
import { age, settle } from '../../support/age.ts';
import { startDesk } from '../../support/desk.ts';
import { approvedTemplate } from '../../support/fake-twilio.ts';

async function startLate() {
  const started = await startDesk();
  const { twilio, api } = started;
  twilio.contents = [approvedTemplate('HX1', 'We have an answer.'), approvedTemplate('HX2', 'Hello {{1}}')];
  await api('PATCH /settings', { lateReplyTemplate: 'HX1' });
  const ana = started.customer();
  await ana.ask('a human please');
  await age(started, 30);
  const path = `/conversations/${(await started.conversationOf(ana)).id}`;
  const hold = (text: string) => api(`POST ${path}/messages`, { text, hold: true });
  const onPhone = () =>
    settle(started).then(() =>
      twilio
        .sentTo(ana.address)
        .slice(1)
        .map(({ body, form }) => form?.ContentSid ?? body),
    );
  return { ...started, ana, path, hold, onPhone };
}

test('late replies wait behind one template, and arrive once and in order when the customer responds', async () => {
  const { ana, api, path, hold, onPhone } = await startLate();
  expect((await hold('First')).body.status).toBe('held');
  await hold('Second');
  expect([await onPhone(), (await api(`GET ${path}`)).body.heldMessages]).toEqual([['HX1'], 2]);
  await Promise.all([ana.say('ok'), ana.say('👍')]);
  expect(await onPhone()).toEqual(['HX1', 'First', 'Second']);
  expect((await hold('Third')).body.status).not.toBe('held');
});

test('a conversation with a held reply does not resolve itself, and the reply’s file can still be fetched', async () => {
  const started = await startLate();
  const { ana, api, path, twilio, onPhone, desk, conversationOf } = started;
  await api(`POST ${path}/attachments?name=bill.pdf&caption=Here&hold=true`, Buffer.from('%PDF-1.4'));
  await age(started, 100);
  expect((await conversationOf(ana)).state).toBe('staff');
  await api(`POST ${path}/resolve`);
  await ana.say('hi');
  expect(await onPhone()).toEqual(['HX1', '', 'Here']);
  const { pathname } = new URL(twilio.sentTo(ana.address)[2].form.MediaUrl);
  expect(await (await fetch(desk.url + pathname)).text()).toBe('%PDF-1.4');
});

test('a withdrawn reply never leaves, in any of its parts, and one that has left cannot be withdrawn', async () => {
  const { ana, api, hold, onPhone } = await startLate();
  const [long, kept] = [(await hold('A long sentence. '.repeat(150))).body, (await hold('Kept')).body];
  expect((await api(`DELETE /messages/${long.id}`)).status).toBe(204);
  await ana.say('ok');
  expect(await onPhone()).toEqual(['HX1', 'Kept']);
  expect((await api(`DELETE /messages/${kept.id}`)).status).toBe(409);
});

test('a block turns held replies into notes, so that none leaves after an unblocking', async () => {
  const { ana, api, path, hold, onPhone } = await startLate();
  await hold('It ships on Monday');
  expect(await onPhone()).toEqual(['HX1']);
  await api('POST /customers/block', { address: ana.address });
  await api('POST /customers/unblock', { address: ana.address });
  await ana.say('my parcel');
  expect(await onPhone()).not.toContain('It ships on Monday');
  const { items } = (await api(`GET ${path}/messages`)).body;
  expect(items).toContainEqual(expect.objectContaining({ author: 'note', text: 'It ships on Monday' }));
});

test('STOP does not fetch a held reply', async () => {
  const { ana, hold, onPhone } = await startLate();
  await hold('First');
  await onPhone();
  await ana.say('STOP');
  expect(await onPhone()).toEqual(['HX1', expect.stringMatching(/won't get any more/)]);
});

test('with no fitting template, holding is refused with what to do', async () => {
  const { api, hold, onPhone } = await startLate();
  for (const lateReplyTemplate of [null, 'HX2', 'HX9']) {
    await api('PATCH /settings', { lateReplyTemplate });
    expect((await hold('First')).body.error).toMatchObject({
      code: 'window_closed',
      message: expect.stringMatching(/admin chooses/),
    });
  }
  expect(await onPhone()).toEqual([]);
});
