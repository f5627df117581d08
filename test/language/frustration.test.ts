import { expect, it } from 'vitest';
import { soundsFrustrated } from '../../src/language/frustration.ts';

it.each([
  'This is USELESS',
  'you don’t understand',
  'I already told you',
  "I've already told you",
  'no me entiendes',
  'você não entende',
  'tu ne comprends rien',
  'du verstehst mich nicht',
  'non capisci',
  'kya bakwas hai',
  'gak nyambung',
  'أنت لا تفهم',
  '你根本听不懂',
  '🤬',
])('hears frustration in "%s"', (text) => expect(soundsFrustrated(text)).toBe(true));

it.each([
  "I don't understand the size chart",
  'my order is late',
  'the zip broke',
  'stupid question, but do you ship abroad?',
  'no entiendo la factura',
  '有垃圾袋吗',
  '',
])('hears none in "%s"', (text) => expect(soundsFrustrated(text)).toBe(false));
