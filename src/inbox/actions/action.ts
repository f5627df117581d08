import type { Article } from '../../knowledge/article.ts';
import type { Words } from '../../platform/texts/text.ts';
import type { Said } from '../assistance/dialogue.ts';

export interface ActionContext {
  conversationId: string;
  /** What is in the composer. */
  text: string;
  /** One of the action's `choices`, or empty if it has none. */
  choice: string;
  /** The end of the conversation, oldest first, without notes. */
  dialogue: Said[];
  hasModel: boolean;
  /** The articles that best match what the customer last asked. */
  findArticles(): Promise<Article[]>;
  /** Has the model write the composer's new text. It is given `text` and `data`, as data. */
  write(instruction: string, data?: object): Promise<string>;
}

/** One button of the composer. What it returns replaces the text there, and is never sent by itself. */
export interface ComposerAction {
  /** An action with a built-in one's id replaces it. */
  id: string;
  label: Words;
  /** Staff pick one. The first is the default. */
  choices?: string[];
  /** Both are true by default. */
  needsText?: boolean;
  needsModel?: boolean;
  run(context: ActionContext): string | Promise<string>;
}
