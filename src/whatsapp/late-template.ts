// The desk's own template for late replies, from its submission until it is chosen. A review can take a day, so what
// is awaited is kept in the settings, where it outlives a restart.
import { z } from 'zod';
import { recordAudit } from '../audit/audit.ts';
import { describeSettings } from '../audit/settings-change.ts';
import { PACKS } from '../language/packs.ts';
import type { Database } from '../platform/database/database.ts';
import { UserError, wordsOf } from '../platform/errors.ts';
import { failed, ok, type Result, warning } from '../platform/health/finding.ts';
import type { Job } from '../platform/jobs.ts';
import { joined, text, type Words } from '../platform/texts/text.ts';
import { MINUTE } from '../platform/timing.ts';
import type { SettingsStore } from '../settings/store.ts';
import type { WhatsAppProvider } from './provider.ts';
import { routeTemplates } from './routing.ts';
import { isInReview, problemAsLateReply, problemOfStatus, type Review, type TemplateDraft } from './templates.ts';

export const lateTemplateSchema = z.object({
  status: z
    .enum(['unavailable', 'none', 'pending', 'refused', 'chosen', 'unusable'])
    .describe(
      '`unavailable` in demo mode. `chosen` also when an admin chose another template. `unusable` if the chosen one can no longer be sent.',
    ),
  text: z.string().describe('What the desk would submit now.'),
  reason: z.string().optional().describe('Why it is refused or unusable.'),
});

type State = Omit<z.infer<typeof lateTemplateSchema>, 'reason'> & { reason?: Words };

export interface LateTemplate {
  submit(): Promise<State>;
  /** Asks the provider how the review stands, and chooses the template if it is approved. A chosen one is checked. */
  follow(): Promise<State>;
  job: Job;
}

interface Parts {
  /** None in demo mode. The first gets the desk's own template. */
  providers: WhatsAppProvider[];
  settings: SettingsStore;
  database: Database;
}

const THE_DESK = { id: 'desk', name: 'Deskhand' };

function reasonOf(review: Review | undefined): Words {
  if (!review) return text('WhatsApp does not list it. Unless you have only just made it, make it again.');
  const said = review.reason && text('The reason given is: {reason}', { reason: review.reason });
  return joined([problemOfStatus(review.status) ?? '', said ?? ''].filter(Boolean));
}

/** Why the chosen template can no longer be sent, if that is so. It may be deleted or paused at any time. */
async function problemOfChosen(providers: WhatsAppProvider[], id: string): Promise<Words | undefined> {
  // This also renews each provider's list, which is otherwise kept for a while.
  const reviews = await Promise.all(providers.map(({ reviews }) => reviews.read(id)));
  const review = reviews.find(Boolean);
  if (review && review.status !== 'approved') return reasonOf(review);
  const template = (await routeTemplates(providers)()).find((each) => each.id === id);
  return template ? problemAsLateReply(template) : text('WhatsApp no longer lists it for this number.');
}

export async function checkLateTemplate(providers: WhatsAppProvider[], id: string): Promise<Result> {
  try {
    const problem = await problemOfChosen(providers, id);
    if (!problem) return ok(text('The chosen template is approved'));
    return failed(
      text('The chosen template cannot be sent, so late replies are refused. {problem}', { problem }),
      text('Create one under Settings → Connections, or choose another under Settings → Handoff.'),
    );
  } catch (error) {
    return warning(text('Not checked'), wordsOf(error));
  }
}

export function createLateTemplate({ providers, settings, database }: Parts): LateTemplate {
  const reviews = providers[0]?.reviews;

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
    if (!id) {
      if (!lateReplyTemplate) return { ...wording, status: 'none' };
      const reason = await problemOfChosen(providers, lateReplyTemplate);
      return reason ? { ...wording, status: 'unusable', reason } : { ...wording, status: 'chosen' };
    }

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
    job: {
      name: 'follow-late-template',
      everyMs: 5 * MINUTE,
      slow: true,
      // Meta allows few calls, so none is spent while no review is awaited.
      run: async () => settings.current().awaitedTemplate && follow(),
    },
  };
}
