import { z } from 'zod';
import { text } from '../../platform/texts/text.ts';
import type { Review, TemplateReviews } from '../templates.ts';
import { advising } from './checks.ts';
import type { MetaClient } from './client.ts';
import { text as optionalText } from './loose.ts';
import type { MetaTemplate, Templates } from './templates.ts';

const rejectionSchema = z.object({ rejected_reason: optionalText });

const SEE_TEMPLATES = text('See the templates in WhatsApp Manager, and try again.');

export function createReviews(client: MetaClient, wabaId: string, templates: Templates): TemplateReviews {
  async function find(id: string): Promise<MetaTemplate | undefined> {
    const all = await templates.reload().catch(advising(SEE_TEMPLATES));
    return all.find((template) => template.id === id);
  }

  return {
    async submit({ name, language, text: body }): Promise<string> {
      const id = `${name}:${language}`;
      if (await find(id)) return id;
      const template = { name, language, category: 'UTILITY', components: [{ type: 'BODY', text: body }] };
      await client.post(`/${wabaId}/message_templates`, template).catch(advising(SEE_TEMPLATES));
      return id;
    },
    async read(id): Promise<Review | undefined> {
      const found = await find(id);
      if (found?.status !== 'rejected') return found && { status: found.status };
      const { rejected_reason: reason } = await client
        .get(`/${found.metaId}?fields=rejected_reason`)
        .then(rejectionSchema.parse)
        .catch(advising(SEE_TEMPLATES));
      return { status: found.status, reason: reason === 'NONE' ? undefined : reason };
    },
  };
}
