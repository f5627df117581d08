import type { Response } from 'express';
import { z } from 'zod';
import { recordAudit } from '../../audit/audit.ts';
import { describeImport } from '../../knowledge/import/audit-details.ts';
import { LIMITS } from '../../knowledge/import/limits.ts';
import { Outcome, totalOf } from '../../knowledge/import/outcome.ts';
import type { ImportOptions, Progress } from '../../knowledge/import/run.ts';
import { type Needs, UnclearError } from '../../knowledge/import/unclear.ts';
import { UserError, type UserErrorCode } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { translate } from '../../platform/texts/translate.ts';
import { SECOND } from '../../platform/timing.ts';
import type { Desk } from '../desk.ts';
import { flag } from './paging.ts';
import { type Route, type RouteInput, routeUsing, type Signature } from './route.ts';

type Used = 'database' | 'importer';
const route = routeUsing<Used>();

const NDJSON = 'application/x-ndjson';
/** Under the idle time after which a proxy gives up. */
const HEARTBEAT_MS = 15 * SECOND;

const list = z.union([z.string().transform((name) => [name]), z.array(z.string()).min(1)]).optional();

/** The console sends every list of ids, empty or not. */
const ids = z.union([z.string().transform((id) => [id]), z.array(z.string())]).optional();

const options = {
  question: list.describe("A table's question column, by name or number"),
  answer: list.describe("A table's answer column, by name or number"),
  encoding: z.string().optional().describe('The code page of text that is not Unicode'),
  conflicts: z.enum(['keep', 'replace']).optional().describe('Settles edits made here whose source has changed too'),
  replace: ids.describe("The ids of those conflicts that take the source's version"),
  keep: ids.describe('The ids of those conflicts that keep the edit'),
  skip: ids.describe('Ids from a preview. A new article stays out, and a change or a removal waits in Health'),
  restore: ids.describe('The ids of articles in `leftOut` that are to come back'),
  include: list.describe("A catalogue's columns to give to customers"),
  exclude: list.describe("A catalogue's columns to keep from customers"),
  source: z.string().max(2000).optional().describe('The source to replace. By default it is found by name and content'),
};

const DETECT = 'Forget the columns and the code page that the source remembers';

// Strict, because a misspelt `dryRun` would otherwise import for real.
const fileQuery = z.strictObject({
  name: z.string().max(255).describe("The file's name, with its extension"),
  dryRun: flag.default(false),
  detect: flag.optional().describe(DETECT),
  ...options,
});
const urlBody = z.strictObject({
  url: z.string().describe('A page, a file or a sitemap'),
  dryRun: z.boolean().default(false),
  detect: z.boolean().optional().describe(DETECT),
  ...options,
});

const resultSchema = Outcome.pick({ added: true, updated: true, removed: true, unchanged: true }).extend({
  items: z.array(Outcome),
});

/** One line of an import's stream. */
export interface ImportLine {
  progress?: Progress;
  result?: z.infer<typeof resultSchema>;
  error?: { code: UserErrorCode; message: string; needs?: Needs };
}

const resultOf = (items: Outcome[]): z.infer<typeof resultSchema> => ({ ...totalOf(items), items });

/** Runs an import for as long as its caller stays. One who has left is owed no result. */
async function whileConnected(
  response: Response,
  work: (signal: AbortSignal) => Promise<Outcome[]>,
): Promise<z.infer<typeof resultSchema>> {
  const caller = new AbortController();
  response.once('close', () => caller.abort());
  try {
    return resultOf(await work(caller.signal));
  } catch (error) {
    throw caller.signal.aborted ? new UserError(text('The import was cancelled.')) : error;
  }
}

type Import<Query, Body> = (
  input: RouteInput<unknown, Query, Body, Pick<Desk, Used>>,
  options: ImportOptions,
) => Promise<Outcome[]>;

/** The same import twice over: answered at its end, and under `/stream` a line at a time. */
function importRoutes<Path extends string, Query, Body, SentQuery = undefined, SentBody = undefined, Upload = never>(
  definition: Pick<Route<unknown, Query, Body>, 'summary' | 'query' | 'body' | 'upload'> &
    Omit<Signature<'post', Path, SentQuery, SentBody, Upload>, 'method'>,
  run: Import<Query, Body>,
) {
  // Not declared as the route's `audit`: an import that fails or is cancelled has still changed what it reached.
  const start: Import<Query, Body> = async (input, control) => {
    const outcomes: Outcome[] = [];
    try {
      return await run(input, {
        ...control,
        locale: input.locale,
        onOutcome: (outcome) => void outcomes.push(outcome),
      });
    } finally {
      const { dryRun } = (input.query ?? input.body) as { dryRun: boolean };
      const detail = dryRun ? null : describeImport(outcomes);
      if (detail) await recordAudit(input.desk.database, input.staff, 'article.import', detail);
    }
  };
  const shared = { ...definition, method: 'post', access: 'admin' } as const;
  return [
    route({
      ...shared,
      returns: resultSchema,
      handle: (input) => whileConnected(input.response, (signal) => start(input, { signal })),
    }),
    route({
      ...shared,
      path: `${definition.path}/stream` as const,
      summary: `${definition.summary}, with lines of {progress} and a last of {result} or {error}`,
      returns: NDJSON,
      async handle(input) {
        const { response } = input;
        const send = (line: ImportLine): void => void response.write(`${JSON.stringify(line)}\n`);
        response.type(NDJSON).set('x-accel-buffering', 'no');
        let latest: ImportLine = {};
        const heartbeat = setInterval(() => send(latest), HEARTBEAT_MS);
        const onProgress = (progress: Progress): void => {
          latest = { progress };
          send(latest);
        };
        try {
          send({ result: await whileConnected(response, (signal) => start(input, { signal, onProgress })) });
        } catch (error) {
          if (!(error instanceof UserError)) throw error;
          const needs = error instanceof UnclearError ? error.needs : undefined;
          send({ error: { code: error.code, message: translate(error.words, input.locale), needs } });
        } finally {
          clearInterval(heartbeat);
        }
        response.end();
      },
    }),
  ];
}

export const knowledgeImportRoutes = [
  ...importRoutes(
    {
      path: '/knowledge/import/file',
      summary: 'Import the file in the body',
      query: fileQuery,
      upload: { maxBytes: LIMITS.fileBytes },
    },
    async ({ desk, query, request }, control) => {
      if (request.is('multipart')) throw new UserError(text('Send the file itself as the body, not as a form.'));
      return desk.importer.fromUpload(query.name, request.body ?? Buffer.alloc(0), { ...query, ...control });
    },
  ),
  ...importRoutes(
    { path: '/knowledge/import/url', summary: 'Import a page or a sitemap', body: urlBody },
    ({ desk, body }, control) => desk.importer.fromUrl(body.url, { ...body, ...control }),
  ),
];
