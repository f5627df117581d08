import { existsSync, mkdirSync, readFileSync, writeFileSync } from 'node:fs';
import { dirname } from 'node:path';
import { deserialize, serialize } from 'node:v8';
import type { Embedder } from '../../src/knowledge/embedder.ts';
import { openEncoder } from '../../src/knowledge/local-model/runtime/encoder.ts';
import { packagePath } from '../../src/platform/paths.ts';
import { fetchModel, modelStore } from '../../test/support/local-models.ts';

/** A local model that keeps its vectors in data/fit/, because embedding is nearly all of the time that a fit takes. */
export async function openCachedModel(name: string): Promise<Embedder & { save(): void }> {
  await fetchModel(name);
  const { englishOnly, encode } = await openEncoder(modelStore.folderOf(name));
  const path = packagePath(`data/fit/${name.replace('/', '--')}`);
  const known: Map<string, Float32Array> = existsSync(path) ? deserialize(readFileSync(path)) : new Map();
  return {
    model: name,
    local: true,
    englishOnly,
    async embed(texts: string[]): Promise<Float32Array[]> {
      const vectors: Float32Array[] = [];
      for (const text of texts) {
        const vector = known.get(text) ?? (await encode(text));
        known.set(text, vector);
        vectors.push(vector);
      }
      return vectors;
    },
    save(): void {
      mkdirSync(dirname(path), { recursive: true });
      writeFileSync(path, serialize(known));
    },
  };
}
