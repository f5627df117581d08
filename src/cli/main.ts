#!/usr/bin/env node
import './v8-flags.ts';
import { Command } from 'commander';
import { UserError } from '../platform/errors.ts';
import { VERSION } from '../platform/paths.ts';
import { backupCommand, restoreCommand } from './backup.ts';
import { chatCommand } from './chat.ts';
import { customerCommand } from './customer.ts';
import { refuseWrongFolder } from './desk-folder.ts';
import { doctorCommand } from './doctor.ts';
import { evalCommand } from './eval.ts';
import { exportCommand } from './export.ts';
import { insightsCommand } from './insights.ts';
import { kbDuplicatesCommand } from './kb-duplicates.ts';
import { kbExportCommand } from './kb-export.ts';
import { kbImportCommand } from './kb-import.ts';
import { kbRefreshCommand } from './kb-refresh.ts';
import { kbRelatedCommand } from './kb-related.ts';
import { kbRemoveCommand } from './kb-remove.ts';
import { kbSearchCommand } from './kb-search.ts';
import { kbSourcesCommand } from './kb-sources.ts';
import { serveCommand } from './serve.ts';
import { settingsCommand } from './settings.ts';
import { setupCommand } from './setup/command.ts';
import { starterCommand } from './starter.ts';
import { userCommand } from './user.ts';

const kbCommand = new Command('kb')
  .description('manage the articles that the bot answers from')
  .addCommand(kbImportCommand)
  .addCommand(kbRefreshCommand)
  .addCommand(kbExportCommand)
  .addCommand(kbSearchCommand)
  .addCommand(kbRelatedCommand)
  .addCommand(kbDuplicatesCommand)
  .addCommand(kbSourcesCommand)
  .addCommand(kbRemoveCommand);

const wordsOf = (command: Command): string[] => (command.parent ? [...wordsOf(command.parent), command.name()] : []);

const program = new Command('deskhand')
  .description('A self-hosted WhatsApp support desk')
  .version(VERSION)
  .hook('preAction', (_, command) => refuseWrongFolder(wordsOf(command).join(' ')))
  .addCommand(setupCommand)
  .addCommand(serveCommand)
  .addCommand(chatCommand)
  .addCommand(kbCommand)
  .addCommand(insightsCommand)
  .addCommand(evalCommand)
  .addCommand(customerCommand)
  .addCommand(exportCommand)
  .addCommand(settingsCommand)
  .addCommand(userCommand)
  .addCommand(backupCommand)
  .addCommand(starterCommand)
  .addCommand(restoreCommand)
  .addCommand(doctorCommand);

try {
  await program.parseAsync();
} catch (error) {
  console.error(error instanceof UserError ? error.message : error);
  process.exitCode = 1;
}
