import { createRequire } from 'node:module';
import { posix } from 'node:path';
import { unescape as decodePath } from 'node:querystring';
import { setTimeout as sleep } from 'node:timers/promises';
import { UserError } from '../../../platform/errors.ts';
import { decodeText } from '../../../platform/text.ts';
import { text } from '../../../platform/texts/text.ts';
import { formatOf } from '../formats/names.ts';
import type { Input } from '../reading.ts';
import { isGoogleSheet, servesSheets } from './google-sheets.ts';
import { follow, type Network, parseUrl, refuseUnlessFound, USER_AGENT } from './request.ts';

interface Robots {
  isAllowed(url: string, agent: string): boolean | undefined;
  getCrawlDelay(agent: string): number | undefined;
  getSitemaps(): string[];
}
// The package's own types do not compile as an ES module.
const parseRobots: (url: string, text: string) => Robots = createRequire(import.meta.url)('robots-parser');

/** RFC 9309 lets a crawler stop reading here. */
const ROBOTS_BYTES = 500 * 1024;

const USUAL_SITEMAPS = ['/sitemap.xml', '/sitemap_index.xml', '/wp-sitemap.xml'];

const EXTENSION_BY_TYPE: [RegExp, string][] = [
  [/html/, '.html'],
  [/pdf/, '.pdf'],
  [/csv|tab-separated/, '.csv'],
  [/markdown/, '.md'],
  [/spreadsheetml/, '.xlsx'],
  [/wordprocessingml/, '.docx'],
  [/xml|gzip/, '.xml'],
];

export interface Page extends Input {
  url: string;
}

export const isSitemap = ({ name }: Page): boolean => /\.(xml|gz)$/i.test(name);

/** Fetches from one site only, a page at a time, as far as its robots.txt allows. */
export class Site {
  readonly #home: URL;
  readonly #network: Network;
  readonly #robots = new Map<string, Promise<Robots>>();
  #fetchedAt = 0;

  constructor(home: URL, network: Network) {
    this.#home = home;
    this.#network = network;
  }

  /** The same host and port, with or without "www." and TLS. */
  includes(url: URL): boolean {
    return url.host.replace(/^www\./, '') === this.#home.host.replace(/^www\./, '');
  }

  async fetch(address: URL, signal?: AbortSignal): Promise<Page> {
    // Fetching one's own sheet is no crawling, so Google's robots.txt is not asked.
    const isSheet = isGoogleSheet(address);
    const admit = async (hop: URL): Promise<void> =>
      isSheet && servesSheets(hop) ? undefined : this.#admit(hop, signal);
    const { url: reached, status, contentType, bytes } = await follow(address, this.#network, admit);
    const url = isSheet ? address : reached;
    refuseUnlessFound(status);
    const encoding = /charset="?([\w-]+)/i.exec(contentType)?.[1];
    return { url: url.href, name: fileName(url, contentType), bytes, ...(encoding && { encoding }) };
  }

  /** The sitemap that robots.txt names, or else one at a usual address. `page` has been fetched. */
  async findSitemap(page: URL, signal?: AbortSignal): Promise<string | undefined> {
    const named = (await this.#robots.get(page.origin))?.getSitemaps() ?? [];
    for (const address of new Set([...named.slice(0, 2), ...USUAL_SITEMAPS])) {
      try {
        const found = await this.fetch(parseUrl(address, page), signal);
        if (isSitemap(found)) return found.url;
      } catch (error) {
        if (!(error instanceof UserError)) throw error;
      }
    }
    return undefined;
  }

  async #admit(url: URL, signal?: AbortSignal): Promise<void> {
    if (!this.includes(url))
      throw new UserError(text('It leads off the site, to {origin}.', { origin: url.origin }), 'forbidden');
    const loading = this.#robots.get(url.origin) ?? this.#loadRobots(new URL('/robots.txt', url));
    this.#robots.set(url.origin, loading);
    const robots = await loading;
    if (!robots.isAllowed(url.href, USER_AGENT))
      throw new UserError(text("The site's robots.txt forbids it."), 'forbidden');
    const wait = this.#fetchedAt + (robots.getCrawlDelay(USER_AGENT) ?? 0) * 1000 - Date.now();
    if (wait > 0) await sleep(wait, undefined, { signal });
    this.#fetchedAt = Date.now();
  }

  /**
   * A missing robots.txt allows everything, and one that the site fails to serve allows nothing.
   * It may redirect to another host, and its rules then still hold for this one (RFC 9309).
   */
  async #loadRobots(url: URL): Promise<Robots> {
    const { status, bytes } = await follow(url, this.#network);
    if (status >= 500 || status === 429) {
      throw new UserError(
        text("The site's robots.txt could not be read (status {status}).", { status }),
        'upstream_failed',
      );
    }
    return parseRobots(url.href, decodeText(bytes.subarray(0, ROBOTS_BYTES)));
  }
}

/** A name whose extension gives the format: from the content type where that is specific, else from the path. */
function fileName(url: URL, contentType: string): string {
  const { base, name } = posix.parse(decodePath(url.pathname));
  const type = contentType.toLowerCase().split(';')[0] ?? '';
  const extension = /\.xml(\.gz)?$/i.test(base) ? '.xml' : EXTENSION_BY_TYPE.find(([kind]) => kind.test(type))?.[1];
  if (extension && !type.startsWith('image/')) return `${name || url.hostname}${extension}`;
  return type === 'text/plain' && !formatOf(base) ? `${name || url.hostname}.txt` : base;
}
