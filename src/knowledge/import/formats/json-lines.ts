import { z } from 'zod';
import { UserError } from '../../../platform/errors.ts';
import type { Draft, Reading } from '../reading.ts';
import { oneLine } from '../tidy.ts';

const Entry = z.object({
  id: z.union([z.string().max(200), z.number()], 'must be a string of up to 200 characters or a number').nullish(),
  title: z.string().nullish(),
  body: z.string().nullish(),
  questions: z.union([z.array(z.string()), z.string()], 'must be a list of strings').nullish(),
  question: z.string().nullish(),
  answer: z.string().nullish(),
});

/** One article a line. A JSON array of the same objects is taken too. */
export function readJsonLines(text: string): Reading {
  const placeById = new Map<string, string>();
  const drafts = entriesOf(text).map(([place, value]) => {
    const draft = toDraft(place, value);
    if (draft.id === undefined) return draft;
    const earlier = placeById.get(draft.id);
    if (earlier) throw new UserError(`${place} repeats the id "${draft.id}" of ${earlier.toLowerCase()}.`);
    placeById.set(draft.id, place);
    return draft;
  });
  return { drafts, notes: [] };
}

function entriesOf(text: string): [place: string, value: unknown][] {
  if (text.trimStart().startsWith('[')) {
    return (parseJson('It', text) as unknown[]).map((value, index) => [`Entry ${index + 1}`, value]);
  }
  return text.split(/\r\n|\r|\n/).flatMap((line, index): [string, unknown][] => {
    const place = `Line ${index + 1}`;
    return line.trim() ? [[place, parseJson(place, line.trim())]] : [];
  });
}

function parseJson(place: string, json: string): unknown {
  try {
    return JSON.parse(json);
  } catch {
    throw new UserError(`${place} is not valid JSON. Write one {"id", "title", "body", "questions"} object a line.`);
  }
}

function toDraft(place: string, value: unknown): Draft {
  const parsed = Entry.safeParse(value);
  if (!parsed.success) {
    const causes = parsed.error.issues.map(({ path, message }) => [...path, message].join(': '));
    throw new UserError(`${place} is not an article (${causes.join('; ')}).`);
  }
  const entry = parsed.data;
  if (typeof entry.id === 'number' && Math.abs(entry.id) > Number.MAX_SAFE_INTEGER) {
    throw new UserError(`${place} has an id too large to be read exactly as a number. Put it in quotes.`);
  }
  const questions = [entry.questions ?? []].flat();
  const title = oneLine(entry.title ?? '') || oneLine(entry.question ?? '') || oneLine(questions[0] ?? '');
  if (!title) throw new UserError(`${place} has no "title".`);
  const id = oneLine(String(entry.id ?? ''));
  return { ...(id && { id }), title, body: entry.body ?? entry.answer ?? '', questions };
}
