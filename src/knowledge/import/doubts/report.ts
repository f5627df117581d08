import { z } from 'zod';
import type { Words } from '../../../platform/texts/text.ts';
import { type Doubt, explainDoubt } from './doubt.ts';
import type { PlannedRows } from './store.ts';

/** Something in a file that a person should check. */
export const Doubted = z.object({
  article: z
    .object({ id: z.string(), title: z.string(), body: z.string() })
    .nullable()
    .describe('Null for a part of the file that gave no article'),
  page: z.number().nullable(),
  reasons: z.array(z.string()),
});
export type Doubted<Reason = string> = Omit<z.infer<typeof Doubted>, 'reasons'> & { reasons: Reason[] };

const describe = (article: Doubted['article'], doubts: Doubt[]): Doubted<Words> => ({
  article,
  page: doubts[0]?.page ?? null,
  reasons: doubts.map(explainDoubt),
});

export function doubtedArticles({ added, updated, unchanged }: PlannedRows): Doubted<Words>[] {
  return [...added, ...updated, ...unchanged].flatMap(({ id, title, body, doubts }) =>
    doubts ? describe({ id, title, body }, doubts) : [],
  );
}

export const doubtedParts = (doubts: Doubt[] = []): Doubted<Words>[] => doubts.map((doubt) => describe(null, [doubt]));
