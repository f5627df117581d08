import { LANGUAGES } from '../../language/languages.ts';
import { UserError } from '../../platform/errors.ts';
import { truncate } from '../../platform/text.ts';
import { format } from '../../whatsapp/format.ts';
import type { ComposerAction } from './action.ts';

const CUSTOMERS_LANGUAGE = 'Customer’s language';
const languageNames = new Intl.DisplayNames('en', { type: 'language' });

export const BUILT_IN_ACTIONS: ComposerAction[] = [
  {
    id: 'draft',
    label: 'Draft from the knowledge base',
    needsText: false,
    needsModel: false,
    async run({ findArticles, hasModel, write, dialogue }) {
      const found = await findArticles();
      if (!hasModel) {
        if (!found[0]) throw new UserError('No article matches what the customer asked.', 'conflict');
        return format(found[0].body);
      }
      return write(
        'Draft the next reply to the customer in "conversation", in their language, briefly. State only what ' +
          '"articles", the conversation or the notes in "text" say, and leave a [gap] for any fact that staff must add.',
        { conversation: dialogue, articles: found.map(({ title, body }) => ({ title, text: truncate(body, 4000) })) },
      );
    },
  },
  {
    id: 'tone',
    label: 'Change tone',
    choices: ['Friendly', 'Formal', 'Empathetic', 'Direct'],
    run: ({ write, choice }) => write(`Rewrite "text" in its own language, with this tone: ${choice}.`),
  },
  {
    id: 'spelling',
    label: 'Fix spelling',
    run: ({ write }) => write('Correct the spelling, grammar and punctuation of "text". Change nothing else.'),
  },
  {
    id: 'shorten',
    label: 'Shorten',
    run: ({ write }) => write('Shorten "text" in its own language, and lose no fact.'),
  },
  {
    id: 'translate',
    label: 'Translate',
    choices: [CUSTOMERS_LANGUAGE, ...LANGUAGES.map((code) => languageNames.of(code) ?? code)],
    run({ write, choice, dialogue }) {
      if (choice !== CUSTOMERS_LANGUAGE) return write(`Translate "text" into ${choice}.`);
      const customerWrote = dialogue.filter(({ from }) => from === 'customer').map(({ text }) => text);
      return write('Translate "text" into the language of "customerWrote".', {
        customerWrote: customerWrote.slice(-5),
      });
    },
  },
];
