import { randomBytes } from 'node:crypto';
import { SERVICES } from '../../app/connections/services.ts';
import type { Environment } from '../../config/env-file.ts';
import { faultIn } from '../../config/variables.ts';
import { interview, type Setup } from './interview.ts';

const CHOICES = {
  Meta: 'Meta’s Cloud API, which has a free test number',
  Twilio: 'Twilio',
  none: 'None yet: stay in demo mode',
};

const PROVIDERS = {
  Meta: { service: SERVICES.meta, unasked: ['META_VERIFY_TOKEN'] },
  Twilio: { service: SERVICES.twilio, unasked: ['TWILIO_SID'] },
};

type Provider = keyof typeof PROVIDERS;

const variablesOf = (provider: Provider): string[] =>
  [...PROVIDERS[provider].service.fields.map(({ name }) => name), ...PROVIDERS[provider].unasked].filter(
    (name) => name !== 'PUBLIC_URL',
  );

const providersIn = (variables: Environment): Provider[] =>
  (Object.keys(PROVIDERS) as Provider[]).filter((provider) => variablesOf(provider).some((name) => variables[name]));

/** One that Meta has been given already must stay. */
const verifyTokenFor = ({ META_VERIFY_TOKEN: present }: Environment): string =>
  present && !faultIn('META_VERIFY_TOKEN', present) ? present : randomBytes(16).toString('hex');

export async function setUpProvider(setup: Setup): Promise<void> {
  const { terminal, answers } = setup;
  const [usual = 'none'] = [...providersIn(answers.drafts), ...providersIn(answers.saved)];
  const chosen = await terminal.choose('Where is your WhatsApp number?', CHOICES, usual);

  if (chosen !== 'none') {
    await interview(setup, {
      service: PROVIDERS[chosen].service,
      fixed: chosen === 'Meta' ? { META_VERIFY_TOKEN: verifyTokenFor(answers.latest) } : {},
      suggest: (name) => answers.latest[name] || (name === 'TWILIO_ACCOUNT_SID' ? answers.saved.TWILIO_SID : undefined),
    });
  }
  for (const other of providersIn(answers.saved).filter((provider) => provider !== chosen)) {
    if (await terminal.confirm(`\n${other} is set up in .env${chosen === 'none' ? '' : ' too'}. Go on using it?`))
      continue;
    answers.save(Object.fromEntries(variablesOf(other).map((name) => [name, undefined])));
    console.log(`${other} is turned off. Its lines stay in .env, as comments.`);
  }
}
