import { EventEmitter, once } from 'node:events';
import { readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { type Environment, parseEnvFile } from '../../../src/config/env-file.ts';
import { connectDatabase } from '../../../src/platform/database/database.ts';
import { freePort } from '../../../src/platform/embedded/cluster.ts';
import { MINUTE } from '../../../src/platform/timing.ts';
import { readyMadeTools } from '../../../src/settings/shops.ts';
import { startServer, tempFolder } from '../../support/cli.ts';
import { apiError, startFakeModel } from '../../support/fake-model.ts';
import { SHOPIFY_KEYS, startShopify } from '../../support/fake-shopify.ts';
import { startWooCommerce, WOO_KEYS } from '../../support/fake-woocommerce.ts';
import { DEMO, startSurroundings } from '../../support/surroundings.ts';
import { TWILIO } from '../../support/twilio-webhooks.ts';
import { until } from '../../support/wait.ts';

const lines = (variables: Environment) =>
  Object.entries(variables)
    .map(([name, value]) => `${name}=${value}\n`)
    .join('');

/** A desk whose keys are in a `.env` that anyone may read. With `isLive`, they are Twilio's and a model's. */
async function start({ isLive = false, inFile = {}, fixed = {} } = {}) {
  const [around, folder, port] = [await startSurroundings(), tempFolder(), await freePort()];
  const envFile = join(folder, '.env');
  const keys = Object.keys(DEMO).map((name) => [name, around.env[name]]);
  writeFileSync(envFile, lines({ ...(isLive && Object.fromEntries(keys)), ...inFile }), { mode: 0o644 });
  const unset = Object.fromEntries(keys.map(([name]) => [name, undefined]));
  const server = await startServer({ ...around.env, ...unset, PORT: `${port}`, LOG_LEVEL: 'debug', ...fixed }, folder);
  around.twilio.deskUrl = () => server.url;

  const describe = async () => (await around.api('GET /connections')).body;
  const put = async (service: string, values: Environment, anyway = false) =>
    (await around.api(`PUT /connections/${service}`, { values, anyway })).body;
  /** Resolves once the desk has opened again. */
  async function save(...request: Parameters<typeof put>) {
    const { startedAt } = await describe();
    const outcome = await put(...request);
    expect(outcome).toMatchObject({ isSaved: true });
    await until(async () => (await describe().catch(() => ({ startedAt }))).startedAt !== startedAt, 30_000);
    return outcome;
  }
  return { ...around, server, envFile, describe, put, save, saved: () => parseEnvFile(readFileSync(envFile)) };
}

test('keys are tested, saved privately, audited by name and put into effect, and no secret shows', async () => {
  const { server, envFile, api, describe, put, save, saved } = await start({ inFile: { TOOL_SHOPIFY_TOKEN: 'old' } });
  const [wooCommerce, shopify] = await Promise.all([startWooCommerce([]), startShopify([])]);
  const twilio = {
    TWILIO_ACCOUNT_SID: TWILIO.accountSid,
    TWILIO_AUTH_TOKEN: TWILIO.authToken,
    TWILIO_WHATSAPP_FROM: TWILIO.sender,
    PUBLIC_URL: server.url,
  };
  const woo = { shopAddress: `${wooCommerce.url}/wp-admin/`, ...WOO_KEYS };
  const shop = { shopAddress: shopify.url, ...SHOPIFY_KEYS };
  const refused = [
    await put('twilio', { ...twilio, TWILIO_AUTH_TOKEN: 'mistyped' }),
    await put('woocommerce', { ...woo, TOOL_WOOCOMMERCE_SECRET: 'mistyped' }),
    await put('shopify', { ...shop, TOOL_SHOPIFY_CLIENT_SECRET: 'mistyped' }),
  ];
  for (const outcome of refused) expect([outcome.isSaved, outcome.findings[0].verdict]).toEqual([false, 'failed']);
  // Its address is plain http.
  expect((await put('twilio', twilio)).findings).toMatchObject([{ verdict: 'ok' }, { verdict: 'warning' }]);
  expect(saved()).toEqual({ TOOL_SHOPIFY_TOKEN: 'old' });

  await save('twilio', { ...twilio, TWILIO_AUTH_TOKEN: ` ${TWILIO.authToken}\n` }, true);
  await save('woocommerce', woo);
  await save('shopify', shop);
  expect((await put('shopify', { ...shop, TOOL_SHOPIFY_CLIENT_SECRET: 'mistyped' })).isSaved).toBe(false);
  const addresses = { TOOL_WOOCOMMERCE_ADDRESS: wooCommerce.url, TOOL_SHOPIFY_ADDRESS: shopify.url };
  expect(saved()).toEqual({ ...twilio, ...WOO_KEYS, ...SHOPIFY_KEYS, ...addresses });
  expect(statSync(envFile).mode & 0o777).toBe(0o600);

  const [state, audit] = [await describe(), (await api('GET /audit')).body.items];
  expect(state).toMatchObject({ twilio: { number: TWILIO.sender }, mayHaveReplicas: true });
  expect((await api('GET /tools/variables')).body.items).toHaveLength(6);
  expect(audit.map(({ detail }) => detail).reverse()).toEqual([
    { service: 'twilio', variables: Object.keys(twilio), passed: false },
    { service: 'woocommerce', variables: [...Object.keys(WOO_KEYS), 'TOOL_WOOCOMMERCE_ADDRESS'], passed: true },
    {
      service: 'shopify',
      variables: ['TOOL_SHOPIFY_TOKEN', ...Object.keys(SHOPIFY_KEYS), 'TOOL_SHOPIFY_ADDRESS'],
      passed: true,
    },
  ]);
  const shown = JSON.stringify([refused, state, audit, server.output, (await api('GET /settings')).body]);
  for (const secret of [TWILIO.authToken, 'mistyped', ...Object.values({ ...WOO_KEYS, ...SHOPIFY_KEYS })])
    expect(shown).not.toContain(secret);
});

test('a saved key never goes to a new server, and only a service’s own variables that are not fixed are set', async () => {
  const { put, describe, saved, model } = await start({ isLive: true, fixed: { OPENAI_MODEL: 'theirs' } });
  const other = await startFakeModel();
  onTestFinished(other.close);
  const before = saved();
  const refusal = async (values: Environment) => (await put('model', values, true)).error.message;

  expect(await refusal({ OPENAI_BASE_URL: other.url })).toMatch(/enter “API key” again/);
  expect(await refusal({ OPENAI_BASE_URL: `${model.url}/elsewhere` })).toMatch(/enter “API key” again/);
  expect(await refusal({ ADMIN_TOKEN: 'a'.repeat(20) })).toBe('ADMIN_TOKEN cannot be set here.');
  expect(await refusal({ OPENAI_API_KEY: 'key\nADMIN_TOKEN=mine' })).toMatch(/^OPENAI_API_KEY holds a space/);
  expect(await refusal({ OPENAI_MODEL: 'mine' })).toMatch(/^OPENAI_MODEL is set outside/);
  expect(await refusal({ OPENAI_BASE_URL: '', OPENAI_API_KEY: '' })).toMatch(/^Give a key/);
  expect([saved(), other.requests]).toEqual([before, []]);
  expect((await describe()).services.find(({ name }) => name === 'model').fields).toMatchObject([
    { value: model.url, isFixed: false },
    { value: null, isSet: true },
    { value: 'theirs', isFixed: true },
  ]);

  const gate = new EventEmitter();
  other.behave = () => once(gate, 'open').then(() => apiError(401));
  const first = put('model', { OPENAI_BASE_URL: other.url, OPENAI_API_KEY: 'another' });
  await until(() => gate.listenerCount('open'));
  expect(await refusal({ OPENAI_API_KEY: 'a-second-admins' })).toMatch(/^Another connection is being saved/);
  gate.emit('open');
  expect(await first).toMatchObject({ isSaved: false, findings: [{ detail: 'The key was refused' }] });
});

test('a shop’s tools move with its keys, which go to no address but the one they were entered with', async () => {
  const { api, save } = await start({
    inFile: { TOOL_WOOCOMMERCE_KEY: 'ck_former', TOOL_WOOCOMMERCE_SECRET: 'cs_former' },
  });
  const [former, next] = await Promise.all([startWooCommerce([]), startWooCommerce([])]);
  const own = { name: 'stock', description: 'Looks up the stock.', url: `${former.url}/stock` };
  const tools = readyMadeTools('woocommerce', former.url);
  expect((await api('PATCH /settings', { tools: [own, ...tools] })).status).toBe(200);
  const tryTool = async (tool: object) =>
    JSON.stringify((await api('POST /tools/try', { tool, arguments: {}, phone: '+15550100123' })).body);

  await save('woocommerce', { shopAddress: next.url, ...WOO_KEYS });
  const moved = (await api('GET /settings')).body.tools;
  expect(moved.map(({ url }) => url)).toEqual([own.url, next.url, next.url, next.url]);
  expect((await api('GET /audit')).body.items[0].detail).toMatchObject({ service: 'woocommerce', settings: ['tools'] });
  expect(await tryTool(moved[1])).toContain(`${next.url}/wp-json`);
  expect(await tryTool(tools[0])).toContain(`keys are for ${next.url}`);
  expect(former.requests).toEqual([]);
});

test('a turn under way and a message whose webhook met the closed desk are both answered after a change', async () => {
  const { env, save, customer, model, server } = await start({ isLive: true });
  const [underWay, unheard] = [customer(), customer()];
  const next = await startFakeModel();
  onTestFinished(next.close);
  model.behave = () => until(() => server.output.stderr.includes('stopping')).then(() => undefined);
  void underWay.say('before');
  await until(() => model.requests.length);

  // Twilio calls once. It is dated back, since catch-up leaves the youngest messages to their webhooks.
  const database = connectDatabase(env.DATABASE_URL);
  onTestFinished(database.close);
  await database.prisma.sender.updateMany({ data: { liveSince: new Date(Date.now() - 2 * MINUTE) } });
  const saving = save('model', { OPENAI_BASE_URL: next.url, OPENAI_API_KEY: '' }, true);
  await until(() => server.output.stderr.includes('stopping'));
  unheard.write('during', { at: Date.now() - MINUTE });
  await saving;

  expect(await underWay.waitForReplies(1)).toEqual(['Re: before']);
  expect(await unheard.waitForReplies(1, 30_000)).toEqual(['Re: during']);
  await customer().ask('after');
  expect(next.requests.at(-1).messages.at(-1).content).toBe('after');
});
