// The desk's own template for late replies, from its submission until it is chosen. A review can take a day, so what
// is awaited is kept in the settings, where it outlives a restart.
import { z } from 'zod';
import { recordAudit } from '../audit/audit.ts';
import { describeSettings } from '../audit/settings-change.ts';
import { PACKS } from '../language/packs.ts';
import type { Database } from '../platform/database/database.ts';
import { UserError } from '../platform/errors.ts';
import type { Job } from '../platform/jobs.ts';
import { joined, text, type Words } from '../platform/texts/text.ts';
import { MINUTE } from '../platform/timing.ts';
import type { SettingsStore } from '../settings/store.ts';
import { isInReview, problemOfStatus, type Review, type TemplateDraft, type TemplateReviews } from './templates.ts';

export const lateTemplateSchema = z.object({
  status: z
    .enum(['unavailable', 'none', 'pending', 'refused', 'chosen'])
    .describe('`unavailable` in demo mode. `chosen` also when an admin chose another template.'),
  text: z.string().describe('What the desk would submit now.'),
  reason: z.string().optional().describe('Why it is refused.'),
});

type State = Omit<z.infer<typeof lateTemplateSchema>, 'reason'> & { reason?: Words };

export interface LateTemplate {
  submit(): Promise<State>;
  /** Asks the provider how the review stands, and chooses the template if it is approved. */
  follow(): Promise<State>;
  job: Job;
}

interface Parts {
  /** Absent in demo mode. */
  reviews: TemplateReviews | undefined;
  settings: SettingsStore;
  database: Database;
}

const THE_DESK = { id: 'desk', name: 'Deskhand' };

function reasonOf(review: Review | undefined): Words {
  if (!review) return text('WhatsApp does not list it. Unless you have only just made it, make it again.');
  const said = review.reason && text('The reason given is: {reason}', { reason: review.reason });
  return joined([problemOfStatus(review.status) ?? '', said ?? ''].filter(Boolean));
}

export function createLateTemplate({ reviews, settings, database }: Parts): LateTemplate {
  function draft(): TemplateDraft {
    const { language } = settings.current();
    return { name: `deskhand_late_reply_${language.toLowerCase().replace('-', '_')}`, ...PACKS[language].lateReply };
  }

  async function choose(id: string): Promise<void> {
    await settings.update({ lateReplyTemplate: id, awaitedTemplate: null });
    await recordAudit(database, THE_DESK, 'settings.change', describeSettings({ lateReplyTemplate: id }));
  }

  async function follow(): Promise<State> {
    const { awaitedTemplate: id, lateReplyTemplate } = settings.current();
    const wording = { text: draft().text };
    if (!reviews) return { ...wording, status: 'unavailable' };
    if (!id) return { ...wording, status: lateReplyTemplate ? 'chosen' : 'none' };

    const review = await reviews.read(id);
    if (review && isInReview(review.status)) return { ...wording, status: 'pending' };
    if (review?.status !== 'approved') return { ...wording, status: 'refused', reason: reasonOf(review) };
    // An admin may have chosen another while the provider was being asked.
    if (settings.current().awaitedTemplate === id) await choose(id);
    return follow();
  }

  return {
    follow,
    async submit(): Promise<State> {
      if (!reviews) throw new UserError(text('Connect a WhatsApp number first.'), 'conflict');
      await settings.update({ awaitedTemplate: await reviews.submit(draft()) });
      return follow();
    },
    job: { name: 'follow-late-template', everyMs: 5 * MINUTE, slow: true, run: follow },
  };
}
