import { promisify } from 'node:util';
import express, { type RequestHandler, Router } from 'express';
import type { z } from 'zod';
import { recordAudit } from '../../audit/audit.ts';
import type { Staff } from '../../handoff/queue.ts';
import { UserError } from '../../platform/errors.ts';
import { validate } from '../../platform/input/validate.ts';
import { storableStrings } from '../../platform/text.ts';
import { text } from '../../platform/texts/text.ts';
import { authorize } from '../authenticate.ts';
import { refuseCrossSiteWrite } from '../browser-guards.ts';
import type { Desk } from '../desk.ts';
import { localeOf } from '../locale.ts';
import type { Route, RouteInput } from './route.ts';
import { ROUTES } from './routes.ts';

// Any content type is read as JSON, because `curl -d` calls its body a form.
const readJson = express.json({ type: () => true, limit: '1mb', reviver: storableStrings });

/** An empty parameter, as in `?state=&q=`, is one that was not given. */
function tidy(parameters: object): unknown {
  const given = Object.fromEntries(Object.entries(parameters).filter(([, value]) => value !== ''));
  return JSON.parse(JSON.stringify(given, storableStrings));
}

function readPath(schema: z.ZodType | undefined, params: object): unknown {
  const result = schema?.safeParse(tidy(params));
  if (result?.error) throw new UserError(text('Nothing has this id.'), 'not_found');
  return result?.data;
}

async function record(
  audit: NonNullable<Route['audit']>,
  input: RouteInput<unknown, unknown, unknown>,
  result: unknown,
): Promise<void> {
  const detail = audit.detail?.(input, result);
  if (detail === null) return;
  await recordAudit(input.desk.database, audit.actor?.(result) ?? input.staff, audit.action, detail);
}

function handlerOf(desk: Desk, route: Route): RequestHandler {
  const { upload, returns, audit } = route;
  const maxBytes = upload === 'stream' ? undefined : upload?.maxBytes;
  const readBody = promisify(maxBytes ? express.raw({ type: () => true, limit: maxBytes }) : readJson);

  return async (request, response) => {
    response.set('cache-control', 'no-store');
    refuseCrossSiteWrite(desk.config, request);
    // Before the body is read, so that a stranger costs nothing.
    const caller = route.access === 'public' ? undefined : await authorize(desk, request, route.access);
    if (maxBytes || route.body) await readBody(request, response);

    const input = {
      desk,
      request,
      response,
      locale: localeOf(request),
      params: readPath(route.params, request.params),
      query: route.query && validate(route.query, tidy(request.query)),
      body: route.body && validate(route.body, request.body ?? {}),
      get staff(): Staff {
        if (!caller) throw new Error(`${route.path} is public, and has no caller`);
        return caller;
      },
    };
    if (audit?.first) await record(audit, input, undefined);
    const result = await route.handle(input);
    if (audit && !audit.first) await record(audit, input, result);
    if (!returns) response.status(204).end();
    else if (typeof returns !== 'string') response.status(route.status ?? 200).json(result);
  };
}

export function apiRouter(desk: Desk): Router {
  const router = Router();
  for (const route of ROUTES) router[route.method](route.path, handlerOf(desk, route));
  return router;
}
