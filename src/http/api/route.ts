import type { Request, Response } from 'express';
import type { z } from 'zod';
import type { Actor, AuditAction, AuditDetail } from '../../audit/audit.ts';
import type { Staff } from '../../handoff/queue.ts';
import type { Locale } from '../../platform/texts/locales.ts';
import type { Desk } from '../desk.ts';

export interface RouteInput<Params, Query, Body, Parts = Desk> {
  desk: Parts;
  /** Reading it on a public route is an error. */
  staff: Staff;
  params: Params;
  query: Query;
  body: Body;
  /** The language in which to word the texts of a result. */
  locale: Locale;
  request: Request;
  response: Response;
}

/** One operation of the API. Its schemas check each request, and also make `openapi.json`. */
export interface Route<Params = unknown, Query = unknown, Body = unknown, Result = unknown, Parts = Desk> {
  method: 'get' | 'post' | 'put' | 'patch' | 'delete';
  /** Under /api/v1, with `:name` for a parameter. */
  path: string;
  summary: string;
  access: 'public' | 'staff' | 'admin';
  params?: z.ZodType<Params>;
  query?: z.ZodType<Query>;
  body?: z.ZodType<Body>;
  /**
   * In place of a JSON body: a file of up to this many bytes, which is then the Buffer `request.body`. With `stream`,
   * the handler reads `request` itself, and sets its own limit.
   */
  upload?: { maxBytes: number } | 'stream';
  /** The JSON that the handler returns, or the media type that it writes to `response` itself. With neither, 204. */
  returns?: z.ZodType<Result> | string;
  status?: 200 | 201 | 202;
  /** What the audit log records, under the caller's name, once the handler has succeeded. */
  audit?: {
    action: AuditAction;
    /** Null when there is nothing to record, as after a dry run. */
    detail?(input: RouteInput<Params, Query, Body, Parts>, result: NoInfer<Result>): AuditDetail | null;
    /** Who it was, on a public route. */
    actor?(result: NoInfer<Result>): Actor | null;
    /** Records it before the handler runs, with no result: a download counts even if it is cut off. */
    first?: true;
  };
  handle(input: RouteInput<Params, Query, Body, Parts>): Promise<NoInfer<Result>>;
}

/** The parts of a definition that a caller must match. A schema's input is what is sent, before its defaults apply. */
export interface Signature<Method, Path, SentQuery, SentBody, Upload> {
  method: Method;
  path: Path;
  query?: z.ZodType<unknown, SentQuery>;
  body?: z.ZodType<unknown, SentBody>;
  upload?: Upload;
}

/** A route that remembers how it is called, for `Calls` in routes.ts. */
export interface TypedRoute<Name, Query, Body, Result> extends Route {
  /** Only the compiler reads this. It is never set. */
  call?: { name: Name; query: Query; body: Body; result: Result };
}

/**
 * Declares routes whose handlers see only the named parts of the desk. Leave a list of routes without a type
 * annotation: `Route[]` would forget how each one is called.
 */
export function routeUsing<Names extends keyof Desk = never>(): <
  Method extends Route['method'],
  Path extends string,
  Params,
  Query,
  Body,
  Result = void,
  SentQuery = undefined,
  SentBody = undefined,
  Upload = never,
>(
  definition: Route<Params, Query, Body, Result, Pick<Desk, Names>> &
    Signature<Method, Path, SentQuery, SentBody, Upload>,
) => TypedRoute<`${Uppercase<Method>} ${Path}`, SentQuery, [Upload] extends [never] ? SentBody : Blob, Result> {
  return (definition) => definition as Route;
}
