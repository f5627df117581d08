import { expect, test } from 'vitest';
import { read } from '../../../src/knowledge/import/read.ts';

const readText = (name: string, content: string) => read({ name, bytes: Buffer.from(content) });

test('a sheet gives questions to ask, a topic, a file and a pin, and such a row needs no answer', async () => {
  const { drafts, notes } = await readText(
    'faq.csv',
    `Título;Resposta;Perguntas a fazer;Assunto;Arquivo;Fixado
     Marcar consulta;;Seu nome? | Qual dia?;Agenda;;sim
     Horário;Das 9 às 18.;;Geral;foto.jpg;não
     Preços;;;;https://shop.example/preços.pdf;`,
  );
  expect(drafts).toEqual([
    {
      title: 'Marcar consulta',
      body: '',
      questions: [],
      ask: ['Seu nome?', 'Qual dia?'],
      handTo: 'Agenda',
      pinned: true,
    },
    { title: 'Horário', body: 'Das 9 às 18.', questions: [] },
    { title: 'Preços', body: '', questions: [], file: 'https://shop.example/pre%C3%A7os.pdf' },
  ]);
  expect(notes.join()).toBe('Files left out for lack of a web address, in: 3.');
});

test('a line says only the fields that it names, and too many questions are refused by name', async () => {
  const line = { title: 'Repairs', ask: ['Where?'], handTo: null };
  expect((await readText('kb.jsonl', JSON.stringify(line))).drafts).toEqual([{ ...line, body: '', questions: [] }]);
  const ask = Array.from({ length: 11 }, (_, at) => `Question ${at}?`);
  await expect(readText('kb.jsonl', JSON.stringify({ ...line, ask }))).rejects.toThrow('“Repairs” may ask at most 10');
});
