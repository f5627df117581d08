// The tools of a server, each written as it would stand in the settings. Nothing here runs during a turn:
// the model is only ever shown what an admin has saved.
import { createHash } from 'node:crypto';
import type { Tool as Definition } from '@modelcontextprotocol/client';
import { z } from 'zod';
import { truncate } from '../../platform/text.ts';
import { withArguments } from '../../settings/mcp-tools.ts';
import type { Parameter } from '../../settings/tool-parameters.ts';
import { freeName } from '../../settings/tool-rules.ts';
import { type HttpToolSettings, httpToolFields } from '../../settings/tools.ts';
import { credentialsOf } from '../http-tool.ts';
import { isRecord } from '../json-path.ts';
import { sendRequest } from '../service.ts';
import { readInputSchema } from './parameters.ts';

export const offerSchema = z.object({
  name: z.string().describe('As the server calls it.'),
  title: z.string(),
  saysItOnlyReads: z.boolean().describe('The server’s hint. Only `changes: false` in the settings has an effect.'),
  leftOut: z.array(z.string()).describe('Arguments that no parameter can stand for.'),
  isUsable: z.boolean().describe('False if it needs one of those, or only runs as a task in the background.'),
  tool: httpToolFields.describe('To add to the `tools` setting.'),
});
export type Offer = z.infer<typeof offerSchema>;

export interface Server extends Pick<HttpToolSettings, 'auth' | 'headers'> {
  url: string;
  /** A bearer token that no variable holds yet. */
  token?: string;
}

/** It leaves room for the number that makes a name free. */
function asIdentifier(name: string): string {
  const plain = name.replace(/\W+/g, '_').replace(/^_+|_+$/g, '');
  return (/^[a-z]/i.test(plain) ? plain : `x${plain}`).slice(0, 60);
}

/** The same however the server orders its keys. */
function fingerprintOf({ description, inputSchema, outputSchema, annotations }: Definition): string {
  const inOrder = (_key: string, value: unknown): unknown =>
    isRecord(value) ? Object.entries(value).sort(([one], [other]) => (one < other ? -1 : 1)) : value;
  const json = JSON.stringify([description, inputSchema, outputSchema, annotations], inOrder);
  return createHash('sha256').update(json).digest('hex').slice(0, 32);
}

function offerOf(definition: Definition, { url, auth, headers }: Server): Offer {
  const { name, annotations, execution } = definition;
  const title = truncate(definition.title ?? annotations?.title ?? name, 100);
  const all = readInputSchema(definition.inputSchema);
  const unreadable = all.filter(({ parameter }) => !parameter);

  const parameters = new Map<string, Parameter>();
  const template = new Map<string, string>();
  for (const { name: argument, parameter } of all) {
    if (!parameter) continue;
    const own = freeName(asIdentifier(argument), [...parameters.keys()]);
    parameters.set(own, parameter);
    template.set(argument, `{${own}}`);
  }
  const tool: HttpToolSettings = {
    name: asIdentifier(name),
    description: truncate(definition.description?.trim() || title.trim() || name, 1000),
    mcp: { url, tool: name, accepted: fingerprintOf(definition) },
    auth,
    headers,
  };
  return {
    name,
    title,
    saysItOnlyReads: annotations?.readOnlyHint === true,
    leftOut: unreadable.map((argument) => argument.name),
    isUsable: !unreadable.some(({ isRequired }) => isRequired) && execution?.taskSupport !== 'required',
    tool: withArguments(tool, Object.fromEntries(template), Object.fromEntries(parameters)),
  };
}

export async function listOffers(
  server: Server,
  secrets: Record<string, string>,
  signal: AbortSignal,
): Promise<Offer[]> {
  const { url, token } = server;
  const credentials = token ? { authorization: `Bearer ${token}` } : credentialsOf(server, secrets);
  const { visitServer } = await import('./client.ts');
  const visit = { url: new URL(url), headers: {}, credentials, changes: false, signal };
  const { tools } = await visitServer(sendRequest, visit, (client) => client.listTools(undefined, { signal }));
  return tools.map((definition) => offerOf(definition, server));
}
