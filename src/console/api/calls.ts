// The types of the console's calls, all read from the server's routes.
//
// `Calls` maps a name such as `GET /conversations/:id` to that route's query, body and result, as its schemas declare
// them. The types here look a name up in that map, so a change to a route fails the type check at each call that it
// breaks. Only types cross over: importing a value from a route would put the server in the browser's bundle.
import type { Calls } from '../../http/api/routes.ts';

export type RouteName = keyof Calls;

/** A type of the server as JSON delivers it, with its dates as strings. */
export type Json<Value> = Value extends Date
  ? string
  : Value extends object
    ? { [Key in keyof Value]: Json<Value[Key]> }
    : Value;

export type QueryOf<Name extends RouteName> = Calls[Name]['query'];
type BodyOf<Name extends RouteName> = Calls[Name]['body'];
export type ResultOf<Name extends RouteName> = Json<Calls[Name]['result']>;

/** `'id' | 'action'` for `POST /conversations/:id/actions/:action`. */
type ParamNames<Name> = Name extends `${string}:${infer Param}/${infer Rest}`
  ? Param | ParamNames<Rest>
  : Name extends `${string}:${infer Param}`
    ? Param
    : never;

type ParamsOf<Name> = [ParamNames<Name>] extends [never] ? undefined : Record<ParamNames<Name>, string | number>;

/**
 * Refuses any of the `Given` fields that `Value` lacks. The compiler does so by itself only for a field that is written
 * out in the call, and would let an unknown one through in a variable or a spread.
 */
type Exact<Value, Given extends PropertyKey> = Value extends Blob
  ? Value
  : Value & { [Field in Given]?: Field extends keyof Value ? unknown : never };

/** One part of a request. It is refused if the route has none, and may be left out if all its fields may be. */
type Part<Key extends string, Value, Given extends PropertyKey = never> = [Value] extends [undefined]
  ? { [Each in Key]?: never }
  : Partial<Value> extends Value
    ? { [Each in Key]?: Exact<Value, Given> }
    : { [Each in Key]: Exact<Value, Given> };

/** What goes into a route's address. */
export type UrlParts<Name extends RouteName, QueryField extends PropertyKey> = Part<'params', ParamsOf<Name>> &
  Part<'query', QueryOf<Name>, QueryField>;

export type RequestParts<
  Name extends RouteName,
  QueryField extends PropertyKey,
  BodyField extends PropertyKey,
> = UrlParts<Name, QueryField> & Part<'body', BodyOf<Name>, BodyField> & Pick<RequestInit, 'signal' | 'keepalive'>;

/** A last argument that may be left out if nothing in it is required. */
export type Argument<Parts> = Record<never, never> extends Parts ? [parts?: Parts] : [parts: Parts];
