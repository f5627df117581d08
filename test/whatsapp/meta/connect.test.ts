import { chmodSync, readFileSync, statSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import { expect, onTestFinished, test } from 'vitest';
import { freePort } from '../../../src/platform/embedded/cluster.ts';
import { startServer, tempFolder } from '../../support/cli.ts';
import { DEMO } from '../../support/desk.ts';
import { META, startFakeMeta } from '../../support/fake-meta.ts';
import { startSurroundings } from '../../support/surroundings.ts';
import { until } from '../../support/wait.ts';

async function start(variables = {}) {
  const [meta, { env, api, twilio }, folder] = [await startFakeMeta(), await startSurroundings(DEMO), tempFolder()];
  onTestFinished(meta.close);
  const server = await startServer({ ...env, PUBLIC_URL: undefined, META_API_URL: meta.url, ...variables }, folder);
  meta.deskUrl = twilio.deskUrl = () => server.url;
  meta.account = { subscribed: false, status: 'CONNECTED', callback: null };
  const keys = { accessToken: META.token, appSecret: META.secret, publicUrl: server.url };
  const connect = async (more = {}) => (await api('POST /connections/meta', { ...keys, ...more })).body;
  return { meta, api, server, connect, envFile: join(folder, '.env') };
}

test('each step that fails says what to do, nothing changes until all is answered, and the desk then goes live', async () => {
  const { meta, api, server, connect, envFile } = await start();
  const refusal = async (more) => (await connect(more)).error.message;
  expect(await refusal({ accessToken: 'mistyped' })).toMatch(/error 190.*Make a new access token/);
  expect(await refusal({ appSecret: 'mistyped' })).toMatch(/app secret again/);
  expect(await refusal({ wabaId: '999000000000009' })).toMatch(/give that user both the app and the WhatsApp account/);

  const theirs = { url: 'https://other.example/hook', fields: ['messages', 'flows'] };
  meta.account = { subscribed: false, status: 'PENDING', callback: theirs };
  expect((await connect()).question).toMatchObject({ needs: 'pin' });
  expect((await connect({ pin: '000000' })).question).toEqual({ needs: 'replace', callbackUrl: theirs.url });
  expect(meta.account.subscribed).toBe(false);
  expect(await refusal({ pin: '000000', replace: true })).toMatch(/133005.*PIN/);
  const consent = { pin: META.pin, replace: true };
  expect(await refusal({ ...consent, publicUrl: 'https://nowhere.example' })).toMatch(/2200.*tunnel or proxy/);
  expect([meta.account.callback, statSync(envFile, { throwIfNoEntry: false })]).toEqual([theirs, undefined]);

  expect(await connect(consent)).toMatchObject({ number: '+1 555-010-0002' });
  expect(meta.account.callback.fields).toEqual(expect.arrayContaining(['messages', 'flows', 'account_update']));
  // Written while the desk starts again.
  expect(await meta.customer().ask('hello')).toBeTruthy();
  expect(readFileSync(envFile, 'utf8')).toContain(`META_PHONE_NUMBER_ID=${META.phoneId}`);
  expect(statSync(envFile).mode & 0o777).toBe(0o600);
  const shown = [(await api('GET /connections')).body, (await api('GET /audit')).body, server.output];
  expect(shown[0].meta).toMatchObject({ hasReceived: true });
  expect(shown[1].items.filter(({ action }) => action === 'settings.connect')).toHaveLength(1);
  expect(JSON.stringify(shown)).not.toMatch(new RegExp(`${META.token}|${META.secret}`));

  expect(server.output.stdout).not.toContain('Callback URL');

  // A tunnel's next address needs no key, and no consent.
  const publicUrl = `${server.url}/webhook/meta`;
  meta.account.callback = null;
  expect((await api('POST /connections/meta', { publicUrl })).status).toBe(200);
  await until(() => meta.account.callback?.url === publicUrl);
});

test('the desk asks for the account and the number that it cannot tell, and keeps what the environment fixes', async () => {
  const { meta, api, connect } = await start({ PUBLIC_URL: 'https://fixed.example' });
  const scopes = ['whatsapp_business_messaging', 'whatsapp_business_management'];
  const numbers = [META.phoneId, '106000000000009'].map((id) => ({ id, display_phone_number: `+${id}` }));
  meta.routes
    .set('/debug_token', ({ json }) => json(200, { data: { is_valid: true, app_id: '7', scopes } }))
    .set(`/${META.wabaId}/phone_numbers`, ({ json }) => json(200, { data: numbers }));
  expect((await connect()).question).toEqual({ needs: 'wabaId' });
  expect((await connect({ wabaId: META.wabaId })).question.numbers).toHaveLength(2);
  const { error } = await connect({ wabaId: META.wabaId, phoneNumberId: META.phoneId });
  expect([error.message, meta.account.subscribed]).toEqual([
    expect.stringMatching(/^PUBLIC_URL is set outside/),
    false,
  ]);
  expect((await api('GET /connections')).body).toMatchObject({ meta: null, fixed: ['PUBLIC_URL'] });
});

test('Meta is left as it is while .env is read-only, or holds a fault that would keep the desk closed', async () => {
  const { meta, api, connect, envFile } = await start();
  writeFileSync(envFile, '', { mode: 0o444 });
  expect((await connect()).error.message).toMatch(/cannot save its own keys/);
  expect((await api('GET /connections')).body.canChange).toBe(false);

  chmodSync(envFile, 0o644);
  writeFileSync(envFile, 'BURST_MAX_MS=soon\n');
  expect((await connect()).error.message).toMatch(/BURST_MAX_MS must be/);
  expect(meta.account).toMatchObject({ subscribed: false, callback: null });
});

test('Meta is pointed at an address that the environment has changed, with nothing to save', async () => {
  const [meta, { env, api, twilio }, port] = [await startFakeMeta(), await startSurroundings(DEMO), await freePort()];
  onTestFinished(meta.close);
  const publicUrl = `http://127.0.0.1:${port}`;
  await startServer({ ...env, ...meta.env, PORT: String(port), PUBLIC_URL: publicUrl });
  meta.deskUrl = twilio.deskUrl = () => publicUrl;
  const callbackUrl = 'https://yesterday.example/webhook/meta';
  meta.account.callback = { url: callbackUrl, fields: ['messages'] };
  const findMove = async () => (await api('GET /connections/meta/move?openedAt=https://elsewhere.example')).body.move;

  expect(await findMove()).toEqual({ callbackUrl, publicUrl });
  expect((await api('POST /connections/meta', { publicUrl, replace: true })).body.changed).toEqual([]);
  expect([meta.account.callback.url, await findMove()]).toEqual([`${publicUrl}/webhook/meta`, null]);
});

test('an address at which the console is open is offered to Meta only if Meta can reach it', async () => {
  const [meta, { env, api, twilio }] = [await startFakeMeta(), await startSurroundings(DEMO)];
  onTestFinished(meta.close);
  const folder = tempFolder();
  writeFileSync(join(folder, '.env'), 'PUBLIC_URL=https://desk.example\n');
  const server = await startServer({ ...env, ...meta.env, PUBLIC_URL: undefined }, folder);
  meta.deskUrl = twilio.deskUrl = () => server.url;
  const callbackUrl = 'https://desk.example/webhook/meta';
  meta.account.callback = { url: callbackUrl, fields: ['messages'] };
  const findMove = async (openedAt: string) =>
    (await api(`GET /connections/meta/move?${new URLSearchParams({ openedAt })}`)).body.move;

  const local = ['localhost:3000', '127.0.0.1', '[::1]', '192.168.0.7', 'desk.local', 'desk'].map(
    (host) => `https://${host}`,
  );
  for (const openedAt of [server.url, 'http://localhost:3000', 'http://today.example', ' ', ...local])
    expect([openedAt, await findMove(openedAt)]).toEqual([openedAt, null]);
  expect(await findMove('https://today.example')).toEqual({ callbackUrl, publicUrl: 'https://today.example' });
});
