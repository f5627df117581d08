/** One thing that the business has written down: a FAQ entry, or a passage of a longer document. */
export interface Article {
  id: string;
  title: string;
  /** Markdown. */
  body: string;
  /** Other ways in which customers ask for it. */
  questions: string[];
  /** Questions that the bot puts in turn after the body, and then hands over with the answers. */
  ask?: string[];
  /** The topic that such a handoff gets. Alone, it hands over with no questions. */
  handTo?: string | null;
  /** A picture or a document that goes with the answer. */
  file?: string | null;
  /** It is offered under the greeting. */
  pinned?: boolean;
}

/** A table's row without the fields that say nothing, as an article file does. */
export function articleOf({ id, title, body, questions, ask, handTo, file, pinned }: Article): Article {
  const article: Article = { id, title, body, questions };
  if (ask?.length) article.ask = ask;
  if (handTo) article.handTo = handTo;
  if (file) article.file = file;
  if (pinned) article.pinned = true;
  return article;
}
