import { basename, isAbsolute } from 'node:path';
import type pg from 'pg';
import { text, type Words } from '../../../platform/texts/text.ts';
import { hasSameText } from '../../article.ts';
import { isGone } from '../files.ts';
import type { Draft } from '../reading.ts';
import { asImported, type Row, selectRows } from './rows.ts';

/** Where articles come from. A page belongs to the sitemap that listed it, if one did. */
export type Origin =
  | { kind: 'file'; path: string }
  | { kind: 'upload'; name: string }
  | { kind: 'named'; source: string }
  | { kind: 'page'; url: string; sitemap?: string };

export interface Identity {
  source: string;
  url: string | null;
  /** What the same file or page gave last time. */
  previous: Row[];
  notes: Words[];
}

/** Decides which earlier import, if any, this one replaces. */
export async function identify(client: pg.ClientBase, origin: Origin, drafts: Draft[]): Promise<Identity> {
  if (origin.kind === 'page') {
    const previous = await selectRows(client, 'url = $1', [origin.url]);
    return { source: origin.sitemap ?? previous[0]?.source ?? origin.url, url: origin.url, previous, notes: [] };
  }
  if (origin.kind === 'upload') return identifyByContent(client, origin.name, drafts);

  const source = origin.kind === 'file' ? origin.path : origin.source;
  const previous = await selectRows(client, 'source = $1', [source]);
  if (previous.length > 0 || origin.kind === 'named') return { source, url: null, previous, notes: [] };
  return identifyByContent(client, basename(source), drafts, source);
}

/**
 * An upload has only a name, and a file may have been moved or copied. Either is taken for an earlier source that has
 * exactly its articles, or that has its name and much of its text. Two files that both exist never replace each other.
 */
async function identifyByContent(
  client: pg.ClientBase,
  name: string,
  drafts: Draft[],
  path?: string,
): Promise<Identity> {
  const { rows: candidates } = await client.query<{ source: string; startsAlike: boolean }>(
    `SELECT source, bool_or(alike) AS "startsAlike"
     FROM articles a LEFT JOIN article_originals o ON o.article_id = a.id,
       LATERAL (SELECT coalesce(o.title, a.title) = $2 AND coalesce(o.body, a.body) = $3 AS alike) first
     WHERE url IS NULL AND source IS NOT NULL AND (strpos(lower(source), lower($1)) > 0 OR alike)
     GROUP BY source ORDER BY source`,
    [name, drafts[0]?.title, drafts[0]?.body],
  );
  const namesakes = candidates.map(({ source }) => source).filter((source) => hasName(source, name));

  let best: { source: string; previous: Row[]; likeness: number } | undefined;
  for (const { source, startsAlike } of candidates) {
    const isAnotherFile = path !== undefined && isAbsolute(source) && !(await isGone(source));
    const mayReplace = namesakes.includes(source) && !isAnotherFile;
    if (!mayReplace && !startsAlike) continue;
    const previous = await selectRows(client, 'source = $1', [source]);
    if (isCopy(drafts, previous.map(asImported))) {
      const notes = mayReplace
        ? []
        : [text('It has the same articles as {source}, so they were not added again.', { source })];
      return { source: isAnotherFile ? source : (path ?? source), url: null, previous, notes };
    }
    const likeness = mayReplace ? likenessOf(drafts, previous) : 0;
    if (likeness > (best?.likeness ?? 0)) best = { source, previous, likeness };
  }
  if (best) return { source: path ?? best.source, url: null, previous: best.previous, notes: [] };

  const taken = new Set(candidates.map(({ source }) => source));
  let source = path ?? name;
  for (let number = 2; taken.has(source); number++) source = `${name} (${number})`;
  const isKeptApart = path === undefined && namesakes.length > 0;
  const notes = isKeptApart
    ? [text('It has little in common with {source}, whose articles were kept.', { source: String(namesakes[0]) })]
    : [];
  return { source, url: null, previous: [], notes };
}

const hasName = (source: string, name: string): boolean =>
  basename(source)
    .replace(/ \(\d+\)$/, '')
    .toLowerCase() === name.toLowerCase();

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
  // By how many of its title and body recur: an edited article counts for less than an untouched one.
  const weights = [0, 0.75, 1];
  const shared = drafts.reduce(
    (sum, { title, body }) => sum + (weights[+titles.has(title) + +bodies.has(body)] ?? 0),
    0,
  );
  const sizes = [drafts.length, rows.length];
  return shared >= Math.min(...sizes) / 2 && shared >= Math.max(...sizes) / 5 ? shared : 0;
}
