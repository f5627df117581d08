import { expect, test } from 'vitest';
import { checkNumbers } from '../../../src/review/model-reading/check-numbers.ts';
import { readWithModel } from '../../../src/review/model-reading/read-with-model.ts';
import { pdf } from '../../knowledge/import/fixtures.ts';
import { startDesk } from '../../support/desk.ts';
import { apiError } from '../../support/fake-model.ts';

const MENU = pdf([[['Soup 7,50'], ['Stew 14'], ['Pie 22']]]);
const PHOTO = Buffer.from('\xff\xd8\xff\xe0 a photo', 'latin1');
const SOUP = { title: 'Soup', body: 'Soup: 7.50', page: 1 };
const STEW = { title: 'Stew', body: 'Stew: 140', page: 1 };

test('a model’s reading is checked against the text layer, and changes nothing until it is imported', async () => {
  const { desk, model } = await startDesk();
  const sent: string[] = [];
  model.behave = ({ messages }) => {
    sent.push(JSON.stringify(messages));
    return { message: { content: JSON.stringify({ articles: [SOUP, STEW] }) } };
  };
  const read = (file: Buffer) => readWithModel(desk.models, file, new AbortController().signal);

  const reading = await read(MENU);
  expect(sent[0]).toContain(`data:application/pdf;base64,${MENU.toString('base64')}`);
  expect(await desk.database.prisma.article.count()).toBe(0);
  const [outcome] = await desk.importer.fromUpload('menu.pdf', Buffer.from(JSON.stringify(reading)));
  expect(outcome).toMatchObject({ source: 'menu.pdf', added: 2 });
  expect(outcome.doubts).toMatchObject([
    { article: { title: 'Stew' }, page: 1, reasons: [expect.stringContaining('140')] },
    { article: null, page: 1, reasons: [expect.stringContaining('14; 22')] },
  ]);
  expect(sent).toHaveLength(1);

  expect((await read(PHOTO)).readByModel.map(({ doubts }) => doubts[0].sign)).toEqual(['unverified', 'unverified']);
  await expect(read(Buffer.from('question,answer'))).rejects.toThrow('A model can read a PDF');
  expect(sent).toHaveLength(2);
  model.behave = () => apiError(400, { message: 'This model does not take images.' });
  await expect(read(PHOTO)).rejects.toThrow('The model could not read it.');
});

test('a scanned page among printed ones confirms nothing', () => {
  const { readByModel } = checkNumbers([SOUP, { ...SOUP, page: 2 }], ['Soup 7,50', '']);
  expect(readByModel.map(({ doubts }) => doubts.map(({ sign }) => sign))).toEqual([[], ['unverified']]);
});
