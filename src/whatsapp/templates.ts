import { z } from 'zod';
import type { TemplateUse } from '../conversation/channel.ts';
import type { StoredFile } from '../conversation/files/store.ts';
import { UserError } from '../platform/errors.ts';
import { type Text, text, type Words } from '../platform/texts/text.ts';
import type { Settings } from '../settings/schema.ts';
import { sentAs } from './attachment.ts';
import { wordTemplate } from './template-wording.ts';

export const TEMPLATE_FILES = ['image', 'video', 'document'] as const;

export const templateSchema = z.object({
  id: z.string(),
  name: z.string(),
  language: z.string(),
  text: z.string().describe('With its {{variables}} unfilled.'),
  buttons: z.array(
    z.object({ label: z.string(), link: z.string().optional().describe('The address or phone number behind it.') }),
  ),
  variables: z.array(z.string()),
  file: z.enum(TEMPLATE_FILES).nullable().describe('The kind of file that must go with it. See POST /files.'),
  marketing: z.boolean().describe('It does not go to a customer who has stopped promotions.'),
  sender: z.string().describe('The business number that sends it.'),
});

export interface Template extends z.infer<typeof templateSchema> {
  /** Why it cannot be sent, if that is so. */
  problem?: Words;
  /** Where the provider takes the file's address in a variable. A caller may fill that in instead of giving a file. */
  fileVariable?: string;
}

/** Lists the templates that have been submitted to WhatsApp: all, or those of this business number. */
export type ListTemplates = (sender?: string) => Promise<Template[]>;

export interface FilledTemplate {
  /** What the customer will read, with its buttons. */
  text: string;
  template: TemplateUse;
  file?: StoredFile;
}

/** A template that has only a text, and no variables. `language` is WhatsApp's code for it, such as `pt_BR`. */
export type TemplateDraft = Pick<Template, 'name' | 'language' | 'text'>;

export interface Review {
  /** WhatsApp's word for it, in lower case. */
  status: string;
  /** WhatsApp's own, for a rejection. */
  reason?: string;
}

export interface TemplateReviews {
  /** Returns the template's id. One of that name which is there already is left as it is. */
  submit(draft: TemplateDraft): Promise<string>;
  /** Asks the provider anew. Nothing if it has no such template. */
  read(id: string): Promise<Review | undefined>;
}

export const isInReview = (status: string): boolean => ['pending', 'received', 'in_appeal'].includes(status);

/** Why a template with this status at WhatsApp cannot be sent. Nothing if it is approved. */
export function problemOfStatus(status: string): Text | undefined {
  if (status === 'approved') return undefined;
  if (isInReview(status)) return text('WhatsApp is still reviewing it.');
  if (status === 'rejected') return text('WhatsApp has rejected it.');
  if (status === 'paused') return text('Meta has paused this template for low quality.');
  return text('Its status at WhatsApp is “{status}”, and only an approved template can be sent.', { status });
}

function checkFile({ file: needed }: Template, file: StoredFile | undefined): void {
  if (!needed && file) throw new UserError(text('This template takes no file.'));
  if (!needed || (file && sentAs(file.contentType) === needed)) return;
  throw new UserError(
    text(
      '{needed, select, image {The template needs a picture file: JPEG or PNG.} video {The template needs a video file.} other {The template needs a document file, such as a PDF.}}',
      { needed },
    ),
  );
}

/** Checks the variables and the file, and returns them as WhatsApp accepts them. */
export function fillTemplate(template: Template, given: Record<string, string>, file?: StoredFile): FilledTemplate {
  const { id, name, problem, marketing, fileVariable } = template;
  if (problem) throw new UserError(text('The template {name} cannot be sent. {problem}', { name, problem }));
  // WhatsApp refuses line breaks, tabs and runs of spaces in a variable.
  const values = new Map(Object.entries(given).map(([name, value]) => [name, value.replace(/\s+/g, ' ').trim()]));
  const hasAddress = !file && fileVariable !== undefined && Boolean(values.get(fileVariable));
  if (!hasAddress) checkFile(template, file);
  const names = hasAddress ? [...template.variables, fileVariable] : template.variables;
  const missing = names.filter((each) => !values.get(each));
  if (missing.length > 0)
    throw new UserError(text('The template needs a value for: {names}.', { names: missing.join(', ') }));
  const variables = Object.fromEntries(names.map((each) => [each, values.get(each) ?? '']));
  return { text: wordTemplate(template, values), template: { id, variables, ...(marketing && { marketing }) }, file };
}

/** Why this template cannot announce a held reply. Nothing if it can. */
export function problemAsLateReply({ problem, file, variables }: Template): Words | undefined {
  if (problem) return problem;
  return file || variables.length > 0
    ? text('It needs a variable or a file, which a late reply cannot give.')
    : undefined;
}

/** The template that announces a held reply. It fails with what an admin has to do if there is none. */
export async function findLateReplyTemplate(
  listTemplates: ListTemplates,
  { lateReplyTemplate }: Pick<Settings, 'lateReplyTemplate'>,
  sender: string,
): Promise<FilledTemplate> {
  const template = lateReplyTemplate && (await listTemplates(sender)).find(({ id }) => id === lateReplyTemplate);
  if (template && !problemAsLateReply(template)) return fillTemplate(template, {});
  throw new UserError(
    text(
      'The customer has not written for 24 hours, and the reply cannot be held until an admin chooses an approved template of this number, with no variables, for late replies, in the settings.',
    ),
    'window_closed',
  );
}
