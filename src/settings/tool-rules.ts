import { joined, type Text, text } from '../platform/texts/text.ts';
import type { ToolDescription } from './tool-description.ts';

/** The prefix keeps an admin from sending Deskhand's own secrets, or the machine's, to a URL of their choice. */
export const VARIABLE = /^TOOL_[A-Z0-9_]+$/;

type Described = ToolDescription & { method?: string; mcp?: object };

/** MCP has no method that only reads, and what a server says of its own tools is not trusted. */
export const asksFirst = ({ changes, method = 'GET', mcp }: Pick<Described, 'changes' | 'method' | 'mcp'>): boolean =>
  changes ?? (mcp !== undefined || method !== 'GET');

export const addressOf = ({ url = '', mcp }: { url?: string; mcp?: { url: string } }): string => mcp?.url ?? url;

/** `wanted`, with a number after it if that is taken. */
export function freeName(wanted: string, taken: string[]): string {
  let name = wanted;
  for (let number = 2; taken.includes(name); number += 1) name = `${wanted}_${number}`;
  return name;
}

export const sharedParameters = ({ parameters = {} }: ToolDescription, other: ToolDescription): string[] =>
  Object.keys(parameters).filter((name) => Object.hasOwn(other.parameters ?? {}, name));

function faultOfGuards(tool: Described): Text | undefined {
  const { approval, owner, requires, parameters = {} } = tool;
  if (approval && !asksFirst(tool)) return text('only a tool that changes something can need approval');
  if (owner && asksFirst(tool) && !requires) {
    return text(
      'owner is checked on the result, too late to stop a change. Put it on a look-up, and name that in requires',
    );
  }
  if (typeof approval !== 'object') return undefined;
  if (approval.result && !requires) return text('approval reads a result, so requires must name the look-up');
  const [argument] = approval.argument?.split('.') ?? [];
  if (argument && !Object.hasOwn(parameters, argument))
    return text('approval reads {argument}, which is not a parameter', { argument });
  return undefined;
}

function faultOfRequirement(tool: Described, tools: Described[]): Text | undefined {
  const requiredBy = ({ requires }: Described): Described | undefined => tools.find(({ name }) => name === requires);
  const lookUp = requiredBy(tool);
  if (!lookUp) return undefined;
  if (sharedParameters(tool, lookUp).length === 0) {
    return text(
      'it shares no parameter with {lookUp}, so that look-up proves nothing. Give both the same name for the order',
      { lookUp: lookUp.name },
    );
  }
  const chain = new Set<Described>();
  for (let next: Described | undefined = lookUp; next && !chain.has(next); next = requiredBy(next)) chain.add(next);
  if (chain.has(tool)) return text('it requires itself, so it could never run');

  const amount = typeof tool.approval === 'object' && tool.approval.result;
  const isShown = !amount || (lookUp.fields?.some((field) => `${amount}.`.startsWith(`${field}.`)) ?? true);
  return isShown
    ? undefined
    : text('approval reads {amount}, which is not among the fields of {lookUp}', {
        amount: String(amount),
        lookUp: lookUp.name,
      });
}

/** Each guard that would not do what its author meant. */
export function faultsOfGuards(tools: Described[]): Text[] {
  return tools.flatMap((tool) => {
    const fault = faultOfGuards(tool) ?? faultOfRequirement(tool, tools);
    return fault ? [joined([tool.name, fault], ': ')] : [];
  });
}
