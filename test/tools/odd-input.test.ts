import fc from 'fast-check';
import { Headers } from 'undici';
import { expect, test } from 'vitest';
import { UserError } from '../../src/platform/errors.ts';
import { validate } from '../../src/platform/input/validate.ts';
import { type HttpToolSettings, httpToolsSchema } from '../../src/settings/tools.ts';
import { describeAction } from '../../src/tools/question.ts';
import { NotCalled, ServiceAnswer } from '../../src/tools/service.ts';
import { toolFromSettings } from '../../src/tools/toolbox.ts';
import { mutatedJson, mutatedText } from '../support/mutations.ts';
import { SEEDED } from '../support/seed.ts';
import { PHONE } from '../support/tools.ts';

const text = { type: 'string' };
const TOOL = {
  name: 'change',
  description: 'Changes an order.',
  method: 'POST',
  url: 'https://shop.test/orders/{id}/lines?note={note}&phone={customer.phone}',
  headers: { 'X-Order': 'id={id}' },
  body: { order: { id: '{id}', lines: '{items}' }, memo: 'From {customer.phone}: {note}' },
  confirmation: 'Change {id} to {items}?',
  parameters: {
    id: text,
    note: { ...text, optional: true, label: 'Note' },
    size: { ...text, enum: ['S', 'M'], optional: true },
    items: {
      type: 'array',
      items: { type: 'object', properties: { sku: { ...text, pattern: '[^!]*' }, count: { type: 'integer' } } },
    },
  },
};
const ARGUMENTS = { id: 'A1', note: 'Soon', size: 'M', items: [{ sku: 'tent', count: 2 }] };
const customer = { id: 'customer-1', address: `whatsapp:${PHONE}`, phone: PHONE };
const MANY = { ...SEEDED, numRuns: 500 };

function unlessRefused<Result>(read: () => Result, ...refusals: (new (text: string) => Error)[]) {
  try {
    return read();
  } catch (error) {
    if (!refusals.some((refusal) => error instanceof refusal)) throw error;
  }
}

/** The URL of the request that the call makes, if it is not refused. Nothing is sent. */
async function urlOfCall(settings: HttpToolSettings, json: string) {
  let called: URL | undefined;
  const tool = toolFromSettings(settings, {
    secrets: {},
    async send({ url, headers, body }) {
      expect(() => [new Headers(headers), JSON.parse(body ?? '{}')]).not.toThrow();
      called = url;
      return new ServiceAnswer(200, '{}', false);
    },
  });
  const args = unlessRefused(() => tool.readArguments(json), UserError, SyntaxError);
  if (!args) return undefined;
  expect(describeAction(tool, args, customer)).not.toContain('[object Object]');
  await tool
    .resultOf(args, { customer, callId: 'call-1', signal: new AbortController().signal })
    .catch((error) => expect(error).toBeInstanceOf(NotCalled));
  return called;
}

test('whatever arguments a model writes are refused, or stay data in the request', async () => {
  const [settings] = validate(httpToolsSchema, [TOOL]);
  const written = fc.oneof(
    mutatedJson(ARGUMENTS).map((args) => JSON.stringify(args)),
    mutatedText(JSON.stringify(ARGUMENTS)),
  );
  let calls = 0;
  await fc.assert(
    fc.asyncProperty(
      written.filter(({ length }) => length <= 16_000),
      async (json) => {
        const url = await urlOfCall(settings, json);
        calls += Number(Boolean(url));
        if (url) expect(url.href).toMatch(/^https:\/\/shop\.test\/orders\/[^/?#]+\/lines\?note=[^&#]*&phone=%2B\d+$/);
      },
    ),
    MANY,
  );
  expect(calls).toBeGreaterThan(20);
});

test('whatever tool an admin describes is refused when it is saved, or can make its request', async () => {
  const described = fc.oneof(
    mutatedJson(TOOL),
    mutatedText(TOOL.url).map((url) => ({ ...TOOL, url })),
    mutatedText('id={id}').map((header) => ({ ...TOOL, headers: { 'X-Order': header } })),
  );
  let calls = 0;
  await fc.assert(
    fc.asyncProperty(described, async (tool) => {
      const saved = unlessRefused(() => validate(httpToolsSchema, [tool]), UserError);
      calls += Number(Boolean(saved && (await urlOfCall(saved[0], JSON.stringify(ARGUMENTS)))));
    }),
    MANY,
  );
  expect(calls).toBeGreaterThan(20);
});
