import { z } from 'zod';
import type { Models } from '../../model/chain.ts';
import { ModelsFailed } from '../../model/failure.ts';
import type { Database } from '../../platform/database/database.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { ask } from '../assistance/ask.ts';

const languageNames = new Intl.DisplayNames('en', { type: 'language', fallback: 'none' });

/** Only a name from this list reaches the model's instructions, and never what a caller wrote. */
function nameOf(language: string): string {
  const [code = ''] = /^[a-z]{2,3}(?=-|$)/i.exec(language) ?? [];
  const name = code && languageNames.of(code);
  if (!name) throw new UserError(text('language: must be a language’s code, such as `en` or `pt-BR`'));
  return name;
}

/** A message's text, or what its voice note says, in another language. Nothing is stored. */
export async function translateMessage(
  { database, models }: { database: Database; models: Models },
  id: number,
  language: string,
): Promise<string> {
  const instructions =
    `Translate "text", a WhatsApp message, into ${nameOf(language)} for support staff. Keep its tone, line breaks, ` +
    'names, numbers and links. Do not answer it or remark on it. Put the translation in the field "text".';
  const message = await database.prisma.message.findUnique({ where: { id }, select: { text: true, transcript: true } });
  if (!message) throw new UserError(text('There is no such message.'), 'not_found');
  const said = [message.transcript, message.text].filter(Boolean).join('\n');
  if (!said) throw new UserError(text('This message has no words to translate.'), 'conflict');
  if (!models.available())
    throw new UserError(text('Translating needs a model, and none is set or its daily budget is spent.'), 'conflict');

  const shape = z.object({ text: z.string() });
  const task = { name: 'translation', instructions, data: { text: said }, shape, plainField: 'text' };
  try {
    return (await ask(models, { ...task, maxTokens: 800 + said.length })).text;
  } catch (error) {
    if (!(error instanceof ModelsFailed)) throw error;
    throw new UserError(text('The model gave no translation. Try again.'), 'upstream_failed');
  }
}
