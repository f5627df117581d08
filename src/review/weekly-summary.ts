// Tells admins on Monday morning how the past week went, by push and through the alert webhook.
import type { Alert, WeeklySummary } from '../handoff/alerts.ts';
import { consoleUrl } from '../insights/account/account.ts';
import { addDays, type Dates } from '../insights/dates.ts';
import { computeInsights } from '../insights/insights.ts';
import { resolveRange } from '../insights/range.ts';
import type { InsightParts } from '../insights/scope.ts';
import { withConnection } from '../platform/database/migrate.ts';
import type { Job } from '../platform/jobs.ts';
import { localTime } from '../platform/local-time.ts';
import { truncate } from '../platform/text.ts';
import { joined, type Text, text } from '../platform/texts/text.ts';
import { MINUTE } from '../platform/timing.ts';
import { wordForEveryone } from './gaps/draft.ts';
import { findGaps } from './gaps/gaps.ts';

interface SummaryParts extends InsightParts {
  alert(alert: Alert): Promise<void>;
}

const DUE_ON_MONDAY_AT = '09:00';
const TOP_GAPS = 3;
/** Three of these fit in a push beside the figures. */
const LONGEST_GAP = 80;

/** The latest week, from Monday to Sunday, whose summary is due. */
export function weekDueAt(now: Date, timeZone: string): Dates {
  const { date, time } = localTime(now, timeZone);
  const today = time < DUE_ON_MONDAY_AT ? addDays(date, -1) : date;
  const sunday = addDays(today, -(new Date(today).getUTCDay() || 7));
  return { from: addDays(sunday, -6), to: sunday };
}

/** These leave the desk, where no erasure reaches them, so they lose whatever could identify a customer. */
async function findTopGaps(parts: InsightParts, week: Dates): Promise<WeeklySummary['gaps']> {
  const top: WeeklySummary['gaps'] = [];
  for (const { questions, customers } of await findGaps(parts, resolveRange(week, parts.settings.current().timeZone))) {
    const question = questions[0] && (await wordForEveryone(parts.database, questions[0].id));
    if (question) top.push({ question: truncate(question, LONGEST_GAP), customers });
    if (top.length === TOP_GAPS) break;
  }
  return top;
}

/** Undefined for a desk that is not in use. The first week with no conversation is still news. */
async function summarise(parts: InsightParts, week: Dates): Promise<WeeklySummary | undefined> {
  const { active, helped, handedOver, reasons, previous } = await computeInsights(parts, week);
  if (active === 0 && previous.active === 0) return undefined;
  const tickets = reasons.find(({ value }) => value === 'ticket')?.count ?? 0;
  return { ...week, active, helped, handedOver, tickets, gaps: await findTopGaps(parts, week) };
}

function word({ from, to, gaps, ...figures }: WeeklySummary): { title: Text; body: Text } {
  const counts = text(
    'Conversations: {active, number}. Helped: {helped, number}. Handed over: {handedOver, number}, of which tickets: {tickets, number}.',
    figures,
  );
  const lines = gaps.map(({ question, customers }) => `• ${question} (${customers})`);
  return {
    title: text('Your week, {from} to {to}', { from, to }),
    body: joined(gaps.length > 0 ? [counts, text('Top gaps:'), ...lines] : [counts], '\n'),
  };
}

/** Slack would read a customer's `<!channel>` as a call to everybody. */
const escapeForSlack = (words: string): string =>
  words.replaceAll('&', '&amp;').replaceAll('<', '&lt;').replaceAll('>', '&gt;');

/**
 * The week's row and its pushes are one commit, so of several replicas one sends it. The alert is queued just before
 * that commit, so a crash may repeat it, with the same id, but cannot lose it.
 */
export async function sendWeeklySummary(parts: SummaryParts, now = new Date()): Promise<void> {
  const { config, database, settings, alert } = parts;
  const week = weekDueAt(now, settings.current().timeZone);
  if (config.demo || (await database.prisma.summarisedWeek.findUnique({ where: { monday: week.from } }))) return;
  const summary = await summarise(parts, week);

  await withConnection(database.pool, async (client) => {
    await client.query('BEGIN');
    const claim = await client.query('INSERT INTO summarised_weeks VALUES ($1) ON CONFLICT DO NOTHING', [week.from]);
    if (claim.rowCount === 1 && summary) {
      const { title, body } = word(summary);
      const path = `/insights?from=${week.from}&to=${week.to}`;
      const url = consoleUrl(config, path);
      const sentences = [title, body].map(({ description }) => JSON.stringify(description));
      await client.query('SELECT push_to_admins($1, $2, $3)', [...sentences, path]);
      const message = `${title}\n${escapeForSlack(String(body))}\n${url}`;
      await alert({ id: `weekly_summary-${week.from}`, event: 'weekly_summary', text: message, url, summary });
    }
    await client.query('COMMIT');
  });
}

export const createSummaryJob = (parts: SummaryParts): Job => ({
  name: 'weekly-summary',
  everyMs: 15 * MINUTE,
  slow: true,
  run: () => sendWeeklySummary(parts),
});
