import { z } from 'zod';
import { UserError } from '../platform/errors.ts';
import { validate } from '../platform/input/validate.ts';
import { joined } from '../platform/texts/text.ts';
import type { Settings } from '../settings/schema.ts';
import { toolDescriptionSchema } from '../settings/tool-description.ts';
import { addressOf, faultsOfGuards } from '../settings/tool-rules.ts';
import type { HttpToolSettings } from '../settings/tools.ts';
import type { Arguments } from './arguments.ts';
import { httpTool } from './http-tool.ts';
import { mcpTool } from './mcp/mcp-tool.ts';
import { type Connection, sendRequest } from './service.ts';
import { sheetTool } from './sheet/sheet-tool.ts';
import { readyMadeTool } from './shops/ready-made.ts';
import { type PreparedTool, prepareTool, type Tool } from './tool.ts';

/** The tools on offer under these settings. */
export type Toolbox = (settings: Settings) => PreparedTool[];

function toolOf(settings: HttpToolSettings, connection: Connection): Tool<Arguments> {
  const { readyMade, mcp, sheet } = settings;
  if (readyMade) return readyMadeTool({ ...settings, readyMade, url: addressOf(settings) }, connection);
  if (mcp) return mcpTool(settings, mcp.tool, connection);
  return sheet ? sheetTool(settings, connection) : httpTool(settings, connection);
}

export const toolFromSettings = (settings: HttpToolSettings, connection: Connection): PreparedTool =>
  prepareTool(toolOf(settings, connection));

/** A tool given in code hides one of the same name in the settings. */
export function createToolbox(fromCode: Tool[], secrets: Record<string, string>): Toolbox {
  validate(z.object({ tools: z.array(toolDescriptionSchema.extend({ run: z.function() })) }), { tools: fromCode });
  const faults = faultsOfGuards(fromCode);
  if (faults.length > 0) throw new UserError(joined(faults, '; '));
  const prepared = new WeakMap<Settings['tools'], PreparedTool[]>();

  return ({ tools: described }) => {
    const known = prepared.get(described);
    if (known) return known;
    const visible = described.filter(({ name }) => !fromCode.some((tool) => tool.name === name));
    const tools = [
      ...fromCode.map(prepareTool),
      ...visible.map((tool) => toolFromSettings(tool, { secrets, send: sendRequest })),
    ];
    prepared.set(described, tools);
    return tools;
  };
}
