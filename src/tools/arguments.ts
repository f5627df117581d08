import { z } from 'zod';
import { validate } from '../platform/input/validate.ts';
import type { Parameter, Parameters } from '../settings/tool-parameters.ts';
import { isRecord } from './json-path.ts';

export type ArgumentValue = string | number | boolean | ArgumentValue[] | { [name: string]: ArgumentValue };
export type Arguments = Record<string, ArgumentValue>;

const LONGEST_TEXT = 2000;
const LONGEST_LIST = 100;
const LONGEST_CALL = 16_000;

function valueSchema({ type, description, pattern, enum: choices, items, properties }: Parameter): z.ZodType {
  const text = z.string().max(LONGEST_TEXT);
  const schema = {
    string: () => (choices ? z.enum(choices) : pattern ? text.regex(new RegExp(`^(?:${pattern})$`, 'u')) : text),
    number: () => z.number(),
    integer: () => z.int(),
    boolean: () => z.boolean(),
    array: () => z.array(items ? valueSchema(items) : text).max(LONGEST_LIST),
    object: () => argumentsSchema(properties),
  }[type]();
  return description ? schema.describe(description) : schema;
}

export function argumentsSchema(parameters: Parameters = {}): z.ZodObject {
  const fields = Object.entries(parameters).map(([name, parameter]) => {
    const schema = valueSchema(parameter);
    return [name, parameter.optional ? schema.optional() : schema];
  });
  return z.object(Object.fromEntries(fields));
}

/** The database reorders a tool's parameters by length, while a model writes them in an order that reads well. */
function inOrderOf(given: unknown, valid: unknown): unknown {
  if (Array.isArray(valid)) return valid.map((entry, at) => inOrderOf((given as unknown[])[at], entry));
  if (!isRecord(valid)) return valid;
  const kept = new Map(Object.entries(valid));
  const fields = Object.entries(given as object).filter(([name]) => kept.get(name) !== undefined);
  return Object.fromEntries(fields.map(([name, value]) => [name, inOrderOf(value, kept.get(name))]));
}

/** Keeps only the declared arguments. Throws a message from which the model can mend its call. */
export function readArguments(schema: z.ZodObject, json: string): Arguments {
  if (json.length > LONGEST_CALL) throw new Error(`they are longer than ${LONGEST_CALL} characters`);
  // Models often send null for an argument that they mean to leave out.
  const given: unknown = JSON.parse(json || '{}', (_key, value) => value ?? undefined);
  return inOrderOf(given, validate(schema, given)) as Arguments;
}
