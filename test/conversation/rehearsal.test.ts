import { expect, test } from 'vitest';
import { startDesk } from '../support/desk.ts';

test('a rehearsal goes through the real turn with its own settings, and leaves no trace', async () => {
  const { desk, twilio, model } = await startDesk();
  const settings = { ...desk.settings.current(), keywords: ['lawyer'], instructions: 'Try this.' };
  const { replies, handoff } = await desk.rehearse(['one', 'two', 'my lawyer will call'], { settings });
  expect([replies.map(({ kind }) => kind), handoff]).toEqual([['answer', 'answer', 'handoff'], 'keyword']);
  expect(model.requests[1].messages.map(({ content }) => content)).toEqual([
    expect.stringContaining('Try this.'),
    'one',
    'Re: one',
    'two',
  ]);
  expect([await desk.database.prisma.customer.count(), twilio.log]).toEqual([0, []]);
});
