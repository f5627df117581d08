import { z } from 'zod';
import { UserError } from '../../../platform/errors.ts';
import { text } from '../../../platform/texts/text.ts';
import { doubtOf, SIGNS } from '../doubts/doubt.ts';
import type { Reading } from '../reading.ts';
import { oneLine } from '../tidy.ts';

const doubts = z.array(z.object({ sign: z.enum(SIGNS), quote: z.string(), page: z.int().positive().optional() }));

/**
 * What a model made of a file. The desk keeps none of it: it goes to the admin, who imports it in the file's place.
 * So what is applied is exactly what was previewed, and the model is asked once.
 */
export const ModelReading = z.object({
  readByModel: z.array(z.object({ title: z.string().trim().min(1), body: z.string(), doubts })),
  doubts: doubts.describe('About parts of the file that gave no article'),
});
export type ModelReading = z.infer<typeof ModelReading>;

export const isModelReading = (json: string): boolean => /^\s*\{\s*"readByModel"/.test(json);

const tidyDoubts = (given: ModelReading['doubts']): ModelReading['doubts'] =>
  given.map(({ sign, quote, page }) => ({ ...doubtOf(sign, oneLine(quote)), page }));

export function readModelReading(json: string): Reading {
  const { data } = ModelReading.safeParse(JSON.parse(json));
  if (!data) throw new UserError(text('It is not a model’s reading as the desk gave it. Have the file read again.'));
  return {
    drafts: data.readByModel.map(({ title, body, doubts: own }) => ({
      title,
      body,
      questions: [],
      ...(own.length > 0 && { doubts: tidyDoubts(own) }),
    })),
    notes: [
      text('A model read this file, and may have put a price with the wrong item. Read it before you import it.'),
    ],
    doubts: tidyDoubts(data.doubts),
  };
}
