import { foldedWords } from '../../language/fold.ts';

/**
 * Words that carry a question but not its topic. A small FAQ has too little text to show which these are.
 * All languages share one set, so a word that is a topic in another (the German "hat", the French "car") is left out.
 */
const FUNCTION_WORDS = [
  `a an the this that these those there here i im ive me my we our you u ur your it its they them their he she his her
   is am are r was were be been being do does did have has had can could will would shall should may might must
   s m t d ll ve re to of in on at for from with by about as into and or but if so than then some any all also just
   what whats which how want need like get got know tell please pls hi hello hey thanks thank ok okay possible able
   something anything stuff thing things`,
  `el la los las un una unos unas de del al en con por para y o que como cual es esta estan estoy hay yo me mi mis tu
   su sus se lo le les usted ustedes puedo puede pueden tengo tiene tienen quiero quisiera necesito saber hola gracias favor`,
  `os um uma da dos das na nos nas ao em com e ou qual quais sao eu meu minha seu sua voce voces posso pode podem
   tem tenho quero preciso gostaria ola oi obrigado obrigada`,
  `le une des du au aux dans sur avec pour et est sont ce cette je j l c qu il elle nous vous mon ma mes votre vos
   quel quels quelle quelles comment avez puis peux peut pouvez veux voudrais bonjour merci plait`,
  `der das den dem ein eine einen einem und oder ist sind ich sie ihr ihre wir mein meine meinen mir mich mit von zu
   auf wie welche kann konnen mochte habe haben habt gibt bitte danke hallo`,
  'gli uno di della nel sul che sono io mio mia ho avete posso vorrei voglio ciao grazie buongiorno',
  'saya aku anda kami yang ke dari dan atau ini itu untuk dengan apa apakah bagaimana bisa mau ingin tolong halo kak',
  'hai hain kya kaise mera meri mujhe aap ka ki ko mein है हैं क्या कैसे मैं मेरा मेरी मुझे आप का की के को से में और',
  'هل ما ماذا كيف في من على الى عن هو هي انا هذا هذه اريد يمكن يمكنني لديكم مرحبا شكرا',
  'я мне мой вы вас у в на с и как что ли можно могу хочу есть пожалуйста здравствуйте',
  '我 你 您 们 們 的 了 吗 嗎 呢 是 有 在 请 請 想 要 可 以 能 怎 么 麼 什 如 何 の は が を に で す ま か',
];

const functionWords = new Set(FUNCTION_WORDS.flatMap(foldedWords));

export function isFunctionWord(word: string): boolean {
  return functionWords.has(word);
}

const negations = new Set(
  foldedWords(`not no never cannot dont cant wont didnt doesnt isnt hasnt havent nunca não pas jamais nicht kein keine
    non tidak bukan jangan nahi नहीं لا لم ليس не нет 不 没 沒`),
);

export function hasNegation(words: readonly string[]): boolean {
  // Folding makes "don t" of "don't".
  return words.some((word, at) => negations.has(word) || (word === 't' && words[at - 1]?.endsWith('n')));
}

/** The distinct words that say what a text is about. */
export function topicWords(words: readonly string[]): string[] {
  return [...new Set(words)].filter((word) => !isFunctionWord(word));
}
