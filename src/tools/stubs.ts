import { isDeepStrictEqual } from 'node:util';
import { NOT_FOUND } from './call-log.ts';
import { fieldOf } from './json-path.ts';
import { presentResult } from './result.ts';
import type { PreparedTool } from './tool.ts';

/** Any call to the tool that has these arguments, whatever others it has. */
export interface CallPattern {
  tool: string;
  arguments?: Record<string, unknown>;
}

export interface Stub extends CallPattern {
  /** What the model sees, so `owner` and `fields` do not apply to it. */
  result: unknown;
}

export const fitsPattern = (call: { tool: string; arguments: object }, pattern: CallPattern): boolean =>
  call.tool === pattern.tool &&
  Object.entries(pattern.arguments ?? {}).every(([name, value]) =>
    isDeepStrictEqual(fieldOf(call.arguments, name), value),
  );

/**
 * A tool that has any stub never reaches its service. The stubs that fit a call are used one after another, and the
 * last is then repeated.
 */
export function withStubs(tools: PreparedTool[], stubs: Stub[]): PreparedTool[] {
  const used = new Set<Stub>();
  return tools.map((tool) => {
    const { name, description } = tool;
    if (!stubs.some((stub) => stub.tool === name)) return tool;
    const resultOf: PreparedTool['resultOf'] = async (args) => {
      const fitting = stubs.filter((stub) => fitsPattern({ tool: name, arguments: args }, stub));
      const stub = fitting.find((each) => !used.has(each)) ?? fitting.at(-1);
      if (!stub) return NOT_FOUND;
      used.add(stub);
      return presentResult({ name, description }, stub.result, undefined);
    };
    return { ...tool, resultOf, stubbed: true };
  });
}
