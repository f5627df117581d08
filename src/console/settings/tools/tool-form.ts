import type { Parameter, Parameters } from '../../../settings/tool-parameters.ts';
import { asksFirst } from '../../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../../settings/tools.ts';
import { t } from '../../texts/index.ts';
import { fromJsonText, toJsonText } from './json-text.ts';

export interface ParameterRow extends Omit<Parameter, 'items' | 'properties'> {
  /** Blank for the entries of a list. */
  name: string;
  items?: ParameterRow;
  properties?: ParameterRow[];
}

export interface HeaderRow {
  name: string;
  value: string;
}

export interface ApprovalForm {
  when: 'never' | 'always' | 'above';
  above?: string;
  argument?: string;
  result?: string;
}

/** A tool while it is edited. Its maps are lists here, since a name may be blank or repeated for a moment. */
export interface ToolForm extends Omit<HttpToolSettings, 'parameters' | 'headers' | 'body' | 'approval'> {
  parameters: ParameterRow[];
  headers: HeaderRow[];
  body: string;
  approval: ApprovalForm;
}

export interface FormPartProps {
  form: ToolForm;
  edit(change: Partial<ToolForm>): void;
}

export const BLANK_PARAMETER: ParameterRow = { name: '', type: 'string' };

function toRow(name: string, { items, properties, ...rest }: Parameter): ParameterRow {
  return { ...rest, name, items: items && toRow('', items), properties: toRows(properties) };
}

function toRows(parameters: Parameters = {}): ParameterRow[] {
  return Object.entries(parameters).map(([name, parameter]) => toRow(name, parameter));
}

export function toForm(tool: HttpToolSettings = { name: '', description: '', url: '' }): ToolForm {
  const { approval } = tool;
  return {
    ...tool,
    parameters: toRows(tool.parameters),
    headers: Object.entries(tool.headers ?? {}).map(([name, value]) => ({ name, value })),
    body: toJsonText(tool.body),
    approval:
      typeof approval === 'object'
        ? { ...approval, when: 'above', above: String(approval.above) }
        : { when: approval ? 'always' : 'never' },
  };
}

function toParameter(row: ParameterRow): Parameter {
  const { type, description, label, optional, pattern, enum: choices, items = BLANK_PARAMETER, properties } = row;
  const isText = type === 'string';
  return {
    type,
    description: description || undefined,
    label: label?.trim() || undefined,
    optional: optional || undefined,
    pattern: (isText && pattern) || undefined,
    enum: isText && choices?.length ? choices : undefined,
    items: type === 'array' ? toParameter(items) : undefined,
    properties: type === 'object' ? toParameters(properties) : undefined,
  };
}

export const repeatedName = (rows: { name: string }[]): string | undefined =>
  rows.map(({ name }) => name).find((name, index, names) => name && names.indexOf(name) < index);

function byName<Row extends { name: string }, Value>(rows: Row[], valueIn: (row: Row) => Value): Record<string, Value> {
  const repeated = repeatedName(rows);
  if (repeated) throw new Error(t('Rename or remove one {name}.', { name: repeated }));
  return Object.fromEntries(rows.map((row) => [row.name, valueIn(row)]));
}

function toParameters(rows: ParameterRow[] = []): Parameters {
  return byName(rows, toParameter);
}

function toApproval({ when, above, argument, result }: ApprovalForm): HttpToolSettings['approval'] {
  if (when !== 'above') return when === 'always' || undefined;
  return { above: Number(above), argument: argument?.trim() || undefined, result: result?.trim() || undefined };
}

export const takesBody = ({ method = 'GET', mcp }: ToolForm): boolean => method !== 'GET' || mcp !== undefined;

/** The desk makes a shop's or a sheet's requests itself. */
export const isReadyMade = ({ readyMade, sheet }: ToolForm): boolean => Boolean(readyMade ?? sheet);

/** It throws if two rows share a name, or the body is not JSON. */
export function toTool(form: ToolForm): HttpToolSettings {
  const changes = asksFirst(form);
  return {
    ...form,
    url: form.url?.trim(),
    confirmation: (changes && form.confirmation) || undefined,
    approval: changes ? toApproval(form.approval) : undefined,
    requires: form.requires || undefined,
    owner: form.owner?.trim() || undefined,
    countryCode: form.countryCode || undefined,
    fields: form.fields?.length ? form.fields : undefined,
    parameters: toParameters(form.parameters),
    headers: isReadyMade(form) ? undefined : byName(form.headers, ({ value }) => value),
    body: takesBody(form) ? fromJsonText(form.body) : undefined,
  };
}
