import { text } from '../../../platform/texts/text.ts';
import { type Draft, listSome, type Reading } from '../reading.ts';
import { countWords } from '../tidy.ts';
import { type Block, CONTACT, type Heading } from './block.ts';
import type { LeftOut } from './left-out.ts';
import { toPassages } from './passages.ts';

/** A FAQ answer stays in one piece, subheadings and all, up to this length. */
const LONGEST_ANSWER = 600;
const LONGEST_GREETING = 20;
export const PATH_SEPARATOR = ' › ';
/** A number, a link or an address, which a customer may need whatever type it is set in. */
const FACT = /\d|@|http|www\./i;

interface Section extends Omit<Heading, 'kind'> {
  paragraphs: string[];
  children: Section[];
}

interface Entry {
  /** The headings above it. */
  path: string[];
  title: string;
  /** A FAQ entry is titled by its question alone, and a passage by its whole path. */
  inFaq: boolean;
  paragraphs: string[];
}

/** One article for each FAQ entry, and passages for the rest. */
export function toArticles(blocks: Block[], fileTitle: string, leftOut: LeftOut): Reading {
  const root = toOutline(blocks, fileTitle);
  root.children.forEach(absorbBareHeadings);
  const all = [...(root.paragraphs.length ? [entryOf(root, [], false)] : []), ...entriesUnder(root, [])];
  const answered = all.filter(({ paragraphs }) => paragraphs.length > 0);
  const greeting = answered.filter(({ inFaq }) => inFaq).length > 1 ? answered.slice(0, 1).find(isGreeting) : undefined;
  const entries = answered.filter((entry) => entry !== greeting);

  const uses = new Map<string, number>();
  for (const { title } of entries) uses.set(title, (uses.get(title) ?? 0) + 1);
  const unanswered = all.filter(({ title, paragraphs }) => !paragraphs.length && !uses.has(title));
  const notes = [
    greeting && text('Left out the introduction: "{words}"', { words: greeting.paragraphs.join(' ') }),
    unanswered.length > 0 &&
      text('Questions left out for lack of an answer: {titles}', { titles: listSome(unanswered.map((e) => e.title)) }),
  ];
  const drafts = entries.flatMap((entry) => toDrafts(entry, uses.get(entry.title) === 1));
  const accountedFor = new Set([
    ...all.map(({ title }) => title),
    ...drafts.flatMap(({ title, body }) => [...title.split(PATH_SEPARATOR), ...body.split('\n')]),
  ]);
  for (const { kind, text } of blocks) {
    if (kind === 'heading' && !accountedFor.has(text) && !accountedFor.has(`**${text}**`)) leftOut.add('heading', text);
  }
  return { drafts, notes: notes.filter((note) => typeof note === 'object') };
}

/** Large type with nothing under it, such as a dish or what is in it, is text of the section that it stands in. */
function absorbBareHeadings(section: Section): void {
  if (section.asks) return;
  const isBare = ({ asks, paragraphs, children }: Section): boolean => !asks && !paragraphs.length && !children.length;
  // Among sections that have text, one with a number in it is a fact that is better found alone.
  const keepsFacts = !section.children.every(isBare);
  const bare = new Set(section.children.filter((child) => isBare(child) && !(keepsFacts && /\d/.test(child.text))));
  if (!holdsQuestions(section)) {
    for (const { text } of bare) section.paragraphs.push(text);
    section.children = section.children.filter((child) => !bare.has(child));
  }
  section.children.forEach(absorbBareHeadings);
}

function toOutline(blocks: Block[], title: string): Section {
  const root: Section = { level: 0, text: title, asks: false, paragraphs: [], children: [] };
  const open: Section[] = [];
  for (const block of blocks) {
    if (block.kind !== 'heading') {
      (open.at(-1) ?? root).paragraphs.push(block.text);
      continue;
    }
    while ((open.at(-1)?.level ?? 0) >= block.level) open.pop();
    const section: Section = { ...block, paragraphs: [], children: [] };
    (open.at(-1) ?? root).children.push(section);
    open.push(section);
  }
  return root;
}

function entriesUnder(parent: Section, path: string[]): Entry[] {
  // Among headings that are questions, a statement such as "My parcel is late" opens an entry too.
  const amongQuestions = parent.children.filter(({ asks }) => asks).length * 2 > parent.children.length;
  return parent.children.flatMap((section): Entry[] => {
    const inFaq = section.asks || (amongQuestions && section.children.length === 0);
    const whole = inFaq && !holdsQuestions(section) ? flatten(section) : undefined;
    if (whole && countWords(whole.join(' ')) <= LONGEST_ANSWER) {
      return whole.length || section.asks ? [{ ...entryOf(section, path, true), paragraphs: whole }] : [];
    }
    const own = section.paragraphs.length ? [entryOf(section, path, inFaq)] : [];
    // A heading with nothing under it may be the fact itself, as in "Free delivery over $50".
    const isFact =
      !own.length &&
      !section.children.length &&
      FACT.test(section.text) &&
      (path.length > 0 || CONTACT.test(section.text));
    if (isFact) return [{ ...entryOf(section, path, false), paragraphs: [section.text] }];
    return [...own, ...entriesUnder(section, [...path, section.text])];
  });
}

const entryOf = ({ text, paragraphs }: Section, path: string[], inFaq: boolean): Entry => ({
  path,
  title: text,
  inFaq,
  paragraphs,
});

const holdsQuestions = ({ children }: Section): boolean =>
  children.some((child) => child.asks || holdsQuestions(child));

const flatten = ({ paragraphs, children }: Section): string[] => [
  ...paragraphs,
  ...children.flatMap((child) => [`**${child.text}**`, ...flatten(child)]),
];

/** "Here are the questions we hear most", above a FAQ. With a number, a link or an address it may be a fact. */
function isGreeting({ inFaq, path, paragraphs }: Entry): boolean {
  const text = paragraphs.join(' ');
  return !inFaq && path.length === 0 && countWords(text) <= LONGEST_GREETING && !FACT.test(text);
}

function toDrafts({ path, title, inFaq, paragraphs }: Entry, isUnique: boolean): Draft[] {
  // "How long does it take?" under both Delivery and Returns needs its heading to make sense.
  const context = inFaq ? path.slice(isUnique ? path.length : -1) : path;
  const fullTitle = [...new Set([...context, title])].join(PATH_SEPARATOR);
  const whole = paragraphs.join('\n\n');
  const bodies = inFaq && countWords(whole) <= LONGEST_ANSWER ? [whole] : toPassages(paragraphs);
  return bodies.map((body, at) => ({ title: at ? `${fullTitle} (${at + 1})` : fullTitle, body, questions: [] }));
}
