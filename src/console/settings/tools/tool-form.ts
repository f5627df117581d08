import type { HttpToolSettings } from '../../../settings/tools.ts';

type Parameter = NonNullable<HttpToolSettings['parameters']>[string];

export type ParameterRow = Parameter & { name: string };
export interface HeaderRow {
  name: string;
  variable: string;
}

/** A tool while it is edited. Its maps are lists here, since a name may be blank or repeated for a moment. */
export interface ToolForm extends Omit<HttpToolSettings, 'parameters' | 'headers'> {
  parameters: ParameterRow[];
  headers: HeaderRow[];
}

export const asksFirst = ({ changes, method = 'GET' }: Pick<ToolForm, 'changes' | 'method'>): boolean =>
  changes ?? method !== 'GET';

export function toForm(tool: HttpToolSettings = { name: '', description: '', url: '' }): ToolForm {
  return {
    ...tool,
    parameters: Object.entries(tool.parameters ?? {}).map(([name, parameter]) => ({ name, ...parameter })),
    headers: Object.entries(tool.headers ?? {}).map(([name, variable]) => ({ name, variable })),
  };
}

function toParameter({ type, description, optional, pattern, enum: choices }: ParameterRow): Parameter {
  const isText = type === 'string';
  return {
    type,
    description: description || undefined,
    optional: optional || undefined,
    pattern: (isText && pattern) || undefined,
    enum: isText && choices?.length ? choices : undefined,
  };
}

export function toTool(form: ToolForm): HttpToolSettings {
  return {
    ...form,
    url: form.url.trim(),
    confirmation: (asksFirst(form) && form.confirmation) || undefined,
    parameters: Object.fromEntries(form.parameters.map((row) => [row.name, toParameter(row)])),
    headers: Object.fromEntries(form.headers.map(({ name, variable }) => [name, variable])),
  };
}

export const repeatedName = (rows: { name: string }[]): string | undefined =>
  rows.map(({ name }) => name).find((name, index, names) => name && names.indexOf(name) < index);
