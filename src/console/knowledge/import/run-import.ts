import type { ImportLine } from '../../../http/api/knowledge-import.ts';
import { LIMITS, megabytes } from '../../../knowledge/import/limits.ts';
import type { Progress } from '../../../knowledge/import/run.ts';
import type { Needs } from '../../../knowledge/import/unclear.ts';
import { ApiError, apiStream } from '../../api/client.ts';
import { readLines } from '../../api/read-lines.ts';
import { t } from '../../texts/index.ts';

export type { Progress };
export type ImportResult = NonNullable<ImportLine['result']>;

/** What the admin may settle when the importer cannot. */
export interface Choices {
  question?: string;
  answer?: string;
  encoding?: string;
  include?: string[];
  exclude?: string[];
  /** Forget what the source remembers. */
  detect?: boolean;
  /** The earlier source that it replaces. */
  source?: string;
}

/** What the admin has decided about single articles, by their ids. */
export type Decided = Partial<Record<'replace' | 'keep' | 'skip' | 'restore', string[]>>;

export interface ImportRequest extends Choices, Decided {
  /** A file, or a web address. */
  from: File | string;
  dryRun: boolean;
}

export class ImportError extends ApiError {
  readonly needs: Needs | undefined;

  constructor({ message, code, needs }: NonNullable<Line['error']>) {
    super(message, code);
    this.needs = needs;
  }
}

interface Watcher {
  onProgress(progress: Progress): void;
  signal?: AbortSignal;
}

/** A refusal reads as a line too. */
interface Line extends Omit<ImportLine, 'error'> {
  error?: Pick<ApiError, 'code' | 'message'> & Pick<NonNullable<ImportLine['error']>, 'needs'>;
}

function send({ from, ...options }: ImportRequest, signal?: AbortSignal): Promise<Response> {
  if (typeof from === 'string') {
    return apiStream('POST /knowledge/import/url/stream', { body: { url: from, ...options }, signal });
  }
  if (from.size > LIMITS.fileBytes) {
    throw new ApiError(
      t('This file is over the limit of {size}. Split it first.', { size: megabytes(LIMITS.fileBytes) }),
      'too_large',
    );
  }
  return apiStream('POST /knowledge/import/file/stream', {
    query: { name: from.name, ...options },
    body: from,
    signal,
  });
}

async function run(request: ImportRequest, { onProgress, signal }: Watcher): Promise<ImportResult> {
  let last: Line = {};
  try {
    for await (last of readLines<Line>(await send(request, signal))) if (last.progress) onProgress(last.progress);
  } catch (error) {
    if (error instanceof ApiError) throw error;
  }
  if (last.result) return last.result;
  throw new ImportError(
    last.error ?? {
      code: 'offline',
      message: t(
        'The desk did not finish answering. Check your connection, and choose the file again if it has changed.',
      ),
    },
  );
}

/** The desk abandons an import whose tab is closed or reloaded. */
function askBeforeLeavingUntil(ended: Promise<unknown>): void {
  const ask = (event: Event): void => event.preventDefault();
  addEventListener('beforeunload', ask);
  void ended.then(() => removeEventListener('beforeunload', ask));
}

let previous: Promise<unknown> = Promise.resolve();

/** One at a time, since the desk refuses more than a few at once. */
export function runImport(request: ImportRequest, watcher: Watcher): Promise<ImportResult> {
  const result = previous.then(() => run(request, watcher));
  previous = result.catch(() => {});
  if (!request.dryRun) askBeforeLeavingUntil(previous);
  return result;
}
