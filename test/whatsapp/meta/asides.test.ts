import { expect, test } from 'vitest';
import { MINUTE } from '../../../src/platform/timing.ts';
import { change, META, type MetaCustomer, newWamid, timestamp } from '../../support/fake-meta.ts';
import { gate } from '../../support/wait.ts';
import { startMetaDesk } from './support.ts';

const echoTo = ({ number }: MetaCustomer, body: string, agoMs = 0) => [
  change(
    {
      message_echoes: [
        { id: newWamid(), from: META.number, to: number, timestamp: timestamp(agoMs), type: 'text', text: { body } },
      ],
    },
    'smb_message_echoes',
  ),
];

test('reactions, edits, deletions, standby and history are logged or applied once, and never answered', async () => {
  const { desk, meta, model, transcriptOf } = await startMetaDesk();
  const [customer, stranger] = [meta.customer(), meta.customer()];
  const [first, second] = [newWamid(), newWamid()];
  await customer.ask('order 123', { id: first });
  await customer.ask('my secret', { id: second });
  await desk.idle();
  const edit = (body: string) => ({
    type: 'edit',
    edit: { original_message_id: first, message: { type: 'text', text: { body } } },
  });
  const reaction = { type: 'reaction', reaction: { message_id: customer.accepted()[0].id, emoji: '👍' } };
  const updates = [
    customer.write(reaction),
    customer.write({ type: 'reaction', reaction: { message_id: first } }),
    customer.write(edit('order 125')),
    customer.write(edit('order 124'), { timestamp: timestamp(3000) }),
    customer.write({ type: 'revoke', revoke: { original_message_id: second } }),
    customer.write('for the other responder', {}, 'standby'),
    customer.write('from last spring', {}, 'history'),
    stranger.write(reaction),
    stranger.write(edit('not mine')),
    stranger.write({ type: 'request_welcome' }),
  ];
  for (const update of [...updates, ...updates]) expect(await meta.callWebhook(update)).toEqual({ status: 200 });
  await desk.idle();

  expect(meta.log).toHaveLength(2);
  const transcript = await transcriptOf(customer);
  expect(transcript[0].text).toBe('order 125');
  expect(transcript.slice(4)).toMatchObject([
    { kind: 'reaction', text: '👍', quoted: { text: customer.received()[0] } },
    { author: 'system', text: 'The customer edited “order 123”' },
    { author: 'system', text: 'The customer had edited a message to say “order 124”' },
    { author: 'system', text: 'The customer deleted “my secret”' },
    { kind: 'handled', text: 'for the other responder' },
  ]);
  await customer.ask('and now?');
  const said = model.requests.at(-1).messages.filter(({ role }) => role === 'user');
  expect(said.map(({ content }) => content)).toEqual(['order 125', 'and now?']);
});

test('a reply from the phone app is staff’s, silences the bot, and stops the clock only if it is the last word', async () => {
  const { desk, meta, conversationOf, transcriptOf } = await startMetaDesk();
  const clockOf = async (customer: MetaCustomer) =>
    (await desk.database.prisma.conversation.findUnique({ where: { id: (await conversationOf(customer)).id } }))
      .waitingSince;
  const [customer, overtaken, fresh] = [meta.customer(), meta.customer(), meta.customer()];
  await customer.ask('I want to talk to a person', { timestamp: timestamp(MINUTE) });
  const echo = echoTo(customer, 'Card 4111 1111 1111 1111 is fine');
  await Promise.all([meta.callWebhook(echo), meta.callWebhook(echo)]);
  expect(await conversationOf(customer)).toMatchObject({ state: 'staff', assigneeName: 'Phone app' });
  expect(await clockOf(customer)).toBeNull();
  expect((await transcriptOf(customer)).filter(({ author }) => author === 'staff')).toMatchObject([
    { status: 'sent', text: expect.not.stringContaining('4111 1111') },
  ]);
  await customer.say('and my parcel?');
  await desk.idle();
  expect(customer.received()).toHaveLength(1);
  expect(await clockOf(customer)).not.toBeNull();

  await overtaken.ask('my parcel');
  await meta.callWebhook(echoTo(overtaken, 'Which one?', MINUTE));
  expect(await clockOf(overtaken)).not.toBeNull();

  await meta.callWebhook(echoTo(fresh, 'Your tent is in'));
  await fresh.say('when can I come?');
  await desk.idle();
  expect([(await conversationOf(fresh)).state, fresh.received()]).toEqual(['staff', []]);
});

test('a customer stays one customer when they hide their number or change it', async () => {
  const { desk, meta, conversationOf } = await startMetaDesk();
  const before = meta.customer();
  await before.ask('my parcel');
  const { id } = await conversationOf(before);
  const hidden = meta.customer(null, before.userId);
  await hidden.ask('and my tent');
  expect(hidden.accepted()[0].request).toMatchObject({ recipient: before.userId });

  const after = meta.customer();
  const system = { body: 'Changed', wa_id: after.number, user_id: after.userId, previous_user_id: before.userId };
  await meta.callWebhook([...after.write('and my stove'), ...before.write({ type: 'system', system })]);
  await after.waitForReplies(1);
  expect((await conversationOf(after)).id).toBe(id);
  expect(await desk.database.prisma.customer.count()).toBe(1);
});

test('what the phone app sends by itself leaves the customer to the bot, or in the queue', async () => {
  const { meta, model, conversationOf, transcriptOf } = await startMetaDesk();
  const [asking, queued, thinking] = [meta.customer(), meta.customer(), gate()];
  model.behave = async () => void (await thinking.opened);
  const now = { timestamp: timestamp() };
  const greeted = (customer: MetaCustomer, said: string) => [
    ...customer.write(said, now),
    ...echoTo(customer, 'We are away.'),
  ];
  await meta.callWebhook([...greeted(asking, 'my tap drips'), ...greeted(queued, 'I need a human')]);
  thinking.open();
  expect(await asking.waitForReplies(1)).toEqual(['Re: my tap drips']);
  await queued.waitForReplies(1);
  expect([(await conversationOf(asking)).state, (await conversationOf(queued)).state]).toEqual(['bot', 'queued']);
  expect(await transcriptOf(asking)).toContainEqual(
    expect.objectContaining({ kind: 'autoReply', text: 'We are away.' }),
  );
});

test('an edit or a deletion that arrives before its message holds, also as a customer’s first', async () => {
  const { desk, meta, transcriptOf } = await startMetaDesk();
  const [editing, deleting, edited, deleted] = [meta.customer(), meta.customer(), newWamid(), newWamid()];
  const message = { type: 'text', text: { body: 'flat 4' } };
  await meta.callWebhook(editing.write({ type: 'edit', edit: { original_message_id: edited, message } }));
  await meta.callWebhook(deleting.write({ type: 'revoke', revoke: { original_message_id: deleted } }));
  await meta.callWebhook([
    ...editing.write('flat 3', { id: edited }),
    ...deleting.write('wrong chat', { id: deleted }),
  ]);
  await desk.idle();
  expect([editing.received(), deleting.received()]).toEqual([['Re: flat 4'], []]);
  expect(JSON.stringify(await transcriptOf(deleting))).not.toContain('wrong chat');
});

test('a second message in a row that Meta cannot show goes to a person', async () => {
  const { meta, conversationOf } = await startMetaDesk();
  const customer = meta.customer();
  expect(await customer.ask({ type: 'unsupported' })).toMatch(/couldn't read/);
  expect(await customer.ask({ type: 'unsupported' })).toMatch(/a person/);
  expect((await conversationOf(customer)).state).toBe('queued');
});
