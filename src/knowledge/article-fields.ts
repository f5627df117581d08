import { z } from 'zod';
import { ARTICLE_LIMITS } from './article.ts';

/** What an article has besides its words, as the API takes it. A field that a save leaves out stays as it is. */
export const extrasSchema = z.object({
  ask: z
    .array(z.string())
    .describe(`Up to ${ARTICLE_LIMITS.asked} questions that the bot puts after the body, and then hands over`),
  handTo: z.string().nullable().describe('The topic of that handoff. Alone, it hands over with no questions'),
  file: z.string().nullable().describe('Goes with the answer: an id from `POST /files`, or a web address'),
  pinned: z.boolean().describe('Offered under the greeting'),
});

export const textSchema = z.object({
  title: z.string(),
  body: z.string().describe('Markdown'),
  questions: z.array(z.string()),
  ...extrasSchema.shape,
});
