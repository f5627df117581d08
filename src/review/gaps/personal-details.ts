import { ASKS } from '../../language/fold.ts';
import { REMOVED } from './removed.ts';

const NAME = String.raw`\p{Lu}[\p{L}'’-]+(?: \p{Lu}[\p{L}'’-]+){0,2}`;
const STREET = 'Street|St|Road|Rd|Avenue|Ave|Lane|Ln|Drive|Dr|Way|Close|Court|Place|Square|Terrace|Boulevard|Blvd';
const STREET_FIRST = '[Cc]alle|[Aa]venida|[Rr]ua|[Rr]ue|Via|Viale|[Pp]iazza|Jalan|Jl\\.';
const TOWN = `(?:, ${NAME})?`;

/** Prices, sizes, times and dates are what an answer is made of, so short numbers stay. */
const DETAILS = [
  /[\p{L}\p{N}._%+-]{1,64}@[\p{L}\p{N}-]+(?:\.[\p{L}\p{N}-]+)+/gu,
  /\b[A-Z]{1,2}\d[A-Z\d]? \d[A-Z]{2}\b/g,
  // A link with a query or a long number is most likely one customer's own.
  /https?:\/\/\S{0,300}?(?:\?\S|\d{4})(?:\S*[^\s.,)])?/g,
  new RegExp(String.raw`\b(?:(?:Flat|Apt\.?|Unit) \w+,? )?\d{1,5}[a-zA-Z]?,? ${NAME} (?:${STREET})\b${TOWN}`, 'gu'),
  /\b\d{1,5}[a-z]? (?:\p{L}+ ){1,2}(?:street|road|avenue|lane)\b/giu,
  new RegExp(String.raw`\b(?:\d{1,4},? )?(?:${STREET_FIRST}) (?:d\p{L}{1,4} |la )*${NAME}(?:,? \d{1,5})?${TOWN}`, 'gu'),
  /\p{Lu}\p{L}{1,30}(?:straße|strasse|str\.|weg|platz) \d{1,4}[a-z]?/gu,
  /\b[A-Z]{2}\d{2}(?: ?[A-Z\d]{4}){3,7}(?: ?\d{1,3})?\b/g,
  /#[A-Z-]*\d[\w-]{2,}/gi,
  /\b(?=[\w-]{0,30}\d{4})[A-Z][A-Z\d]*(?:-[A-Z\d]+)*\b|\b\d+[A-Z]+\d{3}[A-Z\d]*\b/gi,
  /(?<=\b(?:order|pedido|commande|bestellung|ordine|invoice|ticket|booking|ref|reference|account|ending(?: in)?)(?: (?:number|no\.?|id))?(?: is|:)? )[A-Z-]*\d{3,}\b/giu,
];

const LONG_NUMBER = /(?<![\p{Sc}\p{Nd}.,])[+(]?\p{Nd}(?:[ ().-]{0,2}\p{Nd}){4,}/gu;
const NOT_PERSONAL = /^(?:\d{4}-\d\d-\d\d|\d\d?\.\d\d?\.\d{4}|\d{1,4}(?:\.\d\d)?(?:-\d{1,4}(?:\.\d\d)?)?)$/;
const SHORTEST_PHONE = 7;

const INTRODUCED = new RegExp(
  String.raw`(?<=\b(?:[Mm]y name is|I am|I['’]m|[Mm]e llamo|Mrs?\.?|Ms\.?|Miss|Dr\.?|Sra?\.?|Herrn?|Frau) )${NAME}`,
  'gu',
);

function isPersonalNumber(number: string): boolean {
  const digits = number.replace(/\P{Nd}/gu, '').length;
  return !NOT_PERSONAL.test(number) || (digits >= SHORTEST_PHONE && /^\d{3}-\d{4}$/.test(number));
}

/** Only as a name is written, with its capital, so that a customer called Will does not cost the answer its verbs. */
function withoutNames(text: string, names: string[]): string {
  const words = new Set(names.flatMap((name) => name.toLowerCase().match(/[\p{L}\p{M}]{2,}/gu) ?? []));
  return text.replace(/[\p{Lu}\p{Lo}][\p{L}\p{M}]+/gu, (word) => (words.has(word.toLowerCase()) ? REMOVED : word));
}

/** Marks out the given people's names, and what looks like a name, number, email, order id or address. */
export function removePersonalDetails(text: string, names: string[]): string {
  const marked = DETAILS.reduce((rest, pattern) => rest.replace(pattern, REMOVED), text)
    .replace(LONG_NUMBER, (number) => (isPersonalNumber(number) ? REMOVED : number))
    .replace(INTRODUCED, REMOVED);
  return withoutNames(marked, names).replace(/\[removed\](?:,? \[removed\])+/g, REMOVED);
}

const SENTENCE_END = /(?<=[.!?؟])(?<!\b(?:Mrs?|Ms|Dr|Sra?|[Nn]o)\.)\s+|(?<=[。！？])|\n/;
const CLAUSE_END = /(?<=[,;:،，])\s+|\s[-–—]\s/;

/**
 * A question for everyone to read. A sentence that gave details goes whole, since "I am, my number is." helps nobody.
 * The question itself loses only its clauses that gave them, or else only the details: "Where is order?"
 */
export function withoutPersonalSentences(text: string, names: string[]): string {
  const isGeneral = (words: string): boolean => !words.includes(REMOVED);
  const sentences = removePersonalDetails(text, names).split(SENTENCE_END).filter(Boolean);
  const kept = sentences.filter((sentence) => isGeneral(sentence) || ASKS.test(sentence));
  const general = (kept.length > 0 ? kept : sentences).map((sentence) => {
    if (isGeneral(sentence)) return sentence;
    const clauses = sentence.split(CLAUSE_END);
    const rest = clauses.filter((clause) => isGeneral(clause) || ASKS.test(clause));
    return (rest.length > 0 ? rest : clauses).join(' ').replaceAll(REMOVED, '');
  });
  return general
    .join(' ')
    .replace(/\s+/g, ' ')
    .replace(/ ([,.?!])/g, '$1')
    .replace(/[,;: ]+$/, '')
    .trim();
}

const GREETING = new RegExp(
  String.raw`^(?:Hi|Hello|Hey|Dear|Good (?:morning|afternoon|evening)|Hola|Olá|Bonjour|Hallo|Ciao|Halo)(?:,? (?!(?:Yes|No)\b)(?:there|${NAME}))? ?[,.!:]\s*`,
  'u',
);
const SELF_INTRODUCTION = new RegExp(String.raw`^(?:${NAME} here|(?:This is|I['’]m|I am) ${NAME})[,.!]\s*`, 'u');
const SIGNATURE = new RegExp(String.raw`\s(?:(?:Kind r|Best r|R)egards|Best|Cheers|Thanks),\s+${NAME}\.?$`, 'u');

/** A message without its "Hi Tom, Maya here." and "Regards, Maya". */
export function withoutCourtesies(message: string, names: string[]): string {
  // "Not here, sorry" has the shape of an introduction, so only a known name makes one.
  const unlessNamed = (words: string): string => (withoutNames(words, names) === words ? words : '');
  const text = message.trim().replace(GREETING, '').replace(SELF_INTRODUCTION, unlessNamed).replace(SIGNATURE, '');
  return text === message.trim() ? text : text.charAt(0).toUpperCase() + text.slice(1);
}
