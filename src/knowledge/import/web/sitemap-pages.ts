import { UserError } from '../../../platform/errors.ts';
import { text } from '../../../platform/texts/text.ts';
import type { Sitemap } from '../formats/sitemap.ts';
import { LIMITS, overLimit } from '../limits.ts';
import type { Parser } from '../parser.ts';
import { parseUrl } from './request.ts';
import type { Page, Site } from './site.ts';

/**
 * Every page that a sitemap lists, through any indexes. If one of its sitemaps cannot be read this fails, since the
 * pages listed there would seem to have been removed.
 */
export async function listPages(first: Page, site: Site, parser: Parser, signal?: AbortSignal): Promise<string[]> {
  const readNested = (url: URL): Promise<Sitemap> =>
    site
      .fetch(url, signal)
      .then(({ bytes }) => parser.readSitemap(bytes))
      .catch((error: unknown) => {
        if (!(error instanceof UserError)) throw error;
        throw new UserError(
          text('Its sitemap {url} was not read. {cause}', { url: String(url), cause: error.words }),
          error.code,
        );
      });

  const pages = new Set<string>();
  // A Set's iterator also visits what is added on the way, once each, so indexes that list each other end.
  const sitemaps = new Set([first.url]);
  for (const address of sitemaps) {
    signal?.throwIfAborted();
    const url = parseUrl(address);
    const listed = address === first.url ? await parser.readSitemap(first.bytes) : await readNested(url);
    for (const page of listed.pages) pages.add(page);
    for (const nested of listed.sitemaps) {
      const target = parseUrl(nested, url);
      // Listed as a page, a sitemap on another site is reported as skipped like any other address there.
      (site.includes(target) ? sitemaps : pages).add(target.href);
    }
    if (sitemaps.size > LIMITS.sitemaps) throw overLimit(text('It lists too many sitemaps.'), LIMITS.sitemaps);
    if (pages.size > LIMITS.sitemapPages) {
      throw overLimit(
        text("It lists too many pages. Import the sitemap of just the site's help pages."),
        LIMITS.sitemapPages,
      );
    }
  }
  if (pages.size === 0) throw new UserError(text('It lists no pages.'));
  return [...pages];
}
