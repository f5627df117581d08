import { z } from 'zod';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import { maskCardNumbers } from '../../language/card-numbers.ts';
import type { Models } from '../../model/chain.ts';
import { ModelsFailed } from '../../model/failure.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { text } from '../../platform/texts/text.ts';
import { translate } from '../../platform/texts/translate.ts';
import { ask } from '../assistance/ask.ts';
import { readDialogue } from '../assistance/dialogue.ts';
import { findArticles, questionsIn } from '../assistance/question.ts';
import type { ComposerAction } from './action.ts';
import { BUILT_IN_ACTIONS, nameChoice } from './built-in.ts';

export const actionSchema = z.object({
  id: z.string(),
  label: z.string(),
  choices: z.array(z.string()).describe('If there are any, one is passed as `choice`. The first is the default.'),
  needsText: z.boolean(),
  available: z.boolean().describe('False when it needs a model and there is none.'),
});

export type ActionView = z.infer<typeof actionSchema>;

export interface Composer {
  listActions(locale?: Locale): ActionView[];
  /** Returns the composer's new text. */
  runAction(
    id: string,
    conversationId: string,
    input: { text: string; choice?: string },
    locale?: Locale,
  ): Promise<string>;
}

interface Parts {
  database: Database;
  knowledge: KnowledgeBase;
  models: Models;
}

const RULES = `You help support staff word a WhatsApp message to a customer.
Keep the line breaks, names, numbers, links and WhatsApp formatting (*bold*, _italic_) of "text". Add no promise, remark or signature.
Put the finished message in the field "text".`;

const MOST_ARTICLES = 5;

export function createComposer({ database, knowledge, models }: Parts, extra: ComposerAction[]): Composer {
  const actions = new Map([...BUILT_IN_ACTIONS, ...extra].map((action) => [action.id, action]));

  function view(
    { id, label, choices = [], needsText = true, needsModel = true }: ComposerAction,
    locale: Locale,
  ): ActionView {
    return {
      id,
      label: translate(label, locale),
      choices: choices.map((choice) => nameChoice(choice, locale)),
      needsText,
      available: !needsModel || models.available(),
    };
  }

  async function write(instruction: string, data: object, length: number): Promise<string> {
    const shape = z.object({ text: z.string() });
    const task = { name: 'composer', instructions: `${RULES}\n\n${instruction}`, data, shape, plainField: 'text' };
    try {
      return (await ask(models, { ...task, maxTokens: 800 + length })).text;
    } catch (error) {
      if (!(error instanceof ModelsFailed)) throw error;
      throw new UserError(
        text('The model gave no usable answer. Your text is unchanged; try again.'),
        'upstream_failed',
      );
    }
  }

  return {
    listActions: (locale = 'en') => [...actions.values()].map((action) => view(action, locale)),
    async runAction(id, conversationId, { text: typed, choice: chosen }, locale = 'en'): Promise<string> {
      const written = maskCardNumbers(typed);
      const action = actions.get(id);
      if (!action) throw new UserError(text('There is no such action. See /api/v1/actions.'), 'not_found');
      const { label, choices, needsText, available } = view(action, locale);
      if (!available)
        throw new UserError(
          text('“{label}” needs a model, and none is set or its daily budget is spent.', { label }),
          'conflict',
        );
      if (needsText && !written.trim())
        throw new UserError(text('Write something first: “{label}” works on your text.', { label }));
      const choice = action.choices?.find(
        (english, index) => !chosen || chosen === english || chosen === choices[index],
      );
      if (chosen && choice === undefined)
        throw new UserError(text('choice: must be one of: {choices}', { choices: choices.join(', ') }));

      const dialogue = await readDialogue(database, conversationId);
      const result = await action.run({
        ...{ conversationId, text: written, dialogue, choice: choice ?? '', hasModel: models.available() },
        findArticles: () => findArticles(knowledge, questionsIn(dialogue), MOST_ARTICLES),
        write: (instruction, data) => write(instruction, { ...data, text: written }, written.length),
      });
      if (!result.trim())
        throw new UserError(text('“{label}” gave no text. Yours is unchanged.', { label }), 'upstream_failed');
      return result.trim();
    },
  };
}
