import { constants } from 'node:os';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { describeProviders } from '../../app/provider.ts';
import type { Config } from '../../config/config.ts';
import type { Environment } from '../../config/env-file.ts';
import { variablesSchema } from '../../config/variables.ts';
import { howToRun } from '../how-to-run.ts';
import { readConfig } from '../with-desk.ts';
import { Answers } from './answers.ts';
import { setUpModel } from './model.ts';
import { setUpProvider } from './provider.ts';
import { openTerminal, Stopped } from './terminal.ts';

function describeNextSteps(config: Config): string {
  const start = `Start the desk, or stop it and start it again if it is running: ${howToRun('serve')}`;
  if (config.demo) return `${start}\nIt is in demo mode. To connect a number, run this again.`;
  const pastes = describeProviders(config).map(({ name, instructions, webhookUrl }) => {
    const values =
      name === 'Meta'
        ? [
            `Callback URL:  ${webhookUrl ?? '(none yet)'}`,
            `Verify token:  ${config.meta?.verifyToken}`,
            '',
            'Or have the desk do it: in the console, open Settings → Connections and press “Connect”.',
          ]
        : [webhookUrl];
    return [instructions, '', ...values.map((value) => value && `     ${value}`)].join('\n');
  });
  const steps = [
    start,
    ...pastes,
    `Check it all with: ${howToRun('doctor')}\n   Then write to your number from a phone.`,
  ];
  return steps.map((step, at) => `${at + 1}. ${step}`).join('\n\n');
}

function warnOfOverrides(saved: Environment): void {
  for (const name of Object.keys(variablesSchema.shape)) {
    const [inFile, outside] = [saved[name], process.env[name]];
    if (!inFile || outside === undefined || outside === inFile) continue;
    console.log(`${name} is also set in this terminal’s environment, which wins over .env. Unset it there.`);
  }
}

const sayStopped = (): void =>
  console.error(`\nStopped. What you have answered is kept. To go on, run: ${howToRun('setup')}`);

export const setupCommand = new Command('setup')
  .description(
    'connect WhatsApp and a model: asks, checks the answers and writes .env; piped input is one answer a line',
  )
  .action(async () => {
    const file = resolve('.env');
    const answers = new Answers(file);
    const terminal = openTerminal();
    process.once('SIGINT', () => {
      terminal.close();
      sayStopped();
      process.exit(128 + constants.signals.SIGINT);
    });

    console.log(
      `Your answers go into ${file}, and nowhere else.\nEnter takes what is in [brackets]. Ctrl-C stops, and loses nothing.`,
    );
    try {
      if (Object.keys(answers.drafts).length > 0 && terminal.interactive) {
        if (!(await terminal.confirm('\nThe last run was not finished. Use its answers?'))) answers.dropDrafts();
      }
      await setUpProvider({ terminal, answers });
      await setUpModel({ terminal, answers });
      answers.dropDrafts();
    } catch (error) {
      if (!(error instanceof Stopped)) throw error;
      sayStopped();
      process.exitCode = 1;
      return;
    } finally {
      terminal.close();
    }
    console.log('\nThat is all.');
    warnOfOverrides(answers.saved);
    console.log(`\n${describeNextSteps(readConfig())}`);
  });
