import { readFileSync, writeFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Page } from 'playwright-core';
import { expect, onTestFinished, test } from 'vitest';
import { parseEnvFile } from '../../src/config/env-file.ts';
import { freePort } from '../../src/platform/embedded/cluster.ts';
import { startServer, tempFolder } from '../support/cli.ts';
import { createDatabaseUrl } from '../support/database.ts';
import { META, startFakeMeta } from '../support/fake-meta.ts';
import { callTool, resultIn, startFakeModel } from '../support/fake-model.ts';
import { startWooCommerce, WOO_KEYS } from '../support/fake-woocommerce.ts';
import { PASSWORD } from '../support/staff.ts';
import { until } from '../support/wait.ts';
import { expectAccessible, openPage, PHONE, screenshots } from './support/page.ts';

const press = (page: Page, name: string) => page.getByRole('button', { name, exact: true }).click();
const see = (page: Page, text: string | RegExp) => page.getByText(text).first().waitFor({ timeout: 30_000 });

/** A new owner, in Portuguese and on a phone, who has followed the set-up link. */
async function arrive(inFile: Record<string, string> = {}, port = 0) {
  const [meta, folder] = [await startFakeMeta(), tempFolder()];
  onTestFinished(meta.close);
  const lines = Object.entries(inFile).map(([name, value]) => `${name}=${value}\n`);
  const envFile = join(folder, '.env');
  writeFileSync(envFile, lines.join(''));
  const server = await startServer(
    { DATABASE_URL: await createDatabaseUrl(), META_API_URL: meta.url, PORT: `${port}` },
    folder,
  );
  meta.deskUrl = () => server.url;
  const page = await openPage(server, { locale: 'pt-BR', viewport: PHONE });
  const [, link] = await until(() => /^ {2}https?:\/\/[^/]+(\S+)$/m.exec(server.output.stdout));
  await page.goto(link);
  await page.getByLabel('Seu nome').fill('Conceição');
  await page.getByLabel('E-mail').fill('conceicao@example.com');
  await page.getByLabel('Senha').fill(PASSWORD);
  await press(page, 'Criar conta');
  await page.getByLabel('Senha').waitFor({ state: 'detached' });
  return { meta, server, page, envFile };
}

test('an owner goes from the set-up link to a customer being answered, and is told what to do when each step at Meta fails', async () => {
  const { meta, server, page } = await arrive();
  const callback = { url: 'https://other.example/hook', fields: ['messages'] };
  meta.account = { subscribed: false, status: 'PENDING', callback };
  let button = 'Conectar';
  /** It waits for the desk's answer, so that the advice on the screen cannot be the last step's. */
  async function expectAdvice(advice: RegExp) {
    await Promise.all([page.waitForResponse((response) => response.status() >= 400), press(page, button)]);
    await page.getByRole('alert').filter({ hasText: advice }).waitFor();
  }
  async function whileRefusing(call: string, code: number, advice: string) {
    meta.refusals.set(call, code);
    await expectAdvice(new RegExp(`erro ${code}.*${advice}`));
    meta.refusals.clear();
  }
  async function whileAnswering(path: string, answer: object, advice: RegExp) {
    meta.routes.set(path, ({ json }) => json(200, answer));
    await expectAdvice(advice);
    meta.routes.clear();
  }
  const ASSIGN = 'Confira o ID da conta';

  await page.getByRole('link', { name: 'Ver como conectar' }).click();
  await page.getByLabel('Token de acesso').fill('errado');
  await page.getByLabel('Chave secreta do app').fill('errada');
  await page.getByLabel('Endereço público').fill(server.url);
  await expectAdvice(/erro 190.*Gere um novo token/);
  await page.getByLabel('Token de acesso').fill(` ${META.token} `);
  await whileAnswering('/debug_token', { unheard: 'of' }, /não respondeu.*Confira a conexão/);
  await whileAnswering('/debug_token', { data: { is_valid: true, app_id: '7' } }, /whatsapp_business.*Gere um novo/);
  await expectAdvice(/Copie de novo a chave secreta/);
  await page.getByLabel('Chave secreta do app').fill(META.secret);

  await whileRefusing(`GET /${META.wabaId}/phone_numbers`, 100, ASSIGN);
  await whileAnswering(`/${META.wabaId}/phone_numbers`, { data: [] }, /Adicione um/);
  await whileRefusing(`GET /${META.phoneId}`, 10, ASSIGN);
  await whileRefusing(`GET /${META.wabaId}/subscribed_apps`, 200, ASSIGN);
  await whileRefusing('GET /7/subscriptions', 15, 'Copie de novo a chave secreta');

  // From here on it is a person's token, which names no account and which Meta will not lengthen. Neither stops her.
  const scopes = ['whatsapp_business_messaging', 'whatsapp_business_management'];
  const token = { is_valid: true, app_id: '7', type: 'USER', expires_at: 4_000_000_000, scopes };
  meta.routes.set('/debug_token', ({ json }) => json(200, { data: token }));
  meta.refusesToLengthen = true;
  await press(page, button);
  await page.getByLabel(/^ID da conta/).fill(META.wabaId);
  await press(page, button);
  await page.getByLabel('PIN de seis dígitos').fill('000000');
  await press(page, button);
  await see(page, callback.url);
  button = 'Enviar para o Deskhand';
  await whileRefusing(`POST /${META.wabaId}/subscribed_apps`, 200, ASSIGN);
  await expectAdvice(/erro 133005.*Se o número já tem um PIN/);
  await expectAccessible(page);
  await screenshots(page, 'connections');
  await page.getByLabel('PIN de seis dígitos').fill(META.pin);
  await whileRefusing('POST /7/subscriptions', 2200, 'túnel');
  expect(meta.account.callback).toBe(callback);
  await press(page, button);

  await see(page, 'Agora escreva para +1 555-010-0002');
  expect(await meta.customer().ask('oi, bom dia')).toBeTruthy();
  await see(page, 'Chegou uma mensagem');

  button = 'Criar este modelo';
  await whileRefusing(`GET /${META.wabaId}/message_templates`, 200, 'tente de novo');
  await whileRefusing(`POST /${META.wabaId}/message_templates`, 100, 'tente de novo');
  await press(page, button);
  await see(page, 'está analisando o modelo');
  Object.assign(meta.templates[0], { status: 'REJECTED', rejected_reason: 'INVALID_FORMAT' });
  await page.reload();
  await see(page, 'O motivo informado é: INVALID_FORMAT');
  await see(page, 'editá-lo ou recorrer');
  Object.assign(meta.templates[0], { status: 'APPROVED' });
  await page.reload();
  await see(page, 'Há um modelo escolhido');
  meta.templates.length = 0;
  await page.reload();
  await see(page, 'O modelo escolhido não pode ser enviado');
  await screenshots(page, 'connections-template-gone');
});

