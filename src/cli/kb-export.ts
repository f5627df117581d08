import { once } from 'node:events';
import { Command } from 'commander';
import { audit } from './audit.ts';
import { withDesk } from './with-desk.ts';

export const kbExportCommand = new Command('export')
  .description('print every article as JSON Lines, which `kb import` takes back')
  .action(() =>
    withDesk('records', async ({ articles, database }) => {
      await audit({ database }, 'article.export');
      for await (const article of articles.all()) {
        // An error is a closed pipe, which `withDesk` handles.
        if (!process.stdout.write(`${JSON.stringify(article)}\n`)) await once(process.stdout, 'drain').catch(() => {});
      }
    }),
  );
