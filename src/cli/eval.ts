import { Command } from 'commander';
import { UserError } from '../platform/errors.ts';
import { readCaseFile } from '../review/eval/case-file.ts';
import { listCases } from '../review/eval/cases.ts';
import { writeReport } from '../review/eval/report.ts';
import { type Progress, runCases } from '../review/eval/run.ts';
import { withDesk } from './with-desk.ts';

const NONE_SAVED =
  'There are no test cases. Save one from a conversation in the console’s Review screen, or name a file of cases.';

function showProgress({ done, total }: Progress): void {
  if (process.stderr.isTTY) process.stderr.write(done < total ? `\rRunning ${done + 1} of ${total}…` : '\r\x1b[K');
}

export const evalCommand = new Command('eval')
  .description('run test cases through the bot, and exit with 1 if any fails or there are none')
  .argument('[file]', 'a JSON Lines file of cases (default: the saved cases)')
  .option('--json', 'print one JSON object')
  .option('--encoding <name>', 'the code page of a file that is not Unicode')
  .action(async (path: string | undefined, { json, encoding }: { json?: boolean; encoding?: string }) => {
    const file = path === undefined ? undefined : await readCaseFile(path, encoding);
    for (const note of file?.notes ?? []) console.error(`${path}: ${note}`);

    await withDesk('answer', async (desk) => {
      const cases = file?.cases ?? (await listCases(desk));
      // A check that checked nothing must not pass.
      if (cases.length === 0) throw new UserError(file ? `There are no test cases in ${path}.` : NONE_SAVED);
      await desk.knowledge.embedded();
      const run = await runCases(desk, cases, { onProgress: showProgress });
      console.log(json ? JSON.stringify(run, null, 2) : writeReport(run));
      if (run.failed > 0) process.exitCode = 1;
    });
  });
