import { messageOf, UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import type { Review, TemplateDraft, TemplateReviews } from '../templates.ts';
import type { TwilioClient } from './client.ts';
import { findOrMakeContent } from './content.ts';
import type { TwilioTemplate, TwilioTemplates } from './templates.ts';

function refuse(error: unknown): never {
  const words = text('Twilio did not take the template ({cause}). Its sandbox has no templates of your own.', {
    cause: messageOf(error),
  });
  throw new UserError(words, 'upstream_failed');
}

export function createReviews(client: TwilioClient, templates: TwilioTemplates): TemplateReviews {
  /** Content is listed as a template only once it has been submitted. */
  const find = async (sid: string): Promise<TwilioTemplate | undefined> =>
    (await templates.reload()).find(({ id }) => id === sid);

  async function submit({ name, language, text: body }: TemplateDraft): Promise<string> {
    const sid = await findOrMakeContent(client, name, { language, types: { 'twilio/text': { body } } }).catch(refuse);
    if (await find(sid)) return sid;
    await client.content.v1.contents(sid).approvalCreate.create({ name, category: 'UTILITY' }).catch(refuse);
    return sid;
  }

  return { submit, read: async (sid): Promise<Review | undefined> => (await find(sid))?.review };
}
