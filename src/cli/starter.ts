import { Command } from 'commander';
import { plural } from '../insights/format.ts';
import type { Database } from '../platform/database/database.ts';
import { type StarterReport, writeStarter } from '../privacy/starter.ts';
import { HIDDEN } from '../privacy/written-secrets.ts';
import { audit } from './audit.ts';
import { withDesk } from './with-desk.ts';

export async function describeStarter({ prisma }: Database): Promise<string> {
  const articles = plural(await prisma.article.count(), 'article');
  const cases = plural(await prisma.evalCase.count({ where: { customerId: null } }), 'test case');
  return `the settings, ${articles} and ${cases}`;
}

function describeOmissions({ casesLeftOut, changedTools, sourcesLeftOut }: StarterReport): string[] {
  const lines = changedTools.map(
    (name) => `The tool ${name} has ${HIDDEN} in place of what looked like a secret. Fill that in on the new desk.`,
  );
  if (casesLeftOut > 0) lines.push(`Left out ${plural(casesLeftOut, 'test case')} made from a customer’s words.`);
  if (sourcesLeftOut > 0) {
    const sources = plural(sourcesLeftOut, 'web source');
    lines.push(`Left out the secret-looking address of ${sources}. The articles are kept, but will not be refreshed.`);
  }
  return lines;
}

export const starterCommand = new Command('starter')
  .description('write the settings, articles and test cases to a file, with no customer or secret, for `restore`')
  .argument('<file>')
  .action((file: string) =>
    withDesk('records', async (desk) => {
      const report = await writeStarter(desk, file);
      await audit(desk, 'article.export', { starter: true });
      console.error(`Wrote ${await describeStarter(desk.database)} to ${file}.`);
      for (const line of describeOmissions(report)) console.error(line);
      console.error(`To start another desk from it, run \`deskhand restore ${file}\` there before its first start.`);
    }),
  );
