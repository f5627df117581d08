// Finds the articles in JSON or XML, however it is wrapped, by the names that a table's columns would have.
import { ANSWER_NAMES, QUESTION_NAMES, VARIANT_NAMES } from '../tables/column-names.ts';
import { recognise } from '../tables/columns.ts';
import { isQuestion } from '../tidy.ts';
import { type Fields, isFields, isUnpublished, keyOf, textOf, textsOf } from './fields.ts';

export interface Entry {
  fields: Fields;
  /** The first is its title. */
  questions: string[];
  answer: string;
  isUnpublished: boolean;
  /** It has only a name and a description, as a folder or an author has too. */
  isVague: boolean;
  /** It has several questions' fields, such as one for each language. */
  isAmbiguous: boolean;
}

/** What people wrote about an article, or who they are. */
export const NOT_ARTICLES =
  /^(comments?|replies|users?|authors?|attachments?|tickets?|conversations?|contacts?|seo( data)?)$/;

/** What a keyword bot has in place of a question. */
const KEYWORDS = /^(key ?words?|triggers?)$/;

const CLEAR_QUESTIONS = QUESTION_NAMES.slice(0, 3);
const CLEAR_ANSWERS = ANSWER_NAMES.slice(0, 2);

export function findEntries(value: unknown, isHidden = false, isInFolder = false): Entry[] {
  if (Array.isArray(value)) return value.flatMap((each) => findEntries(each, isHidden, isInFolder));
  if (!isFields(value)) return [];
  const hidden = isHidden || isUnpublished(value, isInFolder);
  const { own, isWhole, rest } = readFields(value, hidden);
  const inner = rest.flatMap(([name, child]): Entry[] => {
    const key = keyOf(name);
    if (NOT_ARTICLES.test(key)) return [];
    // { "Do you deliver?": "Yes." }
    if (isQuestion(name) && name.includes(' ') && textOf(child)) {
      return [
        {
          fields: {},
          questions: [name],
          answer: textOf(child),
          isUnpublished: hidden,
          isVague: false,
          isAmbiguous: false,
        },
      ];
    }
    return findEntries(child, hidden || /^(drafts?|internal|private)$/.test(key), isInFolder || key === 'folders');
  });

  const articles = inner.filter(({ answer, isVague }) => answer && !isVague);
  if (own && isWhole) return [own, ...articles];
  const isWrapper = articles.length > 0 || (inner.some(({ answer }) => answer) && (own?.isVague || !own?.answer));
  if (!own || isWrapper) return inner;
  return own.isVague && !own.answer ? inner : [own];
}

/** `isWhole` says that it is an article even if it holds others. `rest` are the fields that it did not use. */
function readFields(fields: Fields, hidden: boolean): { own?: Entry; isWhole: boolean; rest: [string, unknown][] } {
  const pairs = Object.entries(fields);
  const keys = pairs.map(([name]) => (name.length > 60 || isQuestion(name) ? '' : keyOf(name)));
  const filled = keys.map((key, at) => (textsOf(pairs[at]?.[1]).length > 0 ? key : ''));
  const textsAt = (at: number | undefined): string[] => textsOf(pairs[at ?? -1]?.[1]);

  const asking = recognise(filled, CLEAR_QUESTIONS);
  const variants = filled.flatMap((key, at) => (VARIANT_NAMES.has(key) && key !== 'variants' ? at : []));
  const clear = [...asking.slice(0, 1), ...variants];
  const titled = clear.length > 0 ? clear : recognise(filled, QUESTION_NAMES).slice(0, 1);
  const others = filled.map((key, at) => (titled.includes(at) ? '' : key));
  const [answer] = recognise(others, ANSWER_NAMES);
  const isClearAnswer = recognise(others, CLEAR_ANSWERS).length > 0;

  const keywords = textsAt(filled.findIndex((key) => KEYWORDS.test(key))).flatMap((list) => list.split(/ *[,;|] */));
  const byKeywords = titled.length === 0 && keywords.length > 0 ? [keywords.join(', '), ...keywords] : [];

  const rest = pairs.filter((_, at) => at !== answer && !titled.includes(at));
  if (titled.length === 0 && !isClearAnswer) return { isWhole: false, rest: pairs };
  const own: Entry = {
    fields,
    questions: [...new Set([...titled.flatMap(textsAt), ...byKeywords])],
    answer: textOf(textsAt(answer)),
    isUnpublished: hidden,
    isVague:
      titled.length === 0 ? false : clear.length === 0 && !isClearAnswer && !isQuestion(textsAt(titled[0])[0] ?? ''),
    isAmbiguous: asking.length > 1,
  };
  return { own, isWhole: isClearAnswer && titled.length > 0, rest: titled.length > 0 ? rest : pairs };
}
