import { z } from 'zod';
import { UserError } from '../../../platform/errors.ts';
import { faultsIn } from '../../../platform/input/validate.ts';
import { type Text, text, unlessEnglish } from '../../../platform/texts/text.ts';
import { hasAnswer } from '../../search/result.ts';
import { LeftOut } from '../left-out.ts';
import { type Draft, listSome, type Reading, type ReadOptions } from '../reading.ts';
import { findEntries } from '../records/entries.ts';
import { type Fields, isFields, isUnpublished } from '../records/fields.ts';
import { readRecords } from '../records/records.ts';
import { splitList } from '../tables/extras.ts';
import { oneLine, tidyFile } from '../tidy.ts';

/** What `kb export` prints. */
const Line = z.object({
  id: z.union([z.string().max(200), z.number()], 'must be a string of up to 200 characters or a number').nullish(),
  title: z.string().nullish(),
  body: z.string().nullish(),
  questions: z.union([z.array(z.string()), z.string()], 'must be a list of strings').nullish(),
  ask: z.union([z.array(z.string()), z.string().transform(splitList)], 'must be a list of strings').nullish(),
  handTo: z.string().nullish(),
  file: z.string().nullish(),
  pinned: z.boolean().nullish(),
  /** The API gives it, and an import has no use for it. */
  version: z.unknown().optional(),
  question: z.string().nullish(),
  answer: z.string().nullish(),
});

interface Place {
  kind: 'line' | 'entry';
  number: number;
}

const nameOf = ({ kind, number }: Place): Text =>
  kind === 'line' ? text('Line {number}', { number }) : text('Entry {number}', { number });

type Placed = [place: Place, value: unknown];

/** Deskhand's own articles are taken as they are written. Anything else is another program's export. */
export function readJson(text: string, fileName: string, options: ReadOptions): Reading {
  const whole = parseWhole(text);
  const isOneLine = isFields(whole) && /\.(jsonl|ndjson)$/i.test(fileName);
  const isLines = whole === undefined || isOneLine;
  const entries: Placed[] = isLines
    ? parseLines(text)
    : [whole].flat().map((value, index) => [{ kind: 'entry', number: index + 1 }, value]);
  const values = entries.map(([, value]) => value);
  const isOwn = isLines ? !values.some(isForeign) : values.every(isExported);
  if (isOwn && !options.question && !options.answer) return readOwn(entries);

  // An id at the top is the file's own. One further down is unique only within its folder or language.
  const placeOf = new Map(entries.map(([place, value]) => [value, place]));
  const idOf = idReader();
  return readRecords(isLines ? values : whole, options, (draft, fields) => {
    const place = placeOf.get(fields);
    return place && ('body' in fields || 'answer' in fields) ? { ...idOf(place, fields.id), ...draft } : draft;
  });
}

const hasOnlyOwnFields = (fields: Fields): boolean => Object.keys(fields).every((key) => key in Line.shape);

/** Fields that another program's export would not have beside a title. */
const OWN_MARKS = ['questions', 'ask', 'handTo', 'file', 'pinned'];

const isExported = (value: unknown): boolean =>
  isFields(value) && hasOnlyOwnFields(value) && 'title' in value && OWN_MARKS.some((key) => key in value);

/** It keeps its question or its answer under another name, or is a help centre's page. */
function isForeign(value: unknown): boolean {
  if (!isFields(value) || hasOnlyOwnFields(value)) return false;
  if ('html_url' in value || 'draft' in value) return true;
  const isTitled = Boolean(value.title ?? value.question ?? value.questions);
  if (isTitled && typeof (value.body ?? value.answer) === 'string') return false;
  return !isTitled || findEntries(value).some(({ answer }) => answer);
}

