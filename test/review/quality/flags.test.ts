import { expect, test } from 'vitest';
import { startDesk } from '../../support/desk.ts';
import { signedIn } from '../../support/staff.ts';

test('an agent’s flag reaches the review, masked, and neither’s mark loses the other’s note', async () => {
  const { desk, api, customer, conversationOf, transcriptOf } = await startDesk();
  const [kim, ana] = await Promise.all([signedIn(desk, 'Kim'), signedIn(desk, 'Ana', 'admin')]);
  const person = customer();
  await person.ask('Where is my order?');
  const [question, answer] = await transcriptOf(person);
  await ana.api(`PUT /messages/${answer.id}/mark`, { good: true, note: 'Polite' });

  expect((await kim.api(`POST /messages/${question.id}/flag`, {})).status).toBe(404);
  await kim.api(`POST /messages/${answer.id}/flag`, { note: 'Not 4111 1111 1111 1111' });
  const { id } = await conversationOf(person);
  expect((await api('GET /review/conversations?mark=bad')).body.items).toMatchObject([{ id }]);
  expect((await api(`GET /review/conversations/${id}`)).body.marks).toMatchObject([
    { good: false, staffName: 'Kim', note: 'Not •••• •••• •••• 1111\nAna: Polite' },
  ]);

  const mark = async (verdict: object) => (await ana.api(`PUT /messages/${answer.id}/mark`, verdict)).body;
  expect(await mark({ good: true })).toMatchObject({
    good: true,
    staffName: 'Kim',
    note: expect.stringMatching(/^Not •/),
  });
  expect(await mark({ good: true, note: 'It is right' })).toMatchObject({
    staffName: 'Ana',
    note: expect.stringMatching(/^It is right\nKim: Not •/),
  });
});
