import { expect, it } from 'vitest';
import { readSmallTalk } from '../../src/language/small-talk.ts';

it.each([
  [
    'greeting',
    ['hi there!', 'Heyyy', '👋', 'hola, buenos días', 'Guten Tag', 'السلام عليكم', '你好', 'ciao', 'halo kak'],
  ],
  ['thanks', ['ok thanks a lot', 'merciii', 'muito obrigada', 'बहुत धन्यवाद', '好的谢谢', '🙏', 'thanks 👍']],
  ['goodbye', ['thanks, bye', 'hasta luego', 'Tschüss', '再见', 'ok bye']],
  ['yes', ['ok', '👍', '👍🏽', 'sí, por favor', 'yes thanks', '*yes*', 'ja bitte', 'haan ji', 'نعم', 'yesss']],
  ['no', ['no thanks', 'non merci', 'não', '不用了', 'nahi', '👎', 'ok no', 'noooo']],
])('reads a whole message as %s', (kind, texts) => {
  for (const text of texts) expect.soft(readSmallTalk(text)?.kind, text).toBe(kind);
});

it.each([
  'hi, where is my order',
  'yes but change the size',
  'yes no',
  'ok?',
  'please',
  '',
  '?',
  '5',
  '😡',
  'ok 👎',
  'haha',
  'ha ha',
])('does not take "%s" for small talk', (text) => expect(readSmallTalk(text)).toBeUndefined());

it('names the language only when the words tell it', () => {
  expect(readSmallTalk('ok gracias')).toEqual({ kind: 'thanks', language: 'es' });
  expect(readSmallTalk('no grazie')).toEqual({ kind: 'no', language: 'it' });
  expect(readSmallTalk('no')).toEqual({ kind: 'no' });
  expect(readSmallTalk('ok')).toEqual({ kind: 'yes' });
});

it.each([
  'ah ok gracias lo checo',
  "thanks, I'll have a look",
  'valeu, vou ver aqui',
  'merci, je vais regarder ça',
  'danke, ich schaue mal',
  'grazie, ci penso',
  'makasih kak, nanti saya cek',
  'شكرا سأجرب',
  'धन्यवाद, मैं देखता हूँ',
  'shukriya, check karta hu',
  '好的谢谢，我看看',
])('reads thanks with a passing remark as thanks: "%s"', (text) => expect(readSmallTalk(text)?.kind).toBe('thanks'));

it.each([
  'gracias, lo checo?',
  'lo checo',
  "yes thanks I'll check",
  "thanks, I'll try but it is broken",
  'gracias, y el precio',
])('a remark with a question, a need, or a yes, or without thanks, is not small talk: "%s"', (text) =>
  expect(readSmallTalk(text)).toBeUndefined(),
);
