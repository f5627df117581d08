import { expect, onTestFinished, test } from 'vitest';
import { embedWithin } from '../../src/knowledge/embedder.ts';
import { createEmbedder } from '../../src/model/embeddings.ts';
import { startFakeModel } from '../support/fake-model.ts';
import type { Exchange } from '../support/loopback.ts';

async function embedFrom(route: (exchange: Exchange) => unknown, timeoutMs = 20_000) {
  const model = await startFakeModel();
  onTestFinished(model.close);
  model.routes['/embeddings'] = route;
  return embedWithin(createEmbedder({ apiKey: 'key', baseUrl: model.url }, 'small'), ['one', 'two'], timeoutMs);
}

test('plain numbers arrive intact and in the order of the texts', async () => {
  const data = [
    { index: 1, embedding: [0.25, -1] },
    { index: 0, embedding: [0.5, 1] },
  ];
  expect(await embedFrom(({ json }) => json(200, { data }))).toEqual([
    Float32Array.of(0.5, 1),
    Float32Array.of(0.25, -1),
  ]);
});

test.each([
  ['an error', { error: { code: 502 } }],
  ['too few embeddings', { data: [{ embedding: [1] }] }],
  ['something other than numbers', { data: [{ embedding: [1] }, { embedding: [null] }] }],
])('a 200 that holds %s is a failure', async (_name, body) => {
  await expect(embedFrom(({ json }) => json(200, body))).rejects.toThrow('one embedding for each text');
});

test("a failure gives its status and none of the provider's words", async () => {
  const failing = embedFrom(({ json }) => json(404, { error: { message: 'private upstream detail' } }));
  await expect(failing).rejects.toThrow(/^The embeddings call failed \(setup, status 404\)\.$/);
});

test('the deadline ends a response that stalls halfway', async () => {
  await expect(embedFrom(({ response }) => response.writeHead(200).write('{"data":'), 100)).rejects.toThrow(
    'no answer',
  );
});
