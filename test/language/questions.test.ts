import fc from 'fast-check';
import { expect, test } from 'vitest';
import { splitQuestions } from '../../src/language/questions.ts';
import { SEEDED } from '../support/seed.ts';

test.for([
  ['onde fica a loja? aceita pix', ['onde fica a loja?', 'aceita pix']],
  ['Quanto custa o frete e vocês têm estacionamento?', ['Quanto custa o frete', 'e vocês têm estacionamento?']],
  ['oi, qual o horario, onde fica e tbm aceita pix', ['oi, qual o horario', 'onde fica', 'e tbm aceita pix']],
  ['onde fica a loja\ntem estacionamento', ['onde fica a loja', 'tem estacionamento']],
  ['frete? prazo?? obrigada', ['frete?', 'prazo??']],
  ['hi how much is postage and do you ship to Norway', ['hi how much is postage', 'and do you ship to Norway']],
  ['My tent leaks. Can I return it? Is it free', ['My tent leaks. Can I return it?', 'Is it free']],
  ['¿dónde están y aceptan tarjeta?', ['¿dónde están', 'y aceptan tarjeta?']],
  ['wann habt ihr offen und gibt es Parkplätze', ['wann habt ihr offen', 'und gibt es Parkplätze']],
  ['请问运费多少，还有怎么退货', ['请问运费多少', '还有怎么退货']],
] as const)('%j is several questions', ([text, questions]) => {
  expect(splitQuestions(text)).toEqual(questions);
});

test.for([
  'comprei uma blusa e tem um furo, posso trocar?',
  'qual o prazo para Santos e Guarujá',
  'how much is postage? I live in Leeds',
  'When I order, do you send a receipt?',
  'can I return the jacket, which is too small',
  'do you sell salt and pepper',
  'my parcel\nis late\nsince Monday',
  'is this in stock https://shop.example/p?id=3',
])('%j is one question', (text) => {
  expect(splitQuestions(text)).toEqual([text]);
});

test('no word that is not small talk is lost or moved', () => {
  const word = fc.constantFrom(...'qual frete e tem , ? ？ . \n pix do you outra coisa 还有 请问'.split(' '));
  const content = (text: string) => text.match(/qual|frete|tem|pix|coisa|请问/g) ?? [];
  fc.assert(
    fc.property(fc.array(word, { maxLength: 30, size: 'max' }), (words) => {
      expect(content(splitQuestions(words.join(' ')).join(' '))).toEqual(content(words.join(' ')));
    }),
    SEEDED,
  );
});
