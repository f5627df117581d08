import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { readFileSync } from 'node:fs';
import { expect, onTestFinished, test } from 'vitest';
import { readCaseFile } from '../../src/review/eval/case-file.ts';
import { runCases } from '../../src/review/eval/run.ts';
import { startDesk } from '../support/desk.ts';
import { type Behaviour, type ChatRequest, callTool } from '../support/fake-model.ts';
import { PHONE } from '../support/tools.ts';

const read = (file: string) => readFileSync(`examples/orders/${file}`, 'utf8');

/** Stands in for a model that follows the article, and so does nothing unless it is shown it. */
function followArticle({ messages }: ChatRequest): Behaviour {
  const { role, content } = messages.at(-1);
  const label = /https:\/\/example.com\/labels\/[\w-]+/.exec(JSON.stringify(messages));
  if (label) return { output: { reply: `Your label is at ${label}` } };
  const [, item, orderId] = /return the (.*?) from (ORDER-\d+)/.exec(JSON.stringify(messages.slice(1))) ?? [];
  if (role === 'user') {
    return messages[0].content.includes('look the order up') ? callTool('find_order', { orderId }) : {};
  }
  return content.includes('"delivered"')
    ? callTool('return_items', { orderId, items: [item], reason: 'wrong size' })
    : { output: { reply: 'Please write again once it arrives.' } };
}

async function startExample() {
  const shop = spawn(process.execPath, ['examples/orders/server.js'], { env: { ORDERS_PORT: '0' } });
  onTestFinished(() => void shop.kill());
  const url = String(/http\S+/.exec(String(await once(shop.stdout, 'data'))));
  const around = await startDesk({ TOOL_ORDERS_KEY: 'example-key' });
  await around.desk.settings.update({ tools: JSON.parse(read('tools.json').replaceAll('http://127.0.0.1:4010', url)) });
  await around.addArticles(JSON.parse(read('articles.jsonl')));
  around.model.behave = followArticle;
  return around;
}

test('the example’s cases pass', async () => {
  const { desk } = await startExample();
  const { results } = await runCases(desk, (await readCaseFile('examples/orders/cases.jsonl')).cases);
  expect(results.map(({ failures }) => failures)).toEqual([[], [], []]);
});

test('the example’s large return is made once staff approve it', async () => {
  const { customer, conversationOf, api } = await startExample();
  const ana = customer(`whatsapp:${PHONE}`);
  const question = await ana.ask('I want to return the Walking boots from ORDER-47710, they are the wrong size');
  expect(question).toContain('Return these from ORDER-47710?\nitems:\n- Walking boots\nreason: wrong size');
  await ana.ask('yes');
  const { id, handoffReason } = await conversationOf(ana);
  expect(handoffReason).toBe('approval');
  await api(`POST /conversations/${id}/approval`, { approve: true });
  await expect.poll(() => ana.received().at(-1)).toContain('labels/ORDER-47710');
});
