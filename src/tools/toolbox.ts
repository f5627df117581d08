import { z } from 'zod';
import { UserError } from '../platform/errors.ts';
import { validate } from '../platform/input/validate.ts';
import { joined } from '../platform/texts/text.ts';
import type { Settings } from '../settings/schema.ts';
import { toolDescriptionSchema } from '../settings/tool-description.ts';
import { faultsOfGuards } from '../settings/tool-rules.ts';
import type { HttpToolSettings } from '../settings/tools.ts';
import { httpTool } from './http-tool.ts';
import { type Connection, sendRequest } from './service.ts';
import { readyMadeTool } from './shops/ready-made.ts';
import { type PreparedTool, prepareTool, type Tool } from './tool.ts';

/** The tools on offer under these settings. */
export type Toolbox = (settings: Settings) => PreparedTool[];

export function toolFromSettings(settings: HttpToolSettings, connection: Connection): PreparedTool {
  const { readyMade } = settings;
  return prepareTool(
    readyMade ? readyMadeTool({ ...settings, readyMade }, connection) : httpTool(settings, connection),
  );
}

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
