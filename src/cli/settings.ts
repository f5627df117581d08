import { Command } from 'commander';
import { UserError } from '../platform/errors.ts';
import { describeSettings } from '../review/privacy/audit-details.ts';
import { DEFAULT_SETTINGS, type Settings } from '../settings/schema.ts';
import { audit } from './audit.ts';
import { withDesk } from './with-desk.ts';

function readValue(name: string, text: string): unknown {
  if (!Object.hasOwn(DEFAULT_SETTINGS, name)) {
    throw new UserError(`There is no setting "${name}". Choose from: ${Object.keys(DEFAULT_SETTINGS).join(', ')}.`);
  }
  if (typeof DEFAULT_SETTINGS[name as keyof Settings] === 'string') return text;
  try {
    return JSON.parse(text);
  } catch {
    throw new UserError(`${name} takes JSON, such as ${JSON.stringify(DEFAULT_SETTINGS[name as keyof Settings])}.`);
  }
}

export const settingsCommand = new Command('settings').description('show or change what a support lead edits');

settingsCommand
  .command('show', { isDefault: true })
  .description('print the settings as JSON')
  .action(() => withDesk('records', async ({ settings }) => console.log(JSON.stringify(settings.current(), null, 2))));

settingsCommand
  .command('set <name> <value>')
  .description('change one setting; a value that is not text is given as JSON')
  .action(async (name: string, text: string) => {
    const value = readValue(name, text);
    await withDesk('records', async (desk) => {
      await desk.settings.update({ [name]: value });
      await audit(desk, 'settings.change', describeSettings({ [name]: value }));
    });
    console.error(`Saved ${name}.`);
  });
