// What an admin does to an MCP tool. Its `body` says what goes in each of the server's arguments: a parameter, which the
// model fills in, or anything else, which is fixed and out of the model's reach.
import { placeholdersIn } from './placeholders.ts';
import type { Parameters } from './tool-parameters.ts';
import type { HttpToolSettings } from './tools.ts';

type Template = Record<string, unknown>;

const CUSTOMER_PHONE = '{customer.phone}';
const NAMES_A_PHONE = /phone|mobile|whatsapp|telefon|celular/i;

const plainTemplate = (parameters: Parameters = {}): Template =>
  Object.fromEntries(Object.keys(parameters).map((name) => [name, `{${name}}`]));

const templateOf = ({ body, parameters }: HttpToolSettings): Template =>
  (body as Template | undefined) ?? plainTemplate(parameters);

/** The parameter that fills a whole argument, if one does. */
const parameterIn = (value: unknown): string | undefined =>
  typeof value === 'string' ? /^\{(\w+)\}$/.exec(value)?.[1] : undefined;

/** It keeps only the parameters that are used, and has no body if that would only repeat them. */
export function withArguments(tool: HttpToolSettings, template: Template, parameters: Parameters): HttpToolSettings {
  const used = placeholdersIn([template, tool.headers]);
  const isPlain = Object.entries(template).every(([argument, value]) => parameterIn(value) === argument);
  return {
    ...tool,
    parameters: Object.fromEntries(Object.entries(parameters).filter(([name]) => used.includes(name))),
    body: isPlain ? undefined : template,
  };
}

export const phoneArgumentOf = (tool: HttpToolSettings): string | undefined =>
  Object.entries(templateOf(tool)).find(([, value]) => value === CUSTOMER_PHONE)?.[0];

/** Those that hold the customer's number, or could. */
export function textArgumentsOf(tool: HttpToolSettings): string[] {
  return Object.entries(templateOf(tool)).flatMap(([argument, value]) => {
    const parameter = tool.parameters?.[parameterIn(value) ?? ''];
    return value === CUSTOMER_PHONE || (parameter?.type === 'string' && !parameter.enum) ? [argument] : [];
  });
}

/** Fixes one argument to the customer's number, or none. The one that was is given back to the model. */
export function withPhoneIn(tool: HttpToolSettings, argument: string | undefined): HttpToolSettings {
  const template = { ...templateOf(tool) };
  const parameters = { ...tool.parameters };
  const former = phoneArgumentOf(tool);
  if (former) {
    const name = former.replace(/\W+/g, '_').replace(/^[\d_]+/, '');
    template[former] = `{${name}}`;
    parameters[name] ??= { type: 'string' };
  }
  if (argument) template[argument] = CUSTOMER_PHONE;
  return withArguments(tool, template, parameters);
}

/** Left to the model, a phone number can be anybody's, so an argument that is named like one starts out fixed. */
export function withLikelyPhone(tool: HttpToolSettings): HttpToolSettings {
  const likely = textArgumentsOf(tool).find((argument) => NAMES_A_PHONE.test(argument));
  return likely && !phoneArgumentOf(tool) ? withPhoneIn(tool, likely) : tool;
}

/** The server's new description and arguments, under the admin's name, safeguards, fixed arguments, labels and patterns. */
export function withDefinition(saved: HttpToolSettings, offered: HttpToolSettings): HttpToolSettings {
  const before = templateOf(saved);
  const template = Object.entries(templateOf(offered)).map(([argument, value]) => [
    argument,
    Object.hasOwn(before, argument) ? before[argument] : value,
  ]);
  const renewed = Object.entries(offered.parameters ?? {}).map(([name, parameter]) => {
    const { label, pattern } = saved.parameters?.[name] ?? {};
    return [name, { ...parameter, label, pattern }];
  });
  const tool = withArguments(
    { ...saved, description: offered.description, mcp: offered.mcp },
    Object.fromEntries(template),
    { ...saved.parameters, ...Object.fromEntries(renewed) },
  );
  // The server may have renamed the argument.
  return phoneArgumentOf(saved) ? withLikelyPhone(tool) : tool;
}

/** A tool that was written by hand has no fingerprint, so there is nothing to compare. */
export const hasChangedOnServer = ({ mcp }: HttpToolSettings, offered: HttpToolSettings): boolean =>
  mcp?.accepted !== undefined && mcp.accepted !== offered.mcp?.accepted;