function parseWhole(json: string): unknown {
  try {
    return JSON.parse(json);
  } catch (error) {
    const isLines = /^\s*\{.*\S/.test(json) || !json.trim();
    if (isLines) return undefined;
    const position = Number(/position (\d+)/.exec(String(error))?.[1]);
    if (!position) throw new UserError(text('It is not valid JSON. Correct it, or export it again.'));
    const line = json.slice(0, position).split('\n').length;
    throw new UserError(text('It is not valid JSON near line {line}. Correct it, or export it again.', { line }));
  }
}

function parseLines(json: string): Placed[] {
  const lines = json.split(/\r\n|\r|\n/);
  return lines.flatMap((line, index): Placed[] => {
    const place: Place = { kind: 'line', number: index + 1 };
    try {
      return line.trim() ? [[place, JSON.parse(line.trim())]] : [];
    } catch {
      throw new UserError(
        text('{place} is not valid JSON. Write one {shape} object a line.', {
          place: nameOf(place),
          shape: '{"id", "title", "body", "questions"}',
        }),
      );
    }
  });
}

function readOwn(entries: Placed[]): Reading {
  const idOf = idReader();
  const leftOut = new LeftOut('entries');
  const noFile = new LeftOut('files');
  const drafts = entries.flatMap(([place, value]): Draft[] => {
    const parsed = Line.safeParse(value);
    if (!parsed.success) {
      // Fields are named as in the file, and not by the console's labels.
      const causes = String(faultsIn(Line, value, parsed.error));
      const fields = parsed.error.issues.map(({ path }) => path.join('.')).join(', ') || 'JSON';
      throw new UserError(
        text('{place} is not an article ({causes}). Correct it, or take it out.', {
          place: nameOf(place),
          causes: unlessEnglish(causes, text('check: {fields}', { fields })),
        }),
      );
    }
    const line = parsed.data;
    const questions = [line.questions ?? []].flat();
    const title = oneLine(line.title ?? '') || oneLine(line.question ?? '') || oneLine(questions[0] ?? '');
    if (!title)
      throw new UserError(text('{place} has no "title". Give it one, or take it out.', { place: nameOf(place) }));
    if (isFields(value) && !hasOnlyOwnFields(value) && isUnpublished(value)) {
      leftOut.add('unpublished', `"${title}"`);
      return [];
    }
    const draft: Draft = { ...idOf(place, line.id), title, body: line.body ?? line.answer ?? '', questions };
    if (line.ask !== undefined) draft.ask = line.ask ?? [];
    if (line.handTo !== undefined) draft.handTo = line.handTo;
    if (line.pinned !== undefined) draft.pinned = line.pinned ?? false;
    if (line.file && !tidyFile(line.file)) noFile.add('noAddress', `"${title}"`);
    else if (line.file !== undefined) draft.file = line.file;
    return [draft];
  });
  const unanswered = drafts.filter((draft) => !hasAnswer(draft)).map(({ title }) => `"${title}"`);
  const note = text('No answer was found for {titles}. Put it under "body".', { titles: listSome(unanswered) });
  return { drafts, notes: [...leftOut.notes(), ...noFile.notes(), ...(unanswered.length > 0 ? [note] : [])] };
}

/** Reads the ids of one file, which must all differ. */
function idReader(): (place: Place, given: unknown) => { id?: string } {
  const placeById = new Map<string, Place>();
  return (place, given) => {
    if (typeof given === 'number' && Math.abs(given) > Number.MAX_SAFE_INTEGER) {
      throw new UserError(
        text('{place} has an id too large to be read exactly as a number. Put it in quotes.', { place: nameOf(place) }),
      );
    }
    const id = oneLine(String(Line.shape.id.safeParse(given).data ?? ''));
    if (!id) return {};
    const earlier = placeById.get(id);
    if (earlier)
      throw new UserError(
        text(
          '{place} repeats the id "{id}" of {kind, select, line {line} other {entry}} {number}. Change one of them.',
          { place: nameOf(place), id, ...earlier },
        ),
      );
    placeById.set(id, place);
    return { id };
  };
}
