import { Command } from 'commander';
import { withDesk } from './with-desk.ts';

export const kbSourcesCommand = new Command('sources')
  .description('list the files, pages and sitemaps that articles came from, with their counts')
  .action(() =>
    withDesk('records', async ({ articles }) => {
      const sources = await articles.sources();
      if (sources.length === 0) console.error('Nothing has been imported.');
      for (const { source, articles: count } of sources) console.log(`${count}\t${source}`);
    }),
  );
