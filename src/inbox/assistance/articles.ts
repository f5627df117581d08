import { z } from 'zod';
import type { Article } from '../../knowledge/article.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import { UserError } from '../../platform/errors.ts';
import type { Page } from '../../platform/paging.ts';
import { text } from '../../platform/texts/text.ts';
import { format } from '../../whatsapp/format.ts';

export const readableSchema = z.object({
  id: z.string(),
  title: z.string(),
  text: z.string().describe('In WhatsApp’s formatting, ready for a reply.'),
});

export type Readable = z.infer<typeof readableSchema>;

const view = ({ id, title, body }: Article): Readable => ({ id, title, text: format(body) });

const byTitle = new Intl.Collator();

/** The articles that the bot answers from: by title, or with `q` one page of the best matches. */
export async function browseArticles(
  knowledge: KnowledgeBase,
  { q, cursor, limit }: { q?: string; cursor: number; limit: number },
): Promise<Page<Readable>> {
  if (q) {
    const { hits } = await knowledge.search(maskCardNumbers(q), { limit });
    return { items: hits.map(({ article }) => view(article)), next: null };
  }
  const all = knowledge.articles().toSorted((a, b) => byTitle.compare(a.title, b.title));
  const end = cursor + limit;
  return { items: all.slice(cursor, end).map(view), next: end < all.length ? String(end) : null };
}

export function readArticle(knowledge: KnowledgeBase, id: string): Readable {
  const article = knowledge.articles().find((each) => each.id === id);
  if (!article) throw new UserError(text('There is no such article.'), 'not_found');
  return view(article);
}
