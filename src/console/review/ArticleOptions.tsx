import type { ReactNode } from 'react';
import { useReviewOptions } from './queries.ts';

/** The articles, for a Select. One that is chosen stays among them even if it has been deleted. */
export function ArticleOptions({ chosen }: { chosen: string | null | undefined }): ReactNode {
  const articles = useReviewOptions()?.articles ?? [];
  const gone = chosen && !articles.some(({ id }) => id === chosen) ? [{ id: chosen, title: chosen }] : [];
  return [...gone, ...articles].map(({ id, title }) => (
    <option key={id} value={id}>
      {title}
    </option>
  ));
}
