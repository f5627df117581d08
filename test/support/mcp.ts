import { type CallToolResult, createMcpHandler, Server, type Tool } from '@modelcontextprotocol/server';
import type { Exchange } from './loopback.ts';

export interface ServedTool extends Partial<Tool> {
  name: string;
  run?(args: Record<string, unknown>): CallToolResult | Promise<CallToolResult>;
}

export const said = (...texts: string[]): CallToolResult => ({
  content: texts.map((text) => ({ type: 'text', text })),
});

export const takingTexts = (...names: string[]): Tool['inputSchema'] => ({
  type: 'object',
  properties: Object.fromEntries(names.map((name) => [name, { type: 'string' }])),
  required: names,
});

/** The official server library, on the current protocol alone. The list may be changed while it serves. */
export function answerAsMcp(tools: ServedTool[]) {
  function open() {
    const server = new Server({ name: 'test', version: '1.0.0' }, { capabilities: { tools: {} } });
    server.setRequestHandler('tools/list', () => ({
      tools: tools.map(({ run: _, ...definition }) => ({ inputSchema: takingTexts(), ...definition })),
    }));
    server.setRequestHandler('tools/call', ({ params }) => {
      const tool = tools.find(({ name }) => name === params.name);
      if (!tool?.run) throw new Error(`There is no ${params.name}.`);
      return tool.run(params.arguments ?? {});
    });
    return server;
  }
  const handler = createMcpHandler(open, { legacy: 'reject' });

  return async ({ request: { method, headers }, url, body, response }: Exchange) => {
    const reply = await handler.fetch(new Request(url, { method, headers, body: body.length > 0 ? body : undefined }));
    response.writeHead(reply.status, Object.fromEntries(reply.headers)).end(await reply.text());
  };
}

export const isToolCall = ({ body }: Exchange) => String(body).includes('"tools/call"');
