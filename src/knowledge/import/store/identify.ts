import { basename, dirname, isAbsolute } from 'node:path';
import type pg from 'pg';
import { text, type Words } from '../../../platform/texts/text.ts';
import { isProduct } from '../../answer.ts';
import { hasSameText } from '../../article.ts';
import { isGone } from '../files.ts';
import type { Draft } from '../reading.ts';
import { hasCopyMark, stemOf } from './names.ts';
import { asImported, type Row, selectPrevious } from './rows.ts';

/** Where articles come from. */
export type Origin =
  | { kind: 'file'; path: string; isInFolder?: boolean }
  | { kind: 'upload'; name: string }
  | { kind: 'named'; source: string }
  /** `address` is what was asked for, and `url` where that led. `source` is known if it was imported before. */
  | { kind: 'page'; url: string; address: string; source?: string | undefined }
  /** A page that a sitemap lists. `address` and `source` are the sitemap's. */
  | { kind: 'listed'; url: string; address: string; source: string };

export interface Identity {
  source: string;
  url: string | null;
  /** What the same file or page gave last time. */
  previous: Row[];
  /** Sources that it may be a new version of, which only its owner can tell. */
  mayReplace?: string[];
  /** It is one page of a sitemap, imported by itself, and so says nothing about that source as a whole. */
  isPart?: boolean;
  notes: Words[];
}

/** An earlier source, and how much it has in common with the drafts. */
interface Candidate {
  source: string;
  previous: Row[];
  isNamesake: boolean;
  likeness: number;
}

const MOST_OFFERED = 5;

const rowsOf = (client: pg.ClientBase, source: string): Promise<Row[]> =>
  selectPrevious(client, 'source = $1', [source]);

/** Decides which earlier import, if any, this one replaces. */
export async function identify(client: pg.ClientBase, origin: Origin, drafts: Draft[]): Promise<Identity> {
  if (origin.kind === 'listed') {
    const { source, url } = origin;
    return { source, url, previous: await selectPrevious(client, 'url = $1', [url]), notes: [] };
  }
  if (origin.kind === 'page') return identifyPage(client, origin, drafts);
  if (origin.kind === 'upload') return identifyByContent(client, origin.name, drafts);

  const source = origin.kind === 'file' ? origin.path : origin.source;
  const previous = await rowsOf(client, source);
  if (previous.length > 0 || origin.kind === 'named') return { source, url: null, previous, notes: [] };
  return identifyByContent(client, basename(source), drafts, origin);
}

async function identifyPage(
  client: pg.ClientBase,
  page: Origin & { kind: 'page' },
  drafts: Draft[],
): Promise<Identity> {
  const { url } = page;
  const previous = await selectPrevious(client, 'url = $1 OR source = $2', [url, page.source]);
  const source = page.source ?? previous[0]?.source ?? url;
  if (page.source || previous.length > 0)
    return { source, url, previous, isPart: !page.source && source !== url, notes: [] };
  const alike = (await findCandidates(client, '', drafts)).filter(({ likeness }) => likeness > 0);
  return { source, url, previous, mayReplace: namesOf(alike), notes: [] };
}

/**
 * An upload has only a name, and a file may have been moved or copied. Either is taken for an earlier source that has
 * exactly its articles, or that has its name and much of its text. With only the name, or only much of the text, it is
 * kept apart and its owner is asked. Two files that both exist replace each other only as a second download does.
 */
