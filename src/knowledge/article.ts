/** One thing that the business has written down: a FAQ entry, or a passage of a longer document. */
export interface Article {
  id: string;
  title: string;
  /** Markdown. */
  body: string;
  /** Other ways in which customers ask for it. */
  questions: string[];
}
