import { expect, it } from 'vitest';
import { detectLanguage, nextLanguage } from '../../src/language/detect.ts';

it.each([
  ['where is my order', 'en'],
  ['¿dónde está mi pedido?', 'es'],
  ['cade meu pedido', 'pt'],
  ['où est ma commande', 'fr'],
  ['wo ist meine Bestellung', 'de'],
  ["dov'è il mio ordine", 'it'],
  ['मेरा order कहाँ है', 'hi'],
  ['mera order kab aayega', 'hi-Latn'],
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

const rows = (text: string) => text.split(/\s*[|\n]\s*/);

it('names, places, addresses and products set no language and change none', () => {
  const texts =
    rows(`Las Vegas | las palmas | Buenos Aires | buenos aires | RIO DE JANEIRO | São João del Rei | El Paso, TX
    Maria da Conceição dos Santos | juan de la cruz | Ursula von der Leyen | Calle de los Ángeles 14, La Paz | rua das flores 12
    12 rue de la Paix | Müllerstraße 5, Köln | La Vie Est Belle | acqua di gio | Just Do It | Dove | Dale | SIM | iPhone 15 Pro Max
    Çağla Yıldız | Łódź | Иван Петрович Сидоров | the north face | pan de muerto`);
  for (const current of [undefined, 'en', 'id'] as const) {
    expect(texts.filter((text) => nextLanguage(text, current, 'en') !== current)).toEqual([]);
  }
});

it('a borrowed word, or a name in another script, does not overturn a language', () => {
  const texts = rows(
    'ok thanks | thank you very much | merci | ciao | no | yes please | محمد علي | राहुल शर्मा | 北京市朝阳区建国路88号',
  );
  expect(texts.filter((text) => nextLanguage(text, 'pt', 'en') !== 'pt')).toEqual([]);
  expect(nextLanguage('Please send it to Avenida de las Américas, Ciudad de México', 'en', 'en')).toBe('en');
});

it.each([
  ['Sorry, can we do this in English?', 'en'],
  ['My parcel never came', 'en'],
  ['Hola, todavía no me llega el paquete', 'es'],
  ['comprei ontem e nao chegou', 'pt'],
  ["Je n'ai pas reçu mon colis", 'fr'],
  ['Mein Paket ist leider kaputt', 'de'],
  ['Il pacco non è ancora arrivato', 'it'],
  ['bhai refund abhi tak nahi mila', 'hi-Latn'],
  ['मेरा पार्सल अभी तक नहीं आया', 'hi'],
  ['paket saya belum datang', 'id'],
  ['متى يصل طلبي', 'ar'],
  ['我的包裹还没到', 'zh'],
] as const)('a sentence changes the language: "%s"', (text, language) => {
  expect(nextLanguage(text, undefined, 'en')).toBe(language);
  expect(nextLanguage(text, language === 'en' ? 'es' : 'en', 'en')).toBe(language);
});

it('a language with no notices gets the desk’s own', () => {
  const texts = rows(`Ürünü iade etmek istiyorum, kargo ücreti ne kadar? | Ik heb mijn pakket nog niet ontvangen
    Gdzie jest moja paczka? | Hej, jag har inte fått mitt paket | Nasaan na po ang order ko | Bună ziua, unde este comanda mea?
    Đơn hàng của tôi ở đâu | Где моя посылка? | माझी ऑर्डर कुठे आहे | میرا آرڈر کہاں ہے | 注文はどこですか | Missä tilaukseni on?`);
  for (const current of [undefined, 'de'] as const) {
    expect(texts.filter((text) => nextLanguage(text, current, 'en') !== undefined)).toEqual([]);
  }
});

it('a greeting changes the language, unless everyone uses it', () => {
  expect(rows('buenas | hello | hi | menu').map((text) => nextLanguage(text, 'fr', 'en'))).toEqual([
    'es',
    'fr',
    'fr',
    'fr',
  ]);
});

it('a first greeting or opt-out is enough to go by', () => {
  expect(rows('Hola | Bom dia | Guten Tag | BAJA | STOP').map((text) => nextLanguage(text, undefined, 'en'))).toEqual([
    'es',
    'pt',
    'de',
    'es',
    undefined,
  ]);
});

it('leaving the desk’s language takes more evidence than keeping it', () => {
  const sloppy = rows('ola info de brakets xfa | ola | ola precio de los brakets');
  expect(sloppy.filter((text) => (nextLanguage(text, undefined, 'es') ?? 'es') !== 'es')).toEqual([]);
  const portuguese = rows('Olá | oi, quanto custa o aparelho? | cadê meu pedido');
  expect(portuguese.filter((text) => nextLanguage(text, undefined, 'es') !== 'pt')).toEqual([]);
  expect(nextLanguage('preciso de aparelho', undefined, 'es')).toBeUndefined();
  expect(nextLanguage('preciso de aparelho', undefined, 'en')).toBe('pt');
});
