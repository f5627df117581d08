import { APIError } from 'openai';
import { z } from 'zod';
import type { ProviderConfig } from '../config/config.ts';
import { type Embedder, EmbeddingsRefused } from '../knowledge/embedder.ts';
import { ModelClient } from './client.ts';
import { causeOf, isRefusal } from './failure.ts';

/** zod would take longer over each number than the search itself takes. */
const isVector = (value: unknown): boolean => Array.isArray(value) && value.length > 0 && value.every(Number.isFinite);

const responseSchema = z.object({
  data: z.array(z.object({ index: z.number().default(0), embedding: z.custom<number[]>(isVector) })),
});

/** A provider's own message can quote the key or the customer, and this one is logged. */
function withoutProviderText(error: unknown): Error {
  const status = error instanceof APIError && error.status ? `status ${error.status}` : 'no answer';
  const cause = causeOf(error);
  return new (isRefusal(cause) ? EmbeddingsRefused : Error)(`The embeddings call failed (${cause}, ${status}).`);
}

export function createEmbedder(provider: Pick<ProviderConfig, 'apiKey' | 'baseUrl'>, model: string): Embedder {
  const client = new ModelClient(provider);
  return {
    model,
    async embed(texts: string[], signal: AbortSignal): Promise<Float32Array[]> {
      const response = await client
        .postJson('/embeddings', { model, input: texts, encoding_format: 'float' }, signal)
        .catch((error: unknown) => Promise.reject(withoutProviderText(error)));
      const rows = responseSchema.safeParse(response).data?.data;
      if (rows?.length !== texts.length)
        throw new EmbeddingsRefused('The provider did not send one embedding for each text.');
      return rows.sort((a, b) => a.index - b.index).map(({ embedding }) => new Float32Array(embedding));
    },
  };
}
