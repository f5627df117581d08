import { randomBytes } from 'node:crypto';
import { checkProviders } from '../../app/provider.ts';
import type { Environment } from '../../config/env-file.ts';
import { faultIn } from '../../config/variables.ts';
import type { Finding } from '../../platform/health/finding.ts';
import { reconsiderAddress } from './address.ts';
import { interview, type Setup } from './interview.ts';
import { META, type Question, TWILIO } from './questions.ts';
import { trialConfig } from './trial-config.ts';

const CHOICES = {
  Meta: 'Meta’s Cloud API, which has a free test number',
  Twilio: 'Twilio',
  none: 'None yet: stay in demo mode',
};

const PROVIDERS = {
  Meta: { questions: META, unasked: ['META_VERIFY_TOKEN'] },
  Twilio: { questions: TWILIO, unasked: ['TWILIO_SID'] },
};

type Provider = keyof typeof PROVIDERS;

const variablesOf = (provider: Provider): string[] =>
  [...PROVIDERS[provider].questions.map(({ name }) => name), ...PROVIDERS[provider].unasked].filter(
    (name) => name !== 'PUBLIC_URL',
  );

const providersIn = (variables: Environment): Provider[] =>
  (Object.keys(PROVIDERS) as Provider[]).filter((provider) => variablesOf(provider).some((name) => variables[name]));

function check(questions: Question[], given: Environment): Promise<Finding[]> {
  const config = trialConfig(given);
  const address = questions.find(({ name }) => name === 'PUBLIC_URL')?.judgedBy;
  // Meta can be given its callback only once the desk runs with these answers.
  const { 'Meta callback': _later, ...checks } = checkProviders(config);
  return Promise.all(
    Object.entries(checks).map(async ([subject, result]) => ({
      subject,
      ...(subject === address ? await reconsiderAddress(await result, config) : await result),
    })),
  );
}

/** One that Meta has been given already must stay. */
const verifyTokenFor = ({ META_VERIFY_TOKEN: present }: Environment): string =>
  present && !faultIn('META_VERIFY_TOKEN', present) ? present : randomBytes(16).toString('hex');

export async function setUpProvider(setup: Setup): Promise<void> {
  const { terminal, answers } = setup;
  const [usual = 'none'] = [...providersIn(answers.drafts), ...providersIn(answers.saved)];
  const chosen = await terminal.choose('Where is your WhatsApp number?', CHOICES, usual);

  if (chosen !== 'none') {
    const { questions } = PROVIDERS[chosen];
    await interview(setup, {
      questions,
      fixed: chosen === 'Meta' ? { META_VERIFY_TOKEN: verifyTokenFor(answers.latest) } : {},
      suggest: (name) => answers.latest[name] || (name === 'TWILIO_ACCOUNT_SID' ? answers.saved.TWILIO_SID : undefined),
      check: (given) => check(questions, given),
    });
  }
  for (const other of providersIn(answers.saved).filter((provider) => provider !== chosen)) {
    if (await terminal.confirm(`\n${other} is set up in .env${chosen === 'none' ? '' : ' too'}. Go on using it?`))
      continue;
    answers.save(Object.fromEntries(variablesOf(other).map((name) => [name, undefined])));
    console.log(`${other} is turned off. Its lines stay in .env, as comments.`);
  }
}
