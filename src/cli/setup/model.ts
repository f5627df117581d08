import { type Field, MODEL } from '../../app/connections/fields.ts';
import { SERVICES } from '../../app/connections/services.ts';
import type { Environment } from '../../config/env-file.ts';
import { variablesSchema } from '../../config/variables.ts';
import { interview, type Setup } from './interview.ts';

const CHOICES = {
  openai: 'OpenAI',
  other: 'Another server with OpenAI’s API, such as Ollama or OpenRouter',
  none: 'None yet: the bot sends your matching articles as they are',
};

const OPENAI: Field[] = [{ ...MODEL.key, optional: false }, MODEL.name];
const OTHER_SERVER: Field[] = [{ ...MODEL.server, optional: false }, MODEL.key, MODEL.name];

const serverOf = ({ OPENAI_BASE_URL: url }: Environment): string | undefined =>
  URL.parse(url || 'https://api.openai.com')?.origin;

export async function setUpModel(setup: Setup): Promise<void> {
  const { terminal, answers } = setup;
  const earlier = { saved: answers.saved, drafts: answers.drafts, latest: answers.latest };
  const { OPENAI_BASE_URL: url, OPENAI_API_KEY: key } = earlier.latest;
  const chosen = await terminal.choose(
    'Which model writes the answers?',
    CHOICES,
    url ? 'other' : key ? 'openai' : 'none',
  );
  if (chosen === 'none') return answers.save({ OPENAI_API_KEY: undefined, OPENAI_BASE_URL: undefined });

  const usualModel = chosen === 'openai' ? variablesSchema.shape.OPENAI_MODEL.parse(undefined) : undefined;
  await interview(setup, {
    service: SERVICES.model,
    questions: chosen === 'openai' ? OPENAI : OTHER_SERVER,
    fixed: chosen === 'openai' ? { OPENAI_BASE_URL: '' } : {},
    suggest(name, given): string | undefined {
      if (name === 'OPENAI_BASE_URL') return answers.latest[name];
      // One server's key must not go to another on a press of Enter.
      const isSameServer = (variables: Environment): boolean => serverOf(variables) === serverOf(given);
      return (
        given[name] ||
        (isSameServer(earlier.latest) && earlier.drafts[name]) ||
        (isSameServer(earlier.saved) && earlier.saved[name]) ||
        (name === 'OPENAI_MODEL' ? usualModel : undefined)
      );
    },
  });
}
