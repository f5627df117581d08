// The protocol's official reference server, which speaks an earlier version, with sessions and event streams.
import { spawn } from 'node:child_process';
import { once } from 'node:events';
import { afterAll, beforeAll, expect, test } from 'vitest';
import { validate } from '../../../src/platform/input/validate.ts';
import { withPhoneIn } from '../../../src/settings/mcp-tools.ts';
import { httpToolsSchema } from '../../../src/settings/tools.ts';
import { listOffers, type Offer } from '../../../src/tools/mcp/offers.ts';
import { tryTool } from '../../../src/tools/try-tool.ts';
import { PHONE, useTool } from '../../support/tools.ts';

/** Left to itself, it would listen on every network, and not say on which free port. */
const ON_LOOPBACK = `
  import { Server } from 'node:net';
  const { listen } = Server.prototype;
  Server.prototype.listen = function () {
    return listen.call(this, 0, '127.0.0.1', () => process.send(this.address().port));
  };
  await import('@modelcontextprotocol/server-everything/dist/transports/streamableHttp.js');`;

let server: ReturnType<typeof spawn>;
let offers: Offer[];
let output = '';
const offered = (name: string) => offers.find((offer) => offer.name === name);
const count = (words: string) => output.split(words).length - 1;

beforeAll(async () => {
  const stdio = ['ignore', 'pipe', 'inherit', 'ipc'] as const;
  server = spawn(process.execPath, ['--input-type=module', '-e', ON_LOOPBACK], { env: {}, stdio: [...stdio] });
  server.stdout.on('data', (chunk) => (output += chunk));
  const [port] = await once(server, 'message');
  offers = await listOffers({ url: `http://127.0.0.1:${port}/mcp` }, {}, AbortSignal.timeout(60_000));
}, 120_000);
afterAll(() => void server.kill());

test('each of its tools is offered as valid settings, and none is taken at its word that it only reads', async () => {
  const tools = offers.map(({ tool }) => tool);
  expect(validate(httpToolsSchema, tools).length).toBeGreaterThan(10);
  expect(offers.filter(({ isUsable }) => !isUsable).map(({ name }) => name)).toEqual(['simulate-research-query']);
  expect(offered('get-sum')).toMatchObject({
    saysItOnlyReads: true,
    tool: { name: 'get_sum', parameters: { a: { type: 'number' }, b: { type: 'number' } } },
  });
  const tried = await tryTool({ tool: offered('get-sum').tool, arguments: { a: 1, b: 2 } }, {});
  expect(tried).toMatchObject({ question: expect.any(String), result: null, exchanges: [{ response: null }] });
});

test('text, structured results, pictures and refusals all read as a tool’s result', async () => {
  const resultOf = async (name: string, args: object, more = {}) =>
    (await useTool({ ...offered(name).tool, ...more }, args)).result;
  expect(await resultOf('get-sum', { a: 2, b: 3 })).toBe('HTTP 200\nThe sum of 2 and 3 is 5.');
  expect(await resultOf('get-structured-content', { location: 'Chicago' }, { fields: ['humidity'] })).toBe(
    'HTTP 200\n{"humidity":82}',
  );
  expect(await resultOf('get-tiny-image', {})).toMatch(/^HTTP 200\n.{10,80}\n.{10,80}$/);
  expect(await resultOf('get-sum', {}, { parameters: {} })).toMatch(/^HTTP 422\n/);
});

test('an argument that is fixed to the customer’s number ignores what the model sends', async () => {
  const tool = withPhoneIn(offered('echo').tool, 'message');
  expect(tool.parameters).toEqual({});
  expect((await useTool(tool, { message: '+15550100999' })).result).toBe(`HTTP 200\nEcho: ${PHONE}`);
  expect(await useTool(tool, {}, { phone: '' })).toMatchObject({ status: 'refused' });
});

test('a slow tool costs its own call, and no session is left open', async () => {
  const slow = useTool(
    offered('trigger-long-running-operation').tool,
    { duration: 600, steps: 1 },
    { timeoutMs: 3000 },
  );
  expect((await useTool(offered('echo').tool, { message: 'hi' })).status).toBe('ok');
  expect((await slow).status).toBe('failed');
  await expect.poll(() => count('Session initialized') - count('session termination request')).toBe(0);
  expect(count('Session initialized')).toBeGreaterThan(1);
});
