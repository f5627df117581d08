import { z } from 'zod';
import { findUpload } from '../../conversation/files/store.ts';
import { maskCardNumbersIn } from '../../language/card-numbers.ts';
import { UserError } from '../../platform/errors.ts';
import { fault, forPrograms, text } from '../../platform/texts/text.ts';
import { checkSize } from '../../whatsapp/attachment.ts';
import { type FilledTemplate, fillTemplate, type Template } from '../../whatsapp/templates.ts';
import type { Desk } from '../desk.ts';

/** A shop's order number or total is as likely to be a JSON number. */
const variable = z.union(
  [z.string().max(1024), z.number()],
  fault(text('must be a number, or text of up to 1,024 characters')),
);

export const templateRequestSchema = z.object({
  id: z.string(),
  variables: z.record(z.string(), variable).default({}),
  file: z.uuid().optional().describe('For a template with a picture, a video or a document: an id from POST /files.'),
});

export async function fillAsRequested(
  { database, inbox }: Pick<Desk, 'database' | 'inbox'>,
  template: Template,
  request: z.infer<typeof templateRequestSchema>,
): Promise<FilledTemplate> {
  const file = request.file ? await findUpload(database, request.file) : undefined;
  if (request.file && !file)
    throw new UserError(
      forPrograms(
        'template.file: there is no such upload. Upload it again.',
        text('The desk no longer has that file. Attach it again.'),
      ),
    );
  if (file) checkSize(file, await inbox.files.largestFrom(template.sender));
  const given = Object.entries(request.variables).map(([name, value]) => [name, String(value)]);
  // Filled again once they are masked, so that the log says just what the customer reads.
  const { variables } = fillTemplate(template, Object.fromEntries(given), file).template;
  return fillTemplate(template, maskCardNumbersIn(variables), file);
}
