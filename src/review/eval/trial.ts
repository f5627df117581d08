import { z } from 'zod';
import type { Variation } from '../../conversation/rehearsal.ts';
import { type Article, articleOf } from '../../knowledge/article.ts';
import { extrasSchema } from '../../knowledge/article-fields.ts';
import { tidyArticle } from '../../knowledge/import/tidy.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import { settingsSchema } from '../../settings/schema.ts';
import type { SettingsStore } from '../../settings/store.ts';

interface Parts {
  settings: SettingsStore;
  knowledge: KnowledgeBase;
}

/** Changes that are not saved yet. */
export const trialSchema = z.strictObject({
  settings: settingsSchema.pick({ businessName: true, instructions: true, language: true }).partial().optional(),
  article: z
    .object({
      id: z.string().optional().describe('The article that it would replace.'),
      title: z.string().trim().min(1, 'must not be empty'),
      body: z.string(),
      questions: z.array(z.string()).default([]),
      ...extrasSchema.partial().shape,
    })
    .optional(),
});
export type Trial = z.infer<typeof trialSchema>;

/** The desk as it would be with the trial saved. */
export async function stage(parts: Parts, trial: Trial): Promise<Variation & { articles: readonly Article[] }> {
  const settings = { ...parts.settings.current(), ...trial.settings };
  const saved = parts.knowledge.articles();
  if (!trial.article) return { settings, articles: saved };

  const { id = 'unsaved-draft' } = trial.article;
  const replaced = saved.find((article) => article.id === id);
  const draft = articleOf(tidyArticle({ ...replaced, ...trial.article, id }));
  const knowledge = await parts.knowledge.withDraft(draft);
  return { settings, articles: knowledge.articles(), knowledge };
}