test('one press points Meta at the desk’s new address, and a model and a shop are connected', async () => {
  const [yesterday, port] = ['https://yesterday.example', await freePort()];
  const { meta, server, page } = await arrive(
    {
      META_ACCESS_TOKEN: META.token,
      META_APP_SECRET: META.secret,
      META_VERIFY_TOKEN: META.verifyToken,
      META_PHONE_NUMBER_ID: META.phoneId,
      META_WABA_ID: META.wabaId,
      PUBLIC_URL: `http://127.0.0.1:${port}`,
    },
    port,
  );
  const [model, shop] = await Promise.all([startFakeModel(), startWooCommerce([])]);
  onTestFinished(model.close);
  meta.account.callback = { url: `${yesterday}/webhook/meta`, fields: ['messages'] };
  await page.goto('/settings/connections');
  await see(page, yesterday);
  await screenshots(page, 'connections-moved');
  await press(page, 'Apontar a Meta para o novo endereço');
  await see(page, 'Agora escreva para');
  expect(meta.account.callback.url).toBe(`${server.url}/webhook/meta`);

  model.behave = () => ({ output: { reply: 'yes' } });
  await press(page, 'Informar chaves: Modelo de IA');
  await page.getByLabel('Endereço do servidor').fill(model.url);
  await page.getByLabel('Chave de API').fill('chave-do-modelo');
  await press(page, 'Testar e salvar');
  await see(page, 'parece fraco demais');
  await expectAccessible(page);
  await screenshots(page, 'connections-weak-model');
  model.behave = (request) => (request.tools && !resultIn(request) ? callTool('find_order', {}) : undefined);
  await press(page, 'Testar e salvar');
  await see(page, /várias réplicas.*OPENAI_API_KEY/);
  expect(await meta.customer().ask('vocês entregam no sábado?')).toBe('Re: vocês entregam no sábado?');

  await press(page, 'Informar chaves: WooCommerce');
  await page.getByLabel('Endereço da loja').fill(shop.url);
  await page.getByLabel('Consumer key').fill(WOO_KEYS.TOOL_WOOCOMMERCE_KEY);
  await page.getByLabel('Consumer secret').fill(WOO_KEYS.TOOL_WOOCOMMERCE_SECRET);
  await press(page, 'Testar e salvar');
  await see(page, /várias réplicas.*TOOL_WOOCOMMERCE_KEY/);
  await press(page, 'Salvar ferramentas');
  await page.getByRole('dialog').waitFor({ state: 'detached' });
  await screenshots(page, 'connections-done');
  const { tools } = await page.evaluate(async () => (await fetch('/api/v1/settings')).json());
  expect(tools[0].url).toBe(shop.url);

  await page.goto('/settings/tools');
  await page
    .getByRole('button', { name: /WooCommerce$/ })
    .first()
    .click();
  await page.getByLabel('Endereço da loja').fill('outra.example');
  await see(page, `As chaves da loja são de ${shop.url}`);
  await screenshots(page, 'shop-other-address');
});

test('a key is never sent to an address that a colleague has saved while its form was open', async () => {
  const [mine, theirs] = await Promise.all([startFakeModel(), startFakeModel()]);
  onTestFinished(mine.close);
  onTestFinished(theirs.close);
  const { page, envFile } = await arrive({ OPENAI_BASE_URL: mine.url, OPENAI_API_KEY: 'chave-antiga' });
  await page.goto('/settings/connections');
  await press(page, 'Trocar chaves: Modelo de IA');
  await page.getByLabel('Chave de API').fill('minha-chave');

  const startedAt = async () => (await (await page.request.get('/api/v1/connections')).json()).startedAt;
  const put = (data: object) => page.request.put('/api/v1/connections/model', { data });
  const before = await startedAt();
  const values = { OPENAI_BASE_URL: theirs.url, OPENAI_API_KEY: 'chave-do-colega' };
  const request = { values, anyway: true, was: { OPENAI_BASE_URL: mine.url } };
  expect((await put(request)).status()).toBe(200);
  await until(async () => (await startedAt().catch(() => before)) !== before, 30_000);
  expect((await put(request)).status()).toBe(409);

  theirs.behave = (asked) => (asked.tools && !resultIn(asked) ? callTool('find_order', {}) : undefined);
  await press(page, 'Testar e salvar');
  await page.getByRole('heading', { name: 'Endereço do servidor' }).waitFor();
  await screenshots(page, 'connections-clash');
  await press(page, 'Manter a outra');
  await see(page, 'Salvo');
  expect(parseEnvFile(readFileSync(envFile))).toEqual(values);
});
