import { writeFile } from 'node:fs/promises';
import { createInterface } from 'node:readline/promises';
import { Command } from 'commander';
import { messageOf, UserError } from '../platform/errors.ts';
import { archiveCustomer } from '../privacy/customer-archive.ts';
import { exportCustomer } from '../privacy/customer-export.ts';
import { eraseCustomer } from '../privacy/erase.ts';
import { countHoldings, findRecords, type Holdings } from '../privacy/records.ts';
import { audit } from './audit.ts';
import { withDesk } from './with-desk.ts';

const ADDRESS = 'a phone number with its country code, in any spelling, or a hidden-number id';

const counted = (count: number, noun: string): string => `${count} ${noun}${count === 1 ? '' : 's'}`;

function describe({ customerIds, conversations, messages }: Holdings): string {
  const who = customerIds.length > 1 ? `${customerIds.length} records of this customer` : 'the customer';
  return `${who}, with ${counted(conversations, 'conversation')} and ${counted(messages, 'message')}`;
}

async function confirm(holdings: Holdings): Promise<void> {
  const warning = `This erases ${describe(holdings)}, and cannot be undone.`;
  if (!process.stdin.isTTY) throw new UserError(`${warning} Add --yes to go ahead. Nothing was erased.`);
  const terminal = createInterface({ input: process.stdin, output: process.stderr });
  const answer = await terminal.question(`${warning} Go ahead? [y/N] `).catch(() => '');
  terminal.close();
  if (!/^y(es)?$/i.test(answer.trim())) throw new UserError('Nothing was erased.');
}

export const customerCommand = new Command('customer').description('export or erase what is held on one customer');

customerCommand
  .command('export')
  .description('print what is held on a customer as JSON')
  .argument('<address...>', ADDRESS)
  .option('--zip <file>', 'write it to a ZIP instead, together with their files')
  .action((words: string[], { zip }: { zip?: string }) =>
    withDesk('records', async (desk) => {
      const held = await exportCustomer(desk.database, words.join(' '));
      await audit(desk, 'customer.export', { customerIds: held.customers.map(({ id }) => id) });
      if (!zip) return console.log(JSON.stringify(held, null, 2));
      await writeFile(zip, archiveCustomer(desk.database, held), { mode: 0o600 }).catch((error: unknown) => {
        throw new UserError(`Cannot write ${zip}: ${messageOf(error)}`);
      });
      console.log(`Wrote ${zip}.`);
    }),
  );

customerCommand
  .command('erase')
  .description('delete a customer with all their conversations, for good')
  .argument('<address...>', ADDRESS)
  .option('-y, --yes', 'do not ask first')
  .action((words: string[], { yes }: { yes?: boolean }) =>
    withDesk('records', async (desk) => {
      const address = words.join(' ');
      if (!yes) await confirm(await countHoldings(desk.database, await findRecords(desk.database, address)));
      const { warning, ...erased } = await eraseCustomer(desk, address);
      await audit(desk, 'customer.erase', { ...erased, warning });
      console.log(`Erased ${describe(erased)}.`);
      if (warning) throw new UserError(warning, 'unavailable');
    }),
  );
