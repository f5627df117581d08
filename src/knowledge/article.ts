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
  /** A picture or a document that goes with the answer: the id of an upload, or a web address. */
  file?: string | null;
  /** It is offered under the greeting. */
  pinned?: boolean;
}

/** All that an owner writes of an article. */
export type Text = Omit<Article, 'id'>;

/** docs/reference/knowledge.md states each of these. */
export const ARTICLE_LIMITS = { asked: 10, askedLength: 500, topicLength: 60, fileMegabytes: 16 } as const;

export const isUploadId = (file: string): boolean => /^[\da-f]{8}(-[\da-f]{4}){3}-[\da-f]{12}$/.test(file);

/** Every field of the text, and nothing else, so that two of them can be compared or stored. */
export function textOf({ title, body, questions, ask, handTo, file, pinned }: Text): Required<Text> {
  return {
    title,
    body,
    questions,
    ask: ask ?? [],
    handTo: handTo ?? null,
    file: file ?? null,
    pinned: pinned ?? false,
  };
}

export const hasSameText = (a: Text, b: Text): boolean => JSON.stringify(textOf(a)) === JSON.stringify(textOf(b));

/** A table's row without the fields that say nothing, as an article file does. */
export function articleOf({ id, title, body, questions, ask, handTo, file, pinned }: Article): Article {
  const article: Article = { id, title, body, questions };
  if (ask?.length) article.ask = ask;
  if (handTo) article.handTo = handTo;
  if (file) article.file = file;
  if (pinned) article.pinned = true;
  return article;
}
