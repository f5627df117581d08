import { createWording, type Wording } from './wording.ts';

/** A plain string is shown as it is in every language: a name, or the words of another service. */
export type Words = string | Text;

/** What a text is made of, as plain data, to store it or to send it to another process. */
export type Description =
  | string
  | { source: string; values?: Record<string, number | Description> }
  | { parts: Description[]; separator: string }
  | { english: Description; translated: Description }
  | { forPrograms: Description; forPeople: Description };

export const ENGLISH: Wording = createWording('en', {});

/** English too, for a reader who has chosen no language: a script, the model, the log or the command line. */
const FOR_PROGRAMS: Wording = createWording('en', {});

function wordWith(wording: Wording, description: Description): string {
  if (typeof description === 'string') return description;
  if ('parts' in description)
    return description.parts.map((part) => wordWith(wording, part)).join(description.separator);
  if ('english' in description) {
    const isEnglish = wording === ENGLISH || wording === FOR_PROGRAMS;
    return wordWith(wording, isEnglish ? description.english : description.translated);
  }
  if ('forPrograms' in description)
    return wordWith(wording, wording === FOR_PROGRAMS ? description.forPrograms : description.forPeople);
  const values = Object.entries(description.values ?? {}).map(([name, value]) => [
    name,
    typeof value === 'number' ? value : wordWith(wording, value),
  ]);
  return String(wording(description.source, description.values && Object.fromEntries(values)));
}

/** A sentence whose language is not chosen yet. In a log, in JSON or in a string it is English. */
export class Text {
  readonly description: Description;

  constructor(description: Description) {
    this.description = description;
  }

  wordedWith(wording: Wording): string {
    return wordWith(wording, this.description);
  }

  toString(): string {
    return this.wordedWith(FOR_PROGRAMS);
  }

  toJSON(): string {
    return this.toString();
  }
}

export const descriptionOf = (words: Words): Description => (typeof words === 'string' ? words : words.description);

/** `source` is an English ICU message, and a literal, so that it can be collected. */
export function text(source: string, values?: Record<string, number | Words>): Text {
  if (!values) return new Text({ source });
  const described = Object.entries(values).map(([name, value]) => [
    name,
    typeof value === 'number' ? value : descriptionOf(value),
  ]);
  return new Text({ source, values: Object.fromEntries(described) });
}

/** Whole sentences one after another, or the items of a list. */
export const joined = (parts: readonly Words[], separator = ' '): Text =>
  new Text({ parts: parts.map(descriptionOf), separator });

/** For English that is not ours to word, such as a stored row's, with the same said as a text. */
export const unlessEnglish = (english: Words, translated: Words): Text =>
  new Text({ english: descriptionOf(english), translated: descriptionOf(translated) });

/**
 * One thing said in two ways. `technical` may name fields, variables and routes, and is what the text is as a string.
 * `plain` is what the console shows, in English as in any other language.
 */
export const forPrograms = (technical: Words, plain: Words): Text =>
  new Text({ forPrograms: descriptionOf(technical), forPeople: descriptionOf(plain) });

/** The message of one of our own checks in a schema: `.refine(isUrl, fault(text('must be a URL')))`. */
export const fault = (words: Text): { message: string; params: { words: Text } } => ({
  message: String(words),
  params: { words },
});

/** English that was kept as a string, and may be the whole source of a text. If it is none, it is shown as it is. */
export const recognised = (english: string): Words =>
  english.includes('##') ? english : new Text({ source: english });
