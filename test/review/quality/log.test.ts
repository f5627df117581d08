import { expect, test } from 'vitest';
import { startDesk } from '../../support/desk.ts';
import { unansweredIn } from '../../support/fake-model.ts';
import { signedIn } from '../../support/staff.ts';

const RETURNS = { id: 'returns', title: 'Returns', body: 'Return boots within 30 days.', questions: [] };

async function threeConversations() {
  const around = await startDesk();
  await around.addArticles(RETURNS);
  around.model.behave = (request) => ({
    output: unansweredIn(request)[0].includes('kayak') ? { answered: false } : { articles: ['returns'] },
  });
  const say = async (text: string) => {
    const customer = around.customer();
    await customer.ask(text);
    const [question, reply] = await around.transcriptOf(customer);
    return { id: (await around.conversationOf(customer)).id, question: question.id, reply: reply.id };
  };
  const [boots, kayak, person] = [await say('return boots'), await say('kayak boots'), await say('talk to a person')];
  const page = async (query: string) => (await around.api(`GET /review/conversations?${query}`)).body;
  return { ...around, boots, kayak, person, page };
}

test('each filter finds its conversations, alone or with a search', async () => {
  const { api, desk, boots, kayak, person, page } = await threeConversations();
  await api(`PUT /messages/${kayak.reply}/mark`, { good: false });
  await desk.settings.update({ timeZone: 'Asia/Tokyo' });
  const { prisma } = desk.database;
  await prisma.conversation.update({ where: { id: boots.id }, data: { rating: 5, createdAt: '2020-01-01T15:30:00Z' } });
  const findings = [{ kind: 'tone', severity: 'low', detail: 'Curt.' }];
  await prisma.modelReview.create({ data: { conversationId: kayak.id, score: 2, findings } });

  const expected = {
    '': [person, kayak, boots],
    'from=2020-01-02&to=2020-01-02': [boots],
    'to=2020-01-01': [],
    'state=queued': [person],
    'handoff=request': [person],
    'handoff=none': [kayak, boots],
    'unanswered=true': [kayak],
    'mark=bad': [kayak],
    'mark=none': [person, boots],
    'maxScore=2': [kayak],
    'maxScore=1': [],
    'finding=any': [kayak],
    'finding=tone': [kayak],
    'finding=high': [],
    'article=returns': [boots],
    'rating=5': [boots],
    'q=boots': [kayak, boots],
    'q=boots&unanswered=false': [boots],
    'q=boots&to=2020-01-02': [boots],
  };
  for (const [query, conversations] of Object.entries(expected)) {
    expect((await page(query)).items, query).toMatchObject(conversations.map(({ id }) => ({ id })));
  }

  const first = await page('q=boots&limit=1');
  expect(first.items).toMatchObject([{ opening: 'kayak boots', badMarks: 1, score: 2, findings: 1, unanswered: true }]);
  expect(await page(`q=boots&limit=1&cursor=${first.next}`)).toMatchObject({ items: [{ id: boots.id }], next: null });
});

test('only an admin marks, only a bot reply is marked, and it keeps one mark with no card number', async () => {
  const { api, desk, boots } = await threeConversations();
  const marks = async () => (await api(`GET /review/conversations/${boots.id}`)).body.marks;
  const agent = await signedIn(desk, 'Sam');
  expect((await agent.api(`PUT /messages/${boots.reply}/mark`, { good: true })).status).toBe(403);
  expect((await api(`PUT /messages/${boots.question}/mark`, { good: true })).status).toBe(404);

  await api(`PUT /messages/${boots.reply}/mark`, { good: true });
  await api(`PUT /messages/${boots.reply}/mark`, { good: false, note: 'Asked for 4111 1111 1111 1111' });
  expect(await marks()).toMatchObject([{ good: false, note: expect.stringMatching(/^Asked for (?!4111 1111)/) }]);

  await api(`DELETE /messages/${boots.reply}/mark`);
  expect(await marks()).toEqual([]);
});
