import type { UserErrorCode } from '../../platform/errors.ts';
import { locale, t } from '../texts/index.ts';
import type { Argument, RequestParts, ResultOf, RouteName, UrlParts } from './calls.ts';

type ErrorCode = UserErrorCode | 'internal' | 'offline';

/** Its message is fit to show. */
export class ApiError extends Error {
  readonly code: ErrorCode;

  constructor(message: string, code: ErrorCode) {
    super(message);
    this.name = 'ApiError';
    this.code = code;
  }
}

export const hasCode = (error: unknown, ...codes: ErrorCode[]): boolean =>
  error instanceof ApiError && codes.includes(error.code);

/** The parts of any request, once the compiler has checked them against its route. */
interface Parts extends Pick<RequestInit, 'signal' | 'keepalive'> {
  params?: Record<string, string | number>;
  query?: object;
  body?: unknown;
}

/** A list repeats its name for each item, and an empty value is left out. */
function searchOf(query: object): string {
  const search = new URLSearchParams();
  for (const [name, given] of Object.entries(query)) {
    for (const value of [given].flat()) {
      if ((value ?? '') !== '') search.append(name, String(value));
    }
  }
  return search.toString();
}

function urlOf(name: RouteName, { params = {}, query = {} }: Parts): string {
  const pattern = name.slice(name.indexOf('/'));
  const path = pattern.replace(/:(\w+)/g, (_, param: string) => encodeURIComponent(String(params[param])));
  const search = searchOf(query);
  return search ? `/api/v1${path}?${search}` : `/api/v1${path}`;
}

function encode(body: unknown): RequestInit {
  const headers = { 'accept-language': locale };
  if (body === undefined) return { headers };
  if (body instanceof Blob)
    return { body, headers: { ...headers, 'content-type': body.type || 'application/octet-stream' } };
  return { body: JSON.stringify(body), headers: { ...headers, 'content-type': 'application/json' } };
}

function send(name: RouteName, parts: Parts): Promise<Response> {
  const [method] = name.split(' ');
  const { body, signal, keepalive } = parts;
  return fetch(urlOf(name, parts), { method, signal, keepalive, ...encode(body) });
}

/** Calls a route by its name, and returns its result. A body is sent as JSON, or as it is if it is a file. */
export function api<
  Name extends RouteName,
  QueryField extends PropertyKey = never,
  BodyField extends PropertyKey = never,
>(name: Name, ...parts: Argument<RequestParts<Name, QueryField, BodyField>>): Promise<ResultOf<Name>>;
export async function api(name: RouteName, parts: Parts = {}): Promise<unknown> {
  const response = await send(name, parts).catch((error: unknown) => {
    if (parts.signal?.aborted) throw error;
    throw new ApiError(t('The desk cannot be reached. Check your connection, then try again.'), 'offline');
  });
  if (!response.ok) throw await refusalOf(response);
  return response.status === 204 ? undefined : response.json();
}

export async function refusalOf(response: Response): Promise<ApiError> {
  // A proxy in front of the desk answers with a page of its own.
  const answer: { error?: { code: ErrorCode; message: string } } = await response.json().catch(() => ({}));
  const {
    code = 'unavailable',
    message = t('The desk answered with status {status}. Try again shortly.', { status: response.status }),
  } = answer.error ?? {};
  return new ApiError(message, code);
}

/** Calls a route that streams its answer. The caller reads the response, which may be a refusal. */
export function apiStream<
  Name extends RouteName,
  QueryField extends PropertyKey = never,
  BodyField extends PropertyKey = never,
>(name: Name, ...parts: Argument<RequestParts<Name, QueryField, BodyField>>): Promise<Response>;
export function apiStream(name: RouteName, parts: Parts = {}): Promise<Response> {
  return send(name, parts);
}

/** The address of a route, for a link. */
export function apiUrl<Name extends Extract<RouteName, `GET ${string}`>, QueryField extends PropertyKey = never>(
  name: Name,
  ...parts: Argument<UrlParts<Name, QueryField>>
): string;
export function apiUrl(name: RouteName, parts: Parts = {}): string {
  return urlOf(name, parts);
}
