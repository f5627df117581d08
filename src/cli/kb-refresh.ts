import { Command } from 'commander';
import { describeSource } from '../knowledge/import/audit-details.ts';
import { listWebSources, refreshSource } from '../knowledge/import/refresh.ts';
import { UserError } from '../platform/errors.ts';
import { audit } from './audit.ts';
import { printable, summarise } from './kb-results.ts';
import { readConfig, withDesk } from './with-desk.ts';

async function refresh(names: string[], { allowPrivate }: { allowPrivate?: boolean }): Promise<void> {
  const config = readConfig();
  await withDesk(
    'records',
    async (desk) => {
      const all = await listWebSources(desk.articles);
      const unknown = names.find((name) => !all.some(({ source }) => source === name));
      if (unknown) throw new UserError(`There is no web source "${unknown}". \`deskhand kb sources\` lists them.`);
      if (all.length === 0) console.error('Nothing has been imported from the web.');
      for (const source of all.filter((each) => names.length === 0 || names.includes(each.source))) {
        const refreshed = await refreshSource(desk, source);
        if ('failure' in refreshed) {
          console.error(printable(`${source.source}: nothing was changed. ${refreshed.failure}`));
          process.exitCode = 1;
          continue;
        }
        console.log(printable(`${source.source}: ${summarise(refreshed.counts)}`));
        if (refreshed.conflicts > 0) console.error(`  Conflicts that wait in Health: ${refreshed.conflicts}`);
        const { added, updated, removed } = refreshed.counts;
        await audit(desk, 'article.import', { sources: [describeSource(source.source)], added, updated, removed });
      }
    },
    { ...config, importAllowPrivate: allowPrivate ?? config.importAllowPrivate },
  );
}

export const kbRefreshCommand = new Command('refresh')
  .description('fetch web sources again, as the daily job does')
  .argument('[source...]', 'names from `kb sources`; by default, every web source')
  .option('--allow-private', 'fetch from private addresses too, such as an intranet')
  .action(refresh);
