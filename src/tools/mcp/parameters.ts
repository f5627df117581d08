// A server describes its arguments in JSON Schema, of which a tool's parameters are a small part.
import { truncate } from '../../platform/text.ts';
import { DEEPEST_NESTING, identifier, type Parameter } from '../../settings/tool-parameters.ts';
import { fieldOf, isRecord } from '../json-path.ts';

type Schema = Record<string, unknown>;

/** Definitions that refer to one another could otherwise unfold into millions. */
const MOST_SCHEMAS = 1000;
const MOST_CHOICES = 100;
const LONGEST_DESCRIPTION = 500;

/** The model is told of these, and the server checks them. A server's `pattern` is never run here. */
const RULES = ['format', 'default', 'minimum', 'maximum', 'minItems', 'maxItems', 'maxLength', 'pattern'];

export interface ReadArgument {
  name: string;
  isRequired: boolean;
  /** Undefined if no parameter can stand for it, as for an object whose fields are not named. */
  parameter: Parameter | undefined;
}

const listOf = (value: unknown): unknown[] => (Array.isArray(value) ? value : []);

function describe(schema: Schema, rules: string[]): string | undefined {
  const words = typeof schema.description === 'string' ? schema.description.trim() : '';
  // The pattern that comes with a format only spells it out, at length.
  const told = rules.filter((rule) => (schema[rule] ?? null) !== null && !(rule === 'pattern' && schema.format));
  const notes = told.map((rule) => `${rule}: ${JSON.stringify(schema[rule])}`).join(', ');
  return truncate([words, notes && `(${notes})`].filter(Boolean).join(' '), LONGEST_DESCRIPTION) || undefined;
}

function typeOf(schema: Schema, choices: unknown[]): unknown {
  const declared = [schema.type ?? []].flat();
  if (declared.length > 0) return declared.find((type) => type !== 'null');
  if (schema.properties) return 'object';
  if (schema.items) return 'array';
  return choices.length > 0 ? typeof choices[0] : 'string';
}

export function readInputSchema(root: Schema): ReadArgument[] {
  let left = MOST_SCHEMAS;

  /** What a schema may stand for: the definition that it refers to, or each of its alternatives. */
  function alternativesOf({ $ref, anyOf, oneOf, allOf, ...own }: Schema): Schema[] | undefined {
    const named = typeof $ref === 'string' ? [$ref.split('/').slice(1).reduce<unknown>(fieldOf, root)] : undefined;
    const given = named ?? anyOf ?? oneOf ?? allOf;
    if (given === undefined) return undefined;
    const usable = listOf(allOf).length > 1 ? [] : listOf(given).filter(isRecord);
    return usable.map((alternative) => ({ ...alternative, ...own }));
  }

  function readObject(schema: Schema, depth: number): Parameter | undefined {
    const fields = readFields(schema, depth + 1);
    const kept = fields.filter(({ name, parameter }) => parameter && identifier.safeParse(name).success);
    if (kept.length === 0 || fields.some((field) => field.isRequired && !kept.includes(field))) return undefined;
    const properties = kept.flatMap(({ name, parameter }) => (parameter ? [[name, parameter]] : []));
    return { type: 'object', description: describe(schema, []), properties: Object.fromEntries(properties) };
  }

  function read(schema: unknown, depth: number): Parameter | undefined {
    left -= 1;
    if (!isRecord(schema) || depth > DEEPEST_NESTING || left < 0) return undefined;
    const alternatives = alternativesOf(schema);
    if (alternatives) return readAlternatives(alternatives, depth);

    const choices = ('const' in schema ? [schema.const] : listOf(schema.enum)).filter((choice) => choice !== null);
    const type = typeOf(schema, choices);
    if (type === 'object') return readObject(schema, depth);
    if (type === 'array') {
      const items = read(schema.items ?? {}, depth + 1);
      return items && { type, description: describe(schema, RULES), items };
    }
    if (type === 'string' && choices.length > 0 && choices.length <= MOST_CHOICES) {
      return { type, description: describe(schema, RULES), enum: choices.map(String) };
    }
    const isPlain = type === 'string' || type === 'number' || type === 'integer' || type === 'boolean';
    return isPlain ? { type, description: describe(schema, [...RULES, 'const', 'enum']) } : undefined;
  }

  /**
   * Of several alternatives, the first that can be read is used. If each is a list of allowed values, the lists are
   * joined instead.
   */
  function readAlternatives(alternatives: Schema[], depth: number): Parameter | undefined {
    const readable = alternatives.flatMap((alternative) => read(alternative, depth) ?? []);
    const [first] = readable;
    if (!first || !readable.every((each) => each.enum)) return first;
    const choices = readable.flatMap((each) => each.enum ?? []);
    return { ...first, enum: choices.length <= MOST_CHOICES ? choices : undefined };
  }

  function readFields({ properties, required }: Schema, depth: number): ReadArgument[] {
    return Object.entries(isRecord(properties) ? properties : {}).map(([name, schema]) => {
      const isRequired = listOf(required).includes(name);
      const parameter = read(schema, depth);
      return { name, isRequired, parameter: parameter && (isRequired ? parameter : { ...parameter, optional: true }) };
    });
  }

  return readFields(root, 0);
}
