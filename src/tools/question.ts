import { PLACEHOLDER } from '../settings/placeholders.ts';
import type { ToolDescription } from '../settings/tool-description.ts';
import type { Parameter, Parameters } from '../settings/tool-parameters.ts';
import type { Arguments, ArgumentValue } from './arguments.ts';
import type { ToolCustomer } from './tool.ts';

// These are signs and not words, because the customer may read any language.
const [NOTHING, YES, NO] = ['—', '✓', '✗'];

/**
 * Keeps a value on one visible line. Otherwise line breaks, padding or direction marks in it could fake or hide a part
 * of what the customer confirms.
 */
function oneLine(text: string): string {
  return text
    .replace(/[\n\v\f\r\u0085\u2028\u2029]+/g, ' ↵ ')
    .replace(/[\s\u115F\u1160\u2800\u3164\uFFA0]+/g, ' ')
    .replace(/(?![\u200C\u200D])[\p{Cc}\p{Cf}]/gu, '\uFFFD')
    .trim();
}

/** Undefined for a value that takes lines of its own. */
function inWords(value: ArgumentValue): string | undefined {
  if (typeof value === 'boolean') return value ? YES : NO;
  if (typeof value === 'object') return Object.keys(value).length === 0 ? NOTHING : undefined;
  return oneLine(String(value)) || NOTHING;
}

/** A list of plain values fits in a sentence, unless a comma in one of them would make it read as two. */
function inSentence(value: ArgumentValue): string | undefined {
  if (!Array.isArray(value) || value.length === 0) return inWords(value);
  const words = value.map(inWords);
  return words.every((word) => word && !word.includes(',')) ? words.join(', ') : undefined;
}

function labelOf(name: string, parameter: Parameter | undefined): string {
  const spaced = name.replace(/(?<=[a-z])(?=[A-Z\d])|_+/g, ' ');
  return parameter?.label ?? spaced.replace(/ [A-Z](?=[a-z])/g, (start) => start.toLowerCase()).trim();
}

const indent = (line: string): string => `   ${line}`;

function entryLines(entries: ArgumentValue[], parameter: Parameter | undefined): string[] {
  return entries.flatMap((entry, index) => {
    const words = inWords(entry);
    if (words) return [`- ${words}`];
    const [first, ...rest] = linesOf(entry, parameter);
    return [`${index + 1}. ${first}`, ...rest.map(indent)];
  });
}

function fieldLines(fields: Arguments, parameters: Parameters = {}): string[] {
  return Object.entries(fields).flatMap(([name, value]) => {
    const [label, words] = [labelOf(name, parameters[name]), inWords(value)];
    if (words) return [`${label}: ${words}`];
    const lines = linesOf(value, parameters[name]);
    return [`${label}:`, ...(Array.isArray(value) ? lines : lines.map(indent))];
  });
}

function linesOf(value: ArgumentValue, parameter: Parameter | undefined): string[] {
  return Array.isArray(value)
    ? entryLines(value, parameter?.items)
    : fieldLines(value as Arguments, parameter?.properties);
}

/** Worded by the server from the very arguments that will be used, so the customer confirms what will happen. */
export function describeAction(tool: ToolDescription, args: Arguments, customer: ToolCustomer): string {
  const { confirmation = '', description, parameters = {} } = tool;
  const unmentioned = new Map(Object.entries(args));
  const question = confirmation.replace(PLACEHOLDER, (_, name: string) => {
    if (name.startsWith('customer.')) return customer[name.slice('customer.'.length) as keyof ToolCustomer] ?? '';
    const value = Object.hasOwn(args, name) ? args[name] : undefined;
    const words = value === undefined ? '' : inSentence(value);
    if (words !== undefined) unmentioned.delete(name);
    return words ?? labelOf(name, parameters[name]);
  });
  return [question || description, ...fieldLines(Object.fromEntries(unmentioned), parameters)].join('\n');
}
