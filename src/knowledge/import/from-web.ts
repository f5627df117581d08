import { UserError } from '../../platform/errors.ts';
import { joined, text } from '../../platform/texts/text.ts';
import { isDocument } from './formats/names.ts';
import { notImported } from './outcome.ts';
import type { Run } from './run.ts';
import type { Origin } from './store/identify.ts';
import { idFromText } from './store/pair.ts';
import { findByAddress } from './store/sources.ts';
import { UnclearError } from './unclear.ts';
import { asDownload } from './web/google-sheets.ts';
import { type Network, parseUrl } from './web/request.ts';
import { isSitemap, type Page, Site } from './web/site.ts';
import { listPages } from './web/sitemap-pages.ts';

/** A page, a linked file or a sitemap. Links on a page are not followed. `known` is the source that is being refreshed. */
export async function importUrl(run: Run, given: string, network: Network, known?: string): Promise<void> {
  const url = parseUrl(known ? given : asDownload(given));
  const address = url.href;
  const site = new Site(url, network);
  run.address = address;
  run.announce('fetching', address);
  const source = known ?? (await findByAddress(run.articles.database, address));
  const page = await site.fetch(url, run.options.signal);
  if (isSitemap(page)) return importSitemap(run, site, page, { address, source: source ?? page.url });
  const origin: Origin = { kind: 'page', url: page.url, address, source };
  const isHome = !known && url.pathname === '/' && !url.search;
  await (isHome ? importHome(run, site, page, origin) : run.importFile(page.url, origin, page));
}

/** Whoever gives a site's home address most likely wants the rest too, the more so if that page says nothing. */
async function importHome(run: Run, site: Site, page: Page, origin: Origin): Promise<void> {
  const sitemap = await site.findSitemap(new URL(page.url), run.options.signal);
  const note = sitemap
    ? text('This is only the home page. To get the whole site, import {sitemap}', { sitemap })
    : text('This is only the home page. The site has no sitemap, so import its other pages one by one.');
  const read = await run.read(page.url, origin, page).catch((error: unknown) => {
    if (!(error instanceof UserError) || error instanceof UnclearError) throw error;
    const words = joined([error.words, note]);
    throw sitemap ? new UnclearError(words, { pick: 'site', sitemap }) : new UserError(words, error.code);
  });
  await run.save(page.url, origin, { ...read, notes: [...read.notes, note] }, { sitemap });
}

async function importSitemap(
  run: Run,
  site: Site,
  sitemap: Page,
  whole: { address: string; source: string },
): Promise<void> {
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
    const origin: Origin = { kind: 'listed', url: page.url, ...whole };
    const { drafts, ...remarks } = await run.read(page.url, origin, page);
    const unseen = drafts.filter((draft) => !seen.has(idFromText(draft)));
    await run.save(page.url, origin, { drafts: unseen, ...remarks });
    for (const draft of unseen) seen.add(idFromText(draft));
  }

  await run.each(await listPages(sitemap, site, run.parser, run.options.signal), (address) =>
    importPage(address).catch((error: unknown) => {
      const isOrdinary = error instanceof UserError && ['forbidden', 'not_found', 'invalid'].includes(error.code);
      if (!isOrdinary) throw error;
      run.record(notImported(address, 'skipped', error.words));
    }),
  );

  // A page that failed might have redirected to any address. So after a failure the desk cannot tell which pages are
  // gone.
  const statuses = new Set(run.outcomes.map(({ status }) => status));
  if (statuses.has('failed')) return;
  if (!statuses.has('imported'))
    throw new UserError(joined([text('None of its pages was imported.'), run.outcomes[0]?.notes[0] ?? '']));
  await run.prune(whole.source, [...kept], text('Their pages are gone, forbidden or no longer listed.'));
}
