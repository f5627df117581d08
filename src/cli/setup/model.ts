import type { Environment } from '../../config/env-file.ts';
import { variablesSchema } from '../../config/variables.ts';
import { checkModel } from '../../model/checks.ts';
import type { Finding } from '../../platform/health/finding.ts';
import { interview, type Setup } from './interview.ts';
import { OPENAI, OTHER_SERVER } from './questions.ts';
import { trialConfig } from './trial-config.ts';

const CHOICES = {
  openai: 'OpenAI',
  other: 'Another server with OpenAI’s API, such as Ollama or OpenRouter',
  none: 'None yet: the bot sends your matching articles as they are',
};

function check(given: Environment): Promise<Finding[]> {
  const { providers, modelTimeoutMs } = trialConfig(given);
  return Promise.all(
    providers.map(async (each) => ({ subject: 'Model', ...(await checkModel(each, modelTimeoutMs)) })),
  );
}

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
    check,
  });
}
