import { execFileSync } from 'node:child_process';
import { createHash } from 'node:crypto';
import { existsSync, readFileSync, rmSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { checkLocalModel } from '../../../src/knowledge/local-model/checks.ts';
import { ENGLISH_MODEL } from '../../../src/knowledge/local-model/files/catalogue.ts';
import { ModelStore, type Progress } from '../../../src/knowledge/local-model/files/store.ts';
import { createLocalEmbedders } from '../../../src/knowledge/local-model/local-embedders.ts';
import { readSampleArticles } from '../../../src/knowledge/samples.ts';
import { createLog } from '../../../src/platform/health/log.ts';
import { translateAll } from '../../../src/platform/texts/translate.ts';
import { tempFolder } from '../../support/cli.ts';
import { type Exchange, serveLoopback } from '../../support/loopback.ts';
import { until } from '../../support/wait.ts';

const NAME = 'someone/tiny';
const WEIGHTS = Buffer.from('0123456789'.repeat(100));
const TOKENISER = '{}';
const LISTING = [
  { path: 'tokenizer.json', size: 2, oid: createHash('sha1').update(`blob 2\0${TOKENISER}`).digest('hex') },
  {
    path: 'model.onnx',
    size: WEIGHTS.length,
    oid: '',
    lfs: { oid: createHash('sha256').update(WEIGHTS).digest('hex') },
  },
];

async function startHub() {
  const hub = {
    starts: [] as number[],
    sendWeights: ({ response }: Exchange, start: number): unknown =>
      response.writeHead(start > 0 ? 206 : 200).end(WEIGHTS.subarray(start)),
  };
  const server = await serveLoopback((exchange) => {
    const { url, request, response, json } = exchange;
    if (url.pathname.startsWith('/api/')) return json(200, LISTING);
    if (url.pathname.endsWith('tokenizer.json')) return response.end(TOKENISER);
    const start = Number(/\d+/.exec(request.headers.range ?? '0'));
    hub.starts.push(start);
    return hub.sendWeights(exchange, start);
  });
  onTestFinished(server.close);
  const store = new ModelStore(tempFolder(), server.url);
  const progress: Progress[] = [];
  const download = (name = NAME, signal = new AbortController().signal) =>
    store.download(name, signal, (state) => progress.push(state));
  return { hub, server, store, progress, download, weights: join(store.folderOf(NAME), 'model.onnx') };
}

test('two downloads at once fetch a model once, with progress', async () => {
  const { hub, progress, download, weights } = await startHub();
  await Promise.all([download(), download()]);
  expect([hub.starts, readFileSync(weights)]).toEqual([[0], WEIGHTS]);
  expect(progress.at(-1)).toEqual({ name: NAME, bytes: 1002, totalBytes: 1002 });
});

test('an interrupted download leaves no model, and the next carries on from it', async () => {
  const { hub, store, download, weights } = await startHub();
  const { sendWeights } = hub;
  hub.sendWeights = ({ response }) => response.write(WEIGHTS.subarray(0, 400));
  const stop = new AbortController();
  const first = download(NAME, stop.signal);
  const partial = `${store.folderOf(NAME)}.partial/model.onnx`;
  await until(() => existsSync(partial) && readFileSync(partial).length === 400);
  stop.abort();
  await expect(first).rejects.toThrow();
  expect([store.needsDownload(NAME), await store.lastFailure(NAME)]).toEqual([true, undefined]);

  hub.sendWeights = sendWeights;
  await download();
  expect([hub.starts, readFileSync(weights)]).toEqual([[0, 400], WEIGHTS]);
});

test('a file that fails its hash is never used, and is fetched afresh', async () => {
  const { hub, store, download, weights } = await startHub();
  const { sendWeights } = hub;
  hub.sendWeights = ({ response }) => response.end(Buffer.alloc(WEIGHTS.length));
  await expect(download()).rejects.toThrow('model.onnx did not match its hash');
  expect(store.needsDownload(NAME)).toBe(true);

  hub.sendWeights = sendWeights;
  await download();
  expect([readFileSync(weights), await store.lastFailure(NAME)]).toEqual([WEIGHTS, undefined]);
});

test('a file that is damaged or lost later fails the doctor, and is fetched again', async () => {
  const { hub, store, download, weights } = await startHub();
  await download();
  expect(await store.damagedFiles(NAME)).toEqual([]);
  writeFileSync(weights, Buffer.from(WEIGHTS).fill(0, 500, 501));
  expect(translateAll(await checkLocalModel(store, NAME, []), 'en')).toMatchObject({
    verdict: 'failed',
    detail: `model.onnx of ${NAME} is damaged`,
    mend: expect.stringContaining('Restart the desk'),
  });
  await download();
  expect([hub.starts, readFileSync(weights)]).toEqual([[0, 0], WEIGHTS]);

  rmSync(join(store.folderOf(NAME), 'tokenizer.json'));
  await download();
  expect([hub.starts, await store.damagedFiles(NAME)]).toEqual([[0, 0], []]);
});

test('a desk fetches a damaged file again before it loads the model', async () => {
  const { store, download, weights } = await startHub();
  await download();
  writeFileSync(weights, 'cut short');
  const embedders = createLocalEmbedders(store, NAME, createLog('silent'));
  onTestFinished(embedders.close);
  // These weights are no real model's.
  await expect(embedders.choose([], new AbortController().signal)).rejects.toThrow('cannot be loaded');
  expect(readFileSync(weights)).toEqual(WEIGHTS);
});

test.skipIf(process.platform === 'win32')('the doctor fails a model that hangs while it loads', async () => {
  const { store } = await startHub();
  const folder = tempFolder();
  writeFileSync(join(folder, 'model.onnx'), WEIGHTS);
  // Reading a pipe that nobody writes to never ends.
  execFileSync('mkfifo', [join(folder, 'tokenizer.json')]);
  expect(translateAll(await checkLocalModel(store, folder, [], 500), 'en')).toMatchObject({
    verdict: 'failed',
    detail: expect.stringContaining('hangs'),
  });
});

test("a default model is checked against the project's hash, whatever the hub lists", async () => {
  const { download } = await startHub();
  await expect(download(ENGLISH_MODEL)).rejects.toThrow('tokenizer.json did not match its hash');
});

test('offline, the doctor says why search goes by words', async () => {
  const { server, store, download } = await startHub();
  await server.close();
  await expect(download(ENGLISH_MODEL)).rejects.toThrow();
  expect(translateAll(await checkLocalModel(store, undefined, readSampleArticles()), 'en')).toMatchObject({
    verdict: 'warning',
    detail: expect.stringMatching(/by words alone.*MiniLM.*cannot be reached \(ECONNREFUSED\)/),
  });
});

test('the doctor names a folder that holds no model', async () => {
  const { store } = await startHub();
  const { detail } = await checkLocalModel(store, tempFolder(), []);
  expect(String(detail)).toContain('neither an ONNX file nor model.safetensors');
});
