import { hash } from 'node:crypto';
import { recordAudit } from '../../audit/audit.ts';
import { UserError } from '../../platform/errors.ts';
import type { Faults } from '../../platform/health/faults.ts';
import { warning } from '../../platform/health/finding.ts';
import type { Job } from '../../platform/jobs.ts';
import { text, type Words } from '../../platform/texts/text.ts';
import { DAY, HOUR } from '../../platform/timing.ts';
import type { Articles } from '../articles.ts';
import { describeSource } from './audit-details.ts';
import type { Importer } from './importer.ts';
import { type Counts, totalOf } from './outcome.ts';
import { recordFailure, type Source } from './store/sources.ts';

interface Parts {
  articles: Articles;
  importer: Importer;
  faults: Pick<Faults, 'raise'>;
}

export type WebSource = Source & { address: string };

/** Either what changed, or why nothing did. */
export type Refreshed = { counts: Counts; conflicts: number } | { failure: Words };

const DAILY_REFRESH = { id: 'refresh', name: 'Daily refresh' };

/** prisma/functions/triggers/sources.sql clears the fault by the same key. */
const faultKeyOf = (source: string): string => `source:${hash('sha256', source).slice(0, 16)}`;

export async function listWebSources(articles: Articles): Promise<WebSource[]> {
  return (await articles.sources()).filter((source): source is WebSource => source.address !== null);
}

/** Fetches a web source again. If that changes nothing for a fault, the admins are told, since its prices may be out of date. */
export async function refreshSource(parts: Parts, source: WebSource, signal?: AbortSignal): Promise<Refreshed> {
  try {
    const changes = await parts.importer.refresh(source, signal);
    return { counts: totalOf(changes), conflicts: changes.flatMap(({ conflicts }) => conflicts).length };
  } catch (error) {
    // A desk that is closing, or busy with other imports, says nothing about the source.
    if (!(error instanceof UserError) || error.code === 'rate_limited' || signal?.aborted) throw error;
    const trouble = warning(
      text('The articles from {source} were not refreshed, and may be out of date. {cause}', {
        source: describeSource(source.source),
        cause: error.words,
      }),
      text('Mend the source, or review it under Knowledge, Sources.'),
    );
    if (await recordFailure(parts.articles.database, source.source, error.words))
      await parts.faults.raise(faultKeyOf(source.source), trouble);
    return { failure: error.words };
  }
}

/** It looks every hour for sources that are a day old, so that restarts neither skip a day nor add one. */
export function createRefreshJob(parts: Parts, closing: AbortSignal): Job {
  async function run(): Promise<void> {
    for (const source of await listWebSources(parts.articles)) {
      if (Date.now() - Number(source.checkedAt) < DAY - HOUR / 2) continue;
      const refreshed = await refreshSource(parts, source, closing);
      if ('failure' in refreshed) continue;
      const { added, updated, removed } = refreshed.counts;
      const detail = { sources: [describeSource(source.source)], added, updated, removed };
      if (added + updated + removed > 0)
        await recordAudit(parts.articles.database, DAILY_REFRESH, 'article.import', detail);
    }
  }
  return { name: 'refresh-sources', everyMs: HOUR, slow: true, run };
}
