// It needs the English model twice, which is 115 MB. So outside CI it is skipped until both are cached.
import { existsSync } from 'node:fs';
import { join } from 'node:path';
import { expect, test } from 'vitest';
import { ENGLISH_MODEL } from '../../../src/knowledge/local-model/files/catalogue.ts';
import { openEncoder } from '../../../src/knowledge/local-model/runtime/encoder.ts';
import { fetchModel, modelStore } from '../../support/local-models.ts';

/** The weights that the ONNX file was made from. */
const ORIGINAL = 'sentence-transformers/all-MiniLM-L6-v2';
const MODELS = [ORIGINAL, ENGLISH_MODEL];
const TEXTS = [
  'refund',
  'Can I send back a jacket that does not fit?',
  'wat time u open sat?? 😀',
  'Standard delivery is £3.95, and free on orders over £60. '.repeat(20),
];

if (process.env.CI) await Promise.all(MODELS.map((name) => fetchModel(name).catch(console.warn)));

const dot = (a: Float32Array, b: Float32Array) => a.reduce((sum, value, at) => sum + value * b[at], 0);

test.skipIf(MODELS.some((name) => modelStore.needsDownload(name)))(
  "the graph built from a model's weights gives the same vectors as the hub's ONNX file",
  async () => {
    const folders = MODELS.map((name) => modelStore.folderOf(name));
    expect(folders.map((folder) => existsSync(join(folder, 'model.safetensors')))).toEqual([true, false]);
    const [built, published] = await Promise.all(folders.map(openEncoder));
    for (const text of TEXTS) {
      const [ours, theirs] = [await built.encode(text), await published.encode(text)];
      const [ourLength, theirLength] = [ours, theirs].map((vector) => Math.sqrt(dot(vector, vector)));
      // Each rounds the weights to bytes in its own way.
      expect(dot(ours, theirs) / (ourLength * theirLength)).toBeGreaterThan(0.975);
      expect(ourLength / theirLength).toBeCloseTo(1, 1);
    }
  },
);
