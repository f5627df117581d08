import type { CallToolResult } from '@modelcontextprotocol/client';
import { asksFirst } from '../../settings/tool-rules.ts';
import type { HttpToolSettings } from '../../settings/tools.ts';
import type { Arguments } from '../arguments.ts';
import { credentialsOf, requestFor } from '../http-tool.ts';
import { fieldOf, parseJson } from '../json-path.ts';
import { type Connection, ServiceAnswer } from '../service.ts';
import type { Tool } from '../tool.ts';

/** The statuses under which a result is shown and logged, so that it reads as any other tool's does. */
const DONE = 200;
const REFUSED = 422;

/** Pictures, sounds and files are left out. */
function textsIn({ content }: CallToolResult): string[] {
  return content.flatMap((part) => {
    if (part.type === 'text') return [part.text];
    if (part.type === 'resource_link') return [`${part.name}: ${part.uri}`];
    return part.type === 'resource' && 'text' in part.resource ? [part.resource.text] : [];
  });
}

/** As JSON wherever the server gives that, so that `owner` and `fields` can read it. */
function bodyOf(result: CallToolResult): string {
  const { structuredContent, isError } = result;
  const texts = textsIn(result);
  // Python's library wraps a plain text as {"result": text}, which would hide the JSON or the table in it.
  const onlyWrapsText = texts.length === 1 && fieldOf(structuredContent, 'result') === texts[0];
  if (structuredContent !== undefined && !onlyWrapsText && !isError) return JSON.stringify(structuredContent);
  const isList = texts.length > 1 && texts.every((each) => parseJson(each) !== undefined);
  return isList ? `[${texts.join(',')}]` : texts.join('\n');
}

/** What an HTTP tool would post as its body goes to the server's tool `name` as its arguments. */
export function mcpTool(settings: HttpToolSettings, name: string, { secrets, send }: Connection): Tool<Arguments> {
  return {
    ...settings,
    changes: asksFirst(settings),
    async run(args, context): Promise<ServiceAnswer> {
      const { body = '{}', ...request } = requestFor({ ...settings, method: 'POST' }, args, context);
      const visit = { ...request, credentials: credentialsOf(settings, secrets) };
      const { visitServer } = await import('./client.ts');
      const result = await visitServer(send, visit, (client) =>
        client.callTool({ name, arguments: JSON.parse(body) }, { signal: context.signal }),
      );
      return new ServiceAnswer(result.isError ? REFUSED : DONE, bodyOf(result), false);
    },
  };
}
