import { bulkhead } from 'cockatiel';
import type { Rehearse } from '../../conversation/rehearsal.ts';
import type { KnowledgeBase } from '../../knowledge/knowledge-base.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import { translateAll } from '../../platform/texts/translate.ts';
import type { SettingsStore } from '../../settings/store.ts';
import type { Judged, KnownCase, Run } from './case.ts';
import { judge, wholeReplies } from './judge.ts';
import { judgeCalls } from './judge-calls.ts';
import { compare, keepResults, readLastResults } from './results.ts';
import { stage, type Trial } from './trial.ts';

interface Parts {
  database: Database;
  settings: SettingsStore;
  knowledge: KnowledgeBase;
  rehearse: Rehearse;
}

export interface Progress {
  done: number;
  total: number;
}

export interface RunOptions {
  /** A trial is compared with the last run, and does not replace it. */
  trial?: Trial;
  locale?: Locale;
  signal?: AbortSignal;
  onProgress?(progress: Progress): void;
}

/** Each rehearsal holds a pooled connection, so all runs in a process share two and customers keep the rest. */
const rehearsals = bulkhead(2, Number.POSITIVE_INFINITY);

/** Plays the cases through the real turn. A run that is stopped leaves the last one in place. */
export async function runCases(parts: Parts, cases: KnownCase[], options: RunOptions = {}): Promise<Run> {
  const { trial, signal, onProgress, locale = 'en' } = options;
  const { articles, ...variation } = await stage(parts, trial ?? {});
  const last = await readLastResults(parts.database, cases);
  const ranAt = new Date().toISOString();
  let done = 0;

  async function runCase(known: KnownCase): Promise<Judged> {
    const { id, name, messages, stubs, expect } = known;
    signal?.throwIfAborted();
    const rehearsal = await parts.rehearse(messages, { ...variation, stubs });
    const failures = [...judge(expect, rehearsal, articles), ...judgeCalls(known, rehearsal)];
    const passed = failures.length === 0;
    const replies = wholeReplies(rehearsal.replies).map(({ text }) => text);
    onProgress?.({ done: ++done, total: cases.length });
    return { id, name, passed, failures, replies, ...compare(passed, replies, last.get(id)), ranAt };
  }

  onProgress?.({ done, total: cases.length });
  const results = await Promise.all(cases.map((each) => rehearsals.execute(() => runCase(each))));
  signal?.throwIfAborted();
  if (!trial) await keepResults(parts.database, cases, results);
  const passed = results.filter((result) => result.passed).length;
  return { passed, failed: results.length - passed, results: translateAll(results, locale) };
}
