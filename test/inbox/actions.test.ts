import { expect, test } from 'vitest';
import type { ComposerAction } from '../../src/index.ts';
import { NO_MODEL, startDesk, type TestDesk } from '../support/desk.ts';
import { apiError } from '../support/fake-model.ts';

async function startChat({ customer, conversationOf, api }: TestDesk) {
  const ana = customer();
  await ana.ask('When are you open?');
  await ana.ask('I want to talk to a person');
  const { id } = await conversationOf(ana);
  return { ana, run: (action: string, body = {}) => api(`POST /conversations/${id}/actions/${action}`, body) };
}

test('an action keeps line breaks, passes the text as data and sends nothing', async () => {
  const around = await startDesk();
  const { ana, run } = await startChat(around);
  around.model.behave = () => ({ output: { text: 'Hello,\n\nit is here.' } });
  expect((await run('tone', { text: 'helo\n\nits here', choice: 'Formal' })).body.text).toBe('Hello,\n\nit is here.');
  expect(around.model.requests.at(-1)?.messages).toMatchObject([
    { content: expect.stringContaining('Formal') },
    { content: JSON.stringify({ text: 'helo\n\nits here' }) },
  ]);
  expect((await run('tone', { text: 'hi', choice: 'Pirate' })).status).toBe(400);
  expect((await run('shorten')).status).toBe(400);
  around.model.behave = () => apiError(400);
  expect((await run('shorten', { text: 'hi' })).status).toBe(502);
  expect(ana.received()).toHaveLength(2);
});

test('with no model, the draft is the best article, and an added action still runs', async () => {
  const shout: ComposerAction = {
    id: 'shout',
    label: 'Shout',
    needsModel: false,
    run: ({ text }) => text.toUpperCase(),
  };
  const around = await startDesk(NO_MODEL, { actions: [shout] });
  await around.addArticles({ id: 'hours', title: 'Hours', body: '**9** to 5.', questions: ['When are you open?'] });
  const { run } = await startChat(around);

  const { items } = (await around.api('GET /actions')).body;
  expect(items.filter(({ available }) => available).map(({ id }) => id)).toEqual(['draft', 'shout']);
  expect((await run('draft')).body.text).toBe('*9* to 5.');
  expect((await run('shout', { text: 'hi' })).body.text).toBe('HI');
  expect((await run('shorten', { text: 'hi' })).body.error.message).toMatch(/needs a model/);
});
