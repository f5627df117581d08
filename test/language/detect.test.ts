import { expect, it } from 'vitest';
import { detectLanguage } from '../../src/language/detect.ts';

it.each([
  ['where is my order', 'en'],
  ['¿dónde está mi pedido?', 'es'],
  ['cade meu pedido', 'pt'],
  ['où est ma commande', 'fr'],
  ['wo ist meine Bestellung', 'de'],
  ["dov'è il mio ordine", 'it'],
  ['मेरा order कहाँ है', 'hi'],
  ['mera order kab aayega', 'hi'],
  ['pesanan saya di mana', 'id'],
  ['أين طلبي', 'ar'],
  ['我的iPhone在哪里', 'zh'],
  ['what does 你好 mean on this shirt', 'en'],
])('reads "%s" as %s', (text, language) => {
  expect(detectLanguage(text)).toBe(language);
});

it.each([
  '',
  'ok',
  'no',
  '12345',
  '👍',
  'AB-1234',
  '注文はどこですか',
  'где мой заказ',
  'سفارش من کجاست',
  'jo@example.com',
  'https://example.com/de/die',
])('does not guess at "%s"', (text) => expect(detectLanguage(text)).toBeUndefined());
