import { UserError } from '../../platform/errors.ts';
import { joined, text } from '../../platform/texts/text.ts';
import { isDocument } from './formats/names.ts';
import { notImported } from './outcome.ts';
import type { Run } from './run.ts';
import { idFromText } from './store/plan.ts';
import { type Network, parseUrl } from './web/request.ts';
import { isSitemap, type Page, Site } from './web/site.ts';
import { listPages } from './web/sitemap-pages.ts';

/** A page, a linked file or a sitemap. Links on a page are not followed. */
export async function importUrl(run: Run, address: string, network: Network): Promise<void> {
  const url = parseUrl(address);
  const site = new Site(url, network);
  run.announce('fetching', url.href);
  const page = await site.fetch(url, run.options.signal);
  if (isSitemap(page)) await importSitemap(run, site, page);
  else await run.save(page.url, { kind: 'page', url: page.url }, await run.read(page.url, page));
}

async function importSitemap(run: Run, site: Site, sitemap: Page): Promise<void> {
  /** Pages that still exist, whose articles stay. */
  const kept = new Set<string>();
  /** A block that a site repeats on many pages is imported once. */
  const seen = new Set<string>();

  async function importPage(address: string): Promise<void> {
    const url = parseUrl(address, new URL(sitemap.url));
    run.announce('fetching', url.href);
    const page = await site.fetch(url, run.options.signal);
    if (kept.has(page.url))
      return run.record(notImported(address, 'skipped', text('It is the same page as {url}.', { url: page.url })));
    if (!isDocument(page.name)) return run.record(notImported(address, 'skipped', text('Its type is not imported.')));
    kept.add(page.url);
    const { drafts, ...remarks } = await run.read(page.url, page);
    const unseen = drafts.filter((draft) => !seen.has(idFromText(draft)));
    await run.save(page.url, { kind: 'page', url: page.url, sitemap: sitemap.url }, { drafts: unseen, ...remarks });
    for (const draft of unseen) seen.add(idFromText(draft));
  }

  await run.each(await listPages(sitemap, site, run.parser, run.options.signal), (address) =>
    importPage(address).catch((error: unknown) => {
      const isOrdinary = error instanceof UserError && ['forbidden', 'not_found', 'invalid'].includes(error.code);
      if (!isOrdinary) throw error;
      run.record(notImported(address, 'skipped', error.words));
    }),
  );

  // A page that failed may lead to any address, so after a failure it is not known which pages are gone.
  const statuses = new Set(run.outcomes.map(({ status }) => status));
  if (statuses.has('failed')) return;
  if (!statuses.has('imported'))
    throw new UserError(joined([text('None of its pages was imported.'), run.outcomes[0]?.notes[0] ?? '']));
  await run.prune(sitemap.url, [...kept], text('Their pages are gone, forbidden or no longer listed.'));
}
