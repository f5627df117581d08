import { z } from 'zod';
import { ATTACHMENTS_PATH } from '../../conversation/delivery/attachments.ts';
import { UserError } from '../../platform/errors.ts';
import { text } from '../../platform/texts/text.ts';
import { MINUTE } from '../../platform/timing.ts';
import { PLACEHOLDER } from '../template-wording.ts';
import { problemOfStatus, type Review, type Template } from '../templates.ts';
import { inspectError, type TwilioClient } from './client.ts';

export interface TwilioTemplate extends Template {
  /** What the template puts before `fileVariable` to make the file's address. */
  filePrefix?: string;
  review: Review;
}

export type ListTwilioTemplates = () => Promise<TwilioTemplate[]>;

export interface TwilioTemplates {
  list: ListTwilioTemplates;
  /** Asks Twilio, however lately it was asked. */
  reload: ListTwilioTemplates;
}

type Content = Awaited<ReturnType<TwilioClient['content']['v1']['contentAndApprovals']['list']>>[number];

const words = z.string().optional().catch(undefined);
const typeSchema = z.object({
  header_text: words,
  title: words,
  body: words,
  subtitle: words,
  footer: words,
  media: z.array(z.string()).catch([]),
  actions: z.array(z.object({ title: words, url: words, phone: words })).catch([]),
});

/** Content that WhatsApp has never seen, such as the desk's own buttons. */
const NO_TEMPLATE = 'unsubmitted';

function kindOf(sample: string): Template['file'] {
  if (/\.(jpe?g|png)(\?|$)/i.test(sample)) return 'image';
  return /\.(mp4|3gp)(\?|$)/i.test(sample) ? 'video' : 'document';
}

/**
 * A template's file is an address, which may end in a variable. The desk can give the file if an address of its own fits
 * there, and the approved sample tells the kind. Any other address is sent as the template has it.
 */
function readFileSlot(address: string, samples: Content['variables'], publicUrl: string): Partial<TwilioTemplate> {
  const [, filePrefix = '', fileVariable] = /^([^{]*)\{\{\s*(\w+)\s*\}\}$/.exec(address) ?? [];
  if (!fileVariable || !(publicUrl + ATTACHMENTS_PATH).startsWith(filePrefix)) return {};
  return { file: kindOf(String(samples?.[fileVariable])), fileVariable, filePrefix };
}

function describe(content: Content, sender: string, publicUrl: string): TwilioTemplate {
  const { sid, friendlyName, language, types, variables: samples, approvalRequests } = content;
  // WhatsApp gets the richest of its types. Plain text is for other channels.
  const [, richest] = Object.entries(types ?? {}).find(([name]) => name !== 'twilio/text') ?? [];
  const { header_text, title, body, subtitle, footer, media, actions } = typeSchema.parse(
    richest ?? types?.['twilio/text'] ?? {},
  );
  const [address] = media;
  const slot = address ? readFileSlot(address, samples, publicUrl) : {};
  const paragraphs = [address && !slot.file && `📎 ${address}`, header_text, title, body, subtitle, footer];
  const names = [...JSON.stringify(types ?? {}).matchAll(PLACEHOLDER)].map(([, name = '']) => name);
  return {
    id: sid,
    name: friendlyName,
    language,
    text: paragraphs.filter(Boolean).join('\n\n') || friendlyName,
    buttons: actions.map(({ title: label = '', url, phone }) => ({ label, link: url ?? phone })),
    variables: [...new Set(names)].filter((name) => name !== slot.fileVariable),
    file: null,
    marketing: String(approvalRequests?.category).toLowerCase() === 'marketing',
    problem: problemOfStatus(statusOf(content)),
    review: { status: statusOf(content), reason: words.parse(approvalRequests?.rejection_reason) || undefined },
    sender,
    ...slot,
  };
}

const statusOf = ({ approvalRequests }: Content): string =>
  String(approvalRequests?.status || NO_TEMPLATE).toLowerCase();

export function createTemplates(client: TwilioClient, sender: string, publicUrl: string): TwilioTemplates {
  let cached: { templates: TwilioTemplate[]; at: number } | undefined;

  async function reload(): Promise<TwilioTemplate[]> {
    const contents = await client.content.v1.contentAndApprovals.list({ pageSize: 100 }).catch((error: unknown) => {
      const { status = 'no answer' } = inspectError(error);
      throw new UserError(
        text('Twilio did not list the templates ({status}). Try again shortly.', { status: String(status) }),
        'upstream_failed',
      );
    });
    const templates = contents
      .filter((content) => statusOf(content) !== NO_TEMPLATE)
      .map((content) => describe(content, sender, publicUrl));
    cached = { templates, at: Date.now() };
    return templates;
  }

  return { reload, list: async () => (cached && Date.now() - cached.at < MINUTE ? cached.templates : reload()) };
}
