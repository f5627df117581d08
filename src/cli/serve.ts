import { once } from 'node:events';
import { resolve } from 'node:path';
import { Command } from 'commander';
import { type OpenDesk, openDesk } from '../app/open-desk.ts';
import { describeProviders } from '../app/provider.ts';
import { parseConfig } from '../config/config.ts';
import { readEnvironment } from '../config/env-file.ts';
import { createLog } from '../platform/health/log.ts';
import { announceNewDesk } from './desk-folder.ts';
import { howToRun } from './how-to-run.ts';

function describeDesk({ url, config, knowledge }: OpenDesk): string[] {
  const [primary] = config.providers;
  const articles = knowledge.articles().length;
  const bot = primary
    ? `The bot answers with ${primary.model} and ${articles} articles.`
    : `With no AI model, the bot answers from ${articles} articles alone.`;
  if (config.demo) {
    return [
      `Deskhand is running in demo mode at ${url}`,
      `No Meta or Twilio account is set, so nothing reaches WhatsApp. ${bot}`,
    ];
  }
  const instructions = describeProviders(config).map(({ name, needsPasting, instructions }) =>
    needsPasting
      ? instructions
      : `If no message arrives from ${name}, open Settings → Connections and press “Connect”.`,
  );
  return [
    `Deskhand is live at ${url}`,
    bot,
    ...instructions,
    `Check it all under Settings → Set-up, or with: ${howToRun('doctor')}`,
  ];
}

async function describeWayIn({ url, config, accounts }: OpenDesk): Promise<string[]> {
  const origin = config.publicUrl ?? String(url);
  const link = await accounts.setup.createLink(origin);
  if (!link) return [`Sign in to the console at ${origin}`];
  return ['Open this link to create your admin account. It works once, within 24 hours:', '', `  ${link}`];
}

const describeDemo = ({ knowledge }: OpenDesk): string[] => [
  `In the Simulator, ask ${knowledge.usesSamples() ? '"What is your return policy?"' : 'about your business'}, then "I want to talk to a person", and answer from the Inbox.`,
  `To be the customer from another terminal: ${howToRun('chat')}`,
  `To connect a real number and a model, open Settings → Connections in the console, or run: ${howToRun('setup')}`,
];

async function describeStart(desk: OpenDesk): Promise<string> {
  const paragraphs = [describeDesk(desk), await describeWayIn(desk), ...(desk.config.demo ? [describeDemo(desk)] : [])];
  return paragraphs.map((lines) => lines.join('\n')).join('\n\n');
}

export const serveCommand = new Command('serve').description('run the desk').action(async () => {
  // Heard from the first moment, and more than once: npm passes on a Ctrl-C that the terminal has sent already.
  const stopped = new Promise((stop) => {
    for (const signal of ['SIGINT', 'SIGTERM', 'SIGHUP']) process.on(signal, stop);
  });
  let environment = readEnvironment();
  let config = parseConfig(environment);
  // Standard error is for the log alone.
  announceNewDesk(config, console.log);
  const log = createLog(config.logLevel);

  // When the console has changed `.env`, the desk closes as it does for any stop, and opens again with the new values.
  for (;;) {
    const reconfigured = new AbortController();
    const changed = once(reconfigured.signal, 'abort');
    const desk = await openDesk(config, 'serve', {}, log, {
      envFile: resolve('.env'),
      environment,
      restart: () => reconfigured.abort(),
    });
    console.log(`\n${await describeStart(desk)}\n`);
    const isWanted = await Promise.race([stopped.then(() => false), changed.then(() => true)]);
    log.info('stopping, once the turns under way have finished');
    await desk.close();
    if (!isWanted) break;
    environment = readEnvironment();
    config = { ...parseConfig(environment), port: Number(new URL(String(desk.url)).port) || config.port };
  }
  process.exit();
});
