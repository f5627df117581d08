import { z } from 'zod';
import { wasSchema } from '../../platform/input/was.ts';
import { translateAll } from '../../platform/texts/translate.ts';
import { SECOND } from '../../platform/timing.ts';
import { caseSchema, knownCaseSchema, plainCaseSchema, type Run, resultSchema } from '../../review/eval/case.ts';
import { addCase, changeCase, deleteCase, listCases } from '../../review/eval/cases.ts';
import { proposeCase } from '../../review/eval/propose.ts';
import { readLastResults } from '../../review/eval/results.ts';
import { type Progress, runCases } from '../../review/eval/run.ts';
import { trialSchema } from '../../review/eval/trial.ts';
import { byId, pageSchema } from './paging.ts';
import { routeUsing } from './route.ts';

const route = routeUsing<'database' | 'knowledge' | 'rehearse' | 'settings'>();

const NDJSON = 'application/x-ndjson';
/** Under the idle time after which a proxy gives up. */
const HEARTBEAT_MS = 15 * SECOND;

/** One line of a run's stream. An empty one only keeps the connection open. */
export interface RunLine {
  progress?: Progress;
  result?: Run;
}

const onCases = { path: '/eval/cases', access: 'admin' } as const;
const onCase = { path: '/eval/cases/:id', access: 'admin', params: byId } as const;

export const evalRoutes = [
  route({
    ...onCases,
    method: 'get',
    summary: 'List the test cases, each with its last result',
    returns: pageSchema(knownCaseSchema.extend({ last: resultSchema.nullable() })),
    async handle({ desk, locale }) {
      const cases = await listCases(desk);
      const last = await readLastResults(desk.database, cases);
      return {
        items: cases.map((each) => ({ ...each, last: translateAll(last.get(each.id)?.result ?? null, locale) })),
        next: null,
      };
    },
  }),
  route({
    ...onCases,
    method: 'post',
    summary: 'Save a test case',
    body: caseSchema.extend({
      conversationId: z.guid().optional().describe('Where it came from, so that erasing that customer deletes it.'),
    }),
    returns: knownCaseSchema,
    status: 201,
    handle: ({ desk, body }) => addCase(desk.database, body, body.conversationId),
  }),
  route({
    ...onCase,
    method: 'put',
    summary: 'Replace a test case',
    body: caseSchema.extend({ was: wasSchema }),
    returns: knownCaseSchema,
    handle: ({ desk, params, body }) => changeCase(desk.database, params.id, body, body.was),
  }),
  route({
    ...onCase,
    method: 'delete',
    summary: 'Delete a test case',
    handle: ({ desk, params }) => deleteCase(desk.database, params.id),
  }),
  route({
    method: 'get',
    path: '/review/conversations/:id/case',
    summary: 'Propose a test case from a conversation, without saving it',
    access: 'admin',
    params: byId,
    returns: plainCaseSchema,
    handle: ({ desk, params }) => proposeCase(desk.database, params.id, desk.settings.current().tools),
  }),
  route({
    method: 'post',
    path: '/eval/run',
    summary: 'Run the test cases, with lines of {progress} and a last of {result}. Hanging up stops the run',
    access: 'admin',
    body: z.strictObject({ trial: trialSchema.optional().describe('Unsaved changes to try. The run is not kept.') }),
    returns: NDJSON,
    async handle({ desk, body: { trial }, locale, response }) {
      const cases = await listCases(desk);
      const hungUp = new AbortController();
      response.once('close', () => hungUp.abort());
      response.type(NDJSON).set('x-accel-buffering', 'no');
      const send = (line: RunLine): void => void response.write(`${JSON.stringify(line)}\n`);
      const onProgress = (progress: Progress): void => send({ progress });
      const heartbeat = setInterval(() => send({}), HEARTBEAT_MS);
      try {
        send({ result: await runCases(desk, cases, { trial, locale, signal: hungUp.signal, onProgress }) });
      } catch (error) {
        if (!hungUp.signal.aborted) throw error;
      } finally {
        clearInterval(heartbeat);
      }
      response.end();
    },
  }),
];
