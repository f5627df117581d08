import { expect, test } from 'vitest';
import { withoutInventedLinks } from '../../src/model/links.ts';
import { startDesk } from '../support/desk.ts';

const SOURCES = [
  'See [returns](https://shop.example.com/returns). Mail help@example.com',
  '{"track":"https:\\/\\/example.org\\/t?id=1"}',
];

test.each([
  'Read https://shop.example.com/returns/, or **shop.example.com**.',
  'Track it [here](https://example.org/t?id=1) or write to help@example.com.',
  'It was sent.It costs 4.50, i.e. less. See invoice.pdf at 10:30.',
])('keeps %j', (reply) => expect(withoutInventedLinks(reply, () => SOURCES)).toBe(reply));

test.each([
  'https://shop.example.com/refunds',
  'https://shop.example.com.example.net/returns',
  'https://shop.example.com@example.net/returns',
  'https://example.org/t?id=1&leak=secret',
  '[https://shop.example.com/returns](https://example.net)',
  'example.net/pay',
  '_www.example.net_',
  'http://192.0.2.1/pay',
  'billing@example.com',
])('drops the sentence with %s', (link) => {
  expect(withoutInventedLinks(`Sure. Go to ${link} now. Bye!`, () => SOURCES)).toBe('Sure. Bye!');
});

test('a link may come from an article, the settings or the customer, and a reply with nothing else goes to a person', async () => {
  const { customer, model, api, addArticles } = await startDesk();
  await addArticles({ id: 'a', title: 'Kayaks', body: 'https://example.com/article', questions: [] });
  await api('PATCH /settings', { instructions: 'Mention https://example.com/settings' });
  const lines = ['article', 'settings', 'customer', 'invented'].map((path) => `https://example.com/${path}`);
  model.behave = () => ({ output: { reply: lines.join('\n') } });
  expect(await customer().ask('kayaks https://example.com/customer')).toBe(lines.slice(0, 3).join('\n'));
  model.behave = () => ({ output: { reply: lines[3] } });
  expect(await customer().ask('something else')).toMatch(/A person/);
});
