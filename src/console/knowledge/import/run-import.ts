import { LIMITS, megabytes } from '../../../knowledge/import/limits.ts';
import type { Counts, Outcome } from '../../../knowledge/import/outcome.ts';
import type { Progress } from '../../../knowledge/import/run.ts';
import { ApiError, apiUrl } from '../../api/client.ts';
import { readLines } from '../../api/read-lines.ts';

export type { Progress };
export type ImportResult = Counts & { items: Outcome[] };

/** What the admin may settle when the importer cannot. */
export interface Choices {
  question?: string;
  answer?: string;
  encoding?: string;
}

export interface ImportRequest extends Choices {
  /** A file, or a web address. */
  from: File | string;
  dryRun: boolean;
}

interface Watcher {
  onProgress(progress: Progress): void;
  signal?: AbortSignal;
}

interface Line {
  progress?: Progress;
  result?: ImportResult;
  error?: Pick<ApiError, 'code' | 'message'>;
}

function send({ from, ...options }: ImportRequest, signal?: AbortSignal): Promise<Response> {
  if (typeof from === 'string') {
    const body = JSON.stringify({ url: from, ...options });
    return fetch(apiUrl('/knowledge/import/url/stream'), { method: 'POST', body, signal });
  }
  if (from.size > LIMITS.fileBytes) {
    throw new ApiError(`This file is over the limit of ${megabytes(LIMITS.fileBytes)}. Split it first.`, 'too_large');
  }
  const url = apiUrl('/knowledge/import/file/stream', { name: from.name, ...options });
  return fetch(url, { method: 'POST', body: from, signal });
}

async function run(request: ImportRequest, { onProgress, signal }: Watcher): Promise<ImportResult> {
  let last: Line = {};
  try {
    for await (last of readLines<Line>(await send(request, signal))) if (last.progress) onProgress(last.progress);
  } catch (error) {
    if (error instanceof ApiError) throw error;
  }
  if (last.result) return last.result;
  const { code, message } = last.error ?? {
    code: 'offline',
    message: 'The desk did not finish answering. Check your connection, and choose the file again if it has changed.',
  };
  throw new ApiError(message, code);
}

let previous: Promise<unknown> = Promise.resolve();

/** One at a time, since the desk refuses more than a few at once. */
export function runImport(request: ImportRequest, watcher: Watcher): Promise<ImportResult> {
  const result = previous.then(() => run(request, watcher));
  previous = result.catch(() => {});
  return result;
}
