import { expect, test } from 'vitest';
import { systemLineOf } from '../../src/conversation/log/system-lines.ts';
import { translate } from '../../src/platform/texts/translate.ts';
import { failureOf } from '../../src/whatsapp/twilio/progress.ts';
import { startPushingDesk } from '../inbox/push/support.ts';
import { startDesk } from '../support/desk.ts';
import { signedIn } from '../support/staff.ts';

const PT = { 'accept-language': 'pt-BR' };
const ES = { 'accept-language': 'fr, en;q=0.5, es-MX;q=0.8' };

test('errors, faults in a form, imports and labels are in the language asked for, and in English with none', async () => {
  const { desk } = await startDesk();
  const { api } = await signedIn(desk, 'Rui', 'admin');
  const refusal = async (...request: Parameters<typeof api>) => (await api(...request)).body.error.message;

  const missing = `POST /conversations/${crypto.randomUUID()}/claim`;
  expect(await refusal(missing, {})).toBe('There is no such conversation.');
  expect(await refusal(missing, {}, PT)).toBe('Esta conversa não existe.');
  expect(await refusal(missing, {}, ES)).toBe('Esta conversación no existe.');

  const settings = { timeZone: 'Sampa', savedReplies: [{ shortcut: '', text: 'Oi' }] };
  expect(await refusal('PATCH /settings', settings)).toMatch(
    /^timeZone: must be .*; savedReplies.0.shortcut: must not be empty/,
  );
  expect(await refusal('PATCH /settings', settings, PT)).toBe(
    'Fuso horário: deve ser um fuso como America/Sao_Paulo; Respostas prontas › 1 › Atalho: não pode ficar em branco',
  );

  const upload = 'POST /knowledge/import/file?dryRun=true&name=';
  expect(await refusal(`${upload}faq.rtf`, Buffer.from('{\\rtf1 Oi}'), PT)).toBe(
    'É um documento RTF. Salve como .docx.',
  );
  const { body } = await api(`${upload}faq.csv`, Buffer.from('pergunta,resposta\nAbre?,Sim\nFecha?,'), PT);
  expect(body.items[0].notes).toEqual(['Números das linhas deixadas de fora por falta de pergunta ou de resposta: 3.']);

  const { items } = (await api('GET /actions', undefined, PT)).body;
  expect(items.at(-1)).toMatchObject({ label: 'Traduzir', choices: expect.arrayContaining(['Inglês']) });
});

test('each reader has the transcript in their language, whoever caused its lines and whichever release stored them', async () => {
  const { desk, customer, conversationOf } = await startDesk();
  const { pool } = desk.database;
  const ana = customer();
  await ana.ask('a human please');
  const path = `/conversations/${(await conversationOf(ana)).id}`;
  const { api } = await signedIn(desk, "Rui {d'Ávila} Neto");
  await api(`POST ${path}/claim`, {}, ES);
  await api(`PATCH ${path}`, { priority: 'high' });
  const { code, cause } = failureOf(99_999);
  await pool.query("UPDATE messages SET error_code = $1, error = $2 WHERE author = 'bot'", [code, String(cause)]);
  const read = async (headers = {}) =>
    (await api(`GET ${path}/messages`, undefined, headers)).body.items.map(({ text, error }) => error ?? text);

  expect(await read()).toEqual([
    'a human please',
    'Twilio could not deliver the message (error 99999).',
    'The customer asked for a person',
    "Rui {d'Ávila} Neto took the conversation",
    "Rui {d'Ávila} Neto set the priority to high",
  ]);
  const inPortuguese = [
    'a human please',
    'A Twilio não conseguiu entregar a mensagem (erro 99999).',
    expect.stringMatching(/^O cliente pediu/),
    "Rui {d'Ávila} Neto assumiu a conversa",
    "Rui {d'Ávila} Neto mudou a prioridade para alta",
  ];
  expect(await read(PT)).toEqual(inPortuguese);
  await pool.query('UPDATE messages SET description = NULL');
  expect(await read(PT)).toEqual(inPortuguese);
});

test.each([
  ['snoozed', 'Rui snoozed it until 2027-01-31 09:30', 'Rui adiou até 31/01/2027, 09:30'],
  ['transferred', 'Rui transferred it to Eva took over', 'Rui transferiu para Eva took over'],
  ['edited', 'The customer edited “a {b}\nc”', 'O cliente editou “a {b}\nc”'],
  ['changed', 'User A changed {from} 1 to 2 ##3', 'User A changed {from} 1 to 2 ##3'],
  ['claimed', 'Eva took the conversation', 'Eva took the conversation'],
])('an earlier release’s %s line is translated or left whole', (kind, text, expected) => {
  expect(translate(systemLineOf({ kind, text, staffName: 'Rui', description: null }), 'pt-BR')).toBe(expected);
});

test('a push is in the language that its reader chose, or else in their browser’s', async () => {
  const { subscribed, waiting, prisma, drain } = await startPushingDesk();
  const [kim, lee] = await Promise.all([subscribed('Kim'), subscribed('Lee')]);
  for (const { api, phone } of [kim, lee]) await api('PUT /push/subscription', phone.subscription, PT);
  await prisma.user.update({ where: { id: lee.id }, data: { locale: 'es' } });
  await waiting('Maya');
  await drain();
  expect(await kim.phone.waitFor(1)).toMatchObject({
    title: 'Maya está esperando',
    body: expect.stringMatching(/^O cliente/),
  });
  expect(await lee.phone.waitFor(1)).toMatchObject({ body: expect.stringMatching(/^El cliente/) });
});
