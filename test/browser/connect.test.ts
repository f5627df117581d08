import { expect, onTestFinished, test } from 'vitest';
import { startServer } from '../support/cli.ts';
import { createDatabaseUrl } from '../support/database.ts';
import { META, startFakeMeta } from '../support/fake-meta.ts';
import { PASSWORD } from '../support/staff.ts';
import { until } from '../support/wait.ts';
import { expectAccessible, openPage, PHONE, screenshots } from './support/page.ts';

test('an owner goes in Portuguese, on a phone, from the set-up link to a customer being answered through Meta', async () => {
  const meta = await startFakeMeta();
  onTestFinished(meta.close);
  const server = await startServer({ DATABASE_URL: await createDatabaseUrl(), META_API_URL: meta.url });
  meta.deskUrl = () => server.url;
  const callback = { url: 'https://other.example/hook', fields: ['messages'] };
  meta.account = { subscribed: false, status: 'PENDING', callback };
  const page = await openPage(server, { locale: 'pt-BR', viewport: PHONE });
  const press = (name: string) => page.getByRole('button', { name, exact: true }).click();
  const see = (text: string) => page.getByText(text).first().waitFor();

  await page.goto((await until(() => /^ {2}(http\S+)$/m.exec(server.output.stdout)))[1]);
  await page.getByLabel('Seu nome').fill('Conceição');
  await page.getByLabel('E-mail').fill('conceicao@example.com');
  await page.getByLabel('Senha').fill(PASSWORD);
  await press('Criar conta');
  await page.getByRole('link', { name: 'Ver como conectar' }).click();

  await page.getByLabel('Token de acesso').fill('errado');
  await page.getByLabel('Chave secreta do app').fill('errada');
  await page.getByLabel('Endereço público').fill(server.url);
  await press('Conectar');
  await see('Gere um novo token');
  await page.getByLabel('Token de acesso').fill(` ${META.token} `);
  await press('Conectar');
  await see('Copie de novo a chave secreta');
  await page.getByLabel('Chave secreta do app').fill(META.secret);
  await press('Conectar');
  await page.getByLabel('PIN de seis dígitos').fill('000000');
  await press('Conectar');
  await see(callback.url);
  await press('Enviar para o Deskhand');
  await see('Se o número já tem um PIN');
  await expectAccessible(page);
  await screenshots(page, 'connections');
  await page.getByLabel('PIN de seis dígitos').fill(META.pin);
  await press('Enviar para o Deskhand');

  await see('Agora escreva para +1 555-010-0002');
  expect(await meta.customer().ask('oi, bom dia')).toBeTruthy();
  await see('Chegou uma mensagem');
});