async function identifyByContent(
  client: pg.ClientBase,
  name: string,
  drafts: Draft[],
  file?: Origin & { kind: 'file' },
): Promise<Identity> {
  const candidates = await findCandidates(client, name, drafts);
  let best: Candidate | undefined;
  for (const candidate of candidates) {
    const { source, previous, isNamesake, likeness } = candidate;
    if (previous.some(({ url }) => url)) continue;
    const isAnotherFile = file && isAbsolute(source) && !isSecondDownload(file, source) && !(await isGone(source));
    const isReplaceable = isNamesake && !isAnotherFile;
    if (isCopy(drafts, previous.map(asImported))) {
      const notes = isReplaceable
        ? []
        : [text('It has the same articles as {source}, so they were not added again.', { source })];
      return { source: isAnotherFile ? source : (file?.path ?? source), url: null, previous, notes };
    }
    if (isReplaceable && likeness > 0) best ??= candidate;
  }
  if (best) {
    const { source, previous } = best;
    const notes = basename(source) === name ? [] : [text('It is a new version of {source}.', { source })];
    return { source: file?.path ?? source, url: null, previous, notes };
  }

  const taken = new Set(candidates.map(({ source }) => source));
  let source = file?.path ?? name;
  for (let number = 2; taken.has(source); number++) source = `${name} (${number})`;
  const doubted = candidates.filter(({ likeness, isNamesake }) => likeness > 0 || (isNamesake && !file));
  return { source, url: null, previous: await rowsOf(client, source), mayReplace: namesOf(doubted), notes: [] };
}

/** In a folder that is imported whole, the two would replace each other by turns. */
const isSecondDownload = ({ path, isInFolder }: Origin & { kind: 'file' }, source: string): boolean =>
  !isInFolder && hasCopyMark(path) && dirname(path) === dirname(source) && stemOf(path) === stemOf(source);

const namesOf = (candidates: Candidate[]): string[] => candidates.slice(0, MOST_OFFERED).map(({ source }) => source);

const SHARED_TITLES = `
  SELECT source, count(*) AS size, count(*) FILTER (WHERE coalesce(o.title, a.title) = ANY($1)) AS shared
  FROM articles a LEFT JOIN article_originals o ON o.article_id = a.id
  WHERE source IS NOT NULL GROUP BY source ORDER BY source`;

/** The sources of much the same name or titles. The likest come first, and among equals the one of this very name. */
async function findCandidates(client: pg.ClientBase, name: string, drafts: Draft[]): Promise<Candidate[]> {
  const titles = drafts.map(({ title }) => title);
  const { rows } = await client.query<{ source: string; size: number; shared: number }>(SHARED_TITLES, [titles]);
  const stem = stemOf(name);
  const candidates: Candidate[] = [];
  for (const { source, size, shared } of rows) {
    const isNamesake = name !== '' && stemOf(source) === stem;
    if (!isNamesake && shared < Math.min(size, drafts.length) / 2) continue;
    const previous = await rowsOf(client, source);
    candidates.push({ source, previous, isNamesake, likeness: likenessOf(drafts, previous) });
  }
  const isExact = ({ source }: Candidate): number => Number(basename(source) === name);
  return candidates.sort((a, b) => b.likeness - a.likeness || isExact(b) - isExact(a));
}

function isCopy(drafts: Draft[], rows: Row[]): boolean {
  if (drafts.length !== rows.length) return false;
  const byTitle = new Map<string, Row[]>();
  for (const row of rows) byTitle.get(row.title)?.push(row) ?? byTitle.set(row.title, [row]);
  return drafts.every((draft) =>
    byTitle.get(draft.title)?.some((row) => hasSameText(draft, row) && (draft.id ?? row.id) === row.id),
  );
}

/** How many articles recur, or 0 if that is under half of the shorter version or a fifth of the longer. */
function likenessOf(drafts: Draft[], rows: Row[]): number {
  const versions = rows.flatMap((row) => [row, row.original ?? row]);
  const titles = new Set(versions.map(({ title }) => title));
  const bodies = new Set(versions.map(({ body }) => body).filter(Boolean));
  const weightOf = (draft: Draft): number => {
    // Products are compared by name, since a product's price may have changed, and another product may have the same
    // price.
    if (isProduct(draft)) return Number(titles.has(draft.title));
    // An edited article counts for less than an untouched one.
    return [0, 0.75, 1][Number(titles.has(draft.title)) + Number(bodies.has(draft.body))] ?? 0;
  };
  const shared = drafts.reduce((sum, draft) => sum + weightOf(draft), 0);
  const sizes = [drafts.length, rows.length];
  return shared >= Math.min(...sizes) / 2 && shared >= Math.max(...sizes) / 5 ? shared : 0;
}
