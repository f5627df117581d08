import { once } from 'node:events';
import { Command, Option } from 'commander';
import { validate } from '../platform/input/validate.ts';
import { exportLog, logExportSchema } from '../privacy/log-export.ts';
import { audit } from './audit.ts';
import { withDesk } from './with-desk.ts';

export const exportCommand = new Command('export')
  .description('print the log of all conversations, one row for each message')
  .addOption(new Option('--format <format>', 'CSV for Excel, or JSON Lines').choices(['csv', 'jsonl']).default('csv'))
  .option('--from <date>', 'the first day, as YYYY-MM-DD in the business’s time zone')
  .option('--to <date>', 'the last day')
  .action(async (options: object) => {
    const request = validate(logExportSchema, options);
    await withDesk('records', async (desk) => {
      await audit(desk, 'log.export', request);
      for await (const text of exportLog(desk, request)) {
        // An error is a closed pipe. `withDesk` then closes the desk, so nothing more can be read.
        if (!process.stdout.write(text) && !(await once(process.stdout, 'drain').catch(() => false))) return;
      }
    });
  });
