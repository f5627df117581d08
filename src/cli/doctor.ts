import { Command } from 'commander';
import { examine } from '../app/doctor.ts';
import { createCleanup } from '../platform/cleanup.ts';
import { openDatabase } from '../platform/database/open.ts';
import { type Finding, warning } from '../platform/health/finding.ts';
import { announceNewDesk, isAstray, WAY_BACK } from './desk-folder.ts';
import { describeFinding } from './findings.ts';
import { readConfig } from './with-desk.ts';

async function examineHere(): Promise<Finding[]> {
  const config = readConfig();
  if (isAstray()) {
    const noDesk = warning(`There is no desk in ${process.cwd()}`, WAY_BACK);
    const findings = await examine(config, () => Promise.reject(new Error(String(noDesk.detail))));
    return findings.map((each) => (each.subject === 'Database' ? { ...each, ...noDesk } : each));
  }
  announceNewDesk(config);
  const cleanup = createCleanup(() => {});
  return examine(config, () => openDatabase(config, cleanup)).finally(cleanup.run);
}

export const doctorCommand = new Command('doctor')
  .description('check the database, Redis, Meta or Twilio, the model and PUBLIC_URL')
  .option('--json', 'print the findings as JSON')
  .action(async ({ json }: { json?: boolean }) => {
    const findings = await examineHere();
    console.log(json ? JSON.stringify(findings) : findings.map(describeFinding).join('\n'));
    if (findings.some(({ verdict }) => verdict === 'failed')) process.exitCode = 1;
  });
