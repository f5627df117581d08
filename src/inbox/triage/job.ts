import type { Staff } from '../../handoff/queue.ts';
import { HANDOFF_REASONS, type HandoffReason } from '../../handoff/reasons.ts';
import type { Models } from '../../model/chain.ts';
import { ModelsFailed } from '../../model/failure.ts';
import { isReal } from '../../platform/channels.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database } from '../../platform/database/database.ts';
import type { Job, Jobs } from '../../platform/jobs.ts';
import { text } from '../../platform/texts/text.ts';
import { SECOND } from '../../platform/timing.ts';
import type { SettingsStore } from '../../settings/store.ts';
import { ask } from '../assistance/ask.ts';
import { readDialogue } from '../assistance/dialogue.ts';
import { describeCandidates } from './candidates.ts';
import { type Case, STEPS, type Step } from './steps.ts';
import { type Findings, mergeFindings, STEP_NAMES, type StepName } from './view.ts';

interface Parts {
  database: Database;
  changes: Changes;
  settings: SettingsStore;
  models: Models;
  jobs: Jobs;
  /** In demo mode, a simulated customer rings staff as a real one would. */
  demo: boolean;
  listStaff(): Promise<Staff[]>;
  /** Aborted when the desk closes. The job then resumes elsewhere, or at the next start. */
  signal: AbortSignal;
}

interface Wanted {
  handoffId: number;
  /** The customer has added something since it was triaged. */
  isAgain?: boolean;
}

interface StepResult {
  status: 'done' | 'skipped' | 'failed';
  findings: Findings;
  error?: string;
}

/** Half of the slow workers, so that a hanging model cannot hold up alerts. */
const MOST_AT_ONCE = 4;
const PUT_OFF_MS = 10 * SECOND;
const MAX_TOKENS = 400;

/**
 * Records a step. Only the latest handoff speaks for the conversation, and none changes its state.
 * A later run ($7) only ever raises the priority, since staff may have set it by then.
 */
const RECORD = `
  WITH recorded AS (
    INSERT INTO triage_steps (handoff_id, name, status, findings, error)
    SELECT id, $2, $3, $4, $5 FROM handoffs WHERE id = $1
    ON CONFLICT (handoff_id, name) DO UPDATE SET status = $3, findings = $4, error = $5 WHERE $7
    RETURNING findings)
  UPDATE conversations c SET
    priority = coalesce(greatest((findings->>'priority')::priority, CASE WHEN $7 THEN priority END), priority),
    topic = coalesce(findings->>'topic', topic),
    needs_attention = $3 = 'failed' OR EXISTS (SELECT FROM triage_steps WHERE handoff_id = $1 AND name <> $2 AND status = 'failed')
  FROM recorded WHERE c.id = $6 AND NOT EXISTS (SELECT FROM handoffs WHERE conversation_id = c.id AND id > $1)`;

const END_WAIT = 'SELECT end_triage_wait($1), routes_by_topic() AS "isRouted"';

async function runStep(step: Step, triaged: Case, hasModel: boolean): Promise<StepResult> {
  const fallback = step.fallback?.(triaged) ?? {};
  try {
    const findings = hasModel ? await step.run(triaged) : undefined;
    return findings ? { status: 'done', findings } : { status: 'skipped', findings: fallback };
  } catch (error) {
    if (!(error instanceof ModelsFailed)) throw error;
    return { status: 'failed', findings: fallback, error: String(text('The model gave no usable answer.')) };
  }
}

async function triage(parts: Parts, { handoffId, isAgain = false }: Wanted): Promise<void> {
  const { database, changes, models, signal } = parts;
  const handoff = await database.prisma.handoff.findUnique({
    where: { id: handoffId },
    include: { triageSteps: true, conversation: true },
  });
  if (!handoff) return;
  const { conversationId, conversation, triageSteps: recorded } = handoff;
  const reason = handoff.reason as HandoffReason;
  const dialogue = await readDialogue(database, conversationId);
  const findings = mergeFindings(recorded);

  const caseFor = (name: StepName): Case => ({
    ...{ reason, dialogue, findings, settings: parts.settings.current() },
    givenTopic: conversation.ticket ? conversation.topic : null,
    candidates: async () =>
      describeCandidates(database, await parts.listStaff(), { customerId: conversation.customerId, ...findings }),
    ask(task) {
      const data = { ...task.data, handoffReason: HANDOFF_REASONS[reason], conversation: dialogue };
      return ask(models, { ...task, data, name: `triage_${name}`, maxTokens: MAX_TOKENS }, signal);
    },
  });

  for (const name of STEP_NAMES) {
    if (!isAgain && recorded.some((step) => step.name === name)) continue;
    const result = await runStep(STEPS[name], caseFor(name), models.available());
    await database.query(RECORD, [
      handoffId,
      name,
      result.status,
      result.findings,
      result.error,
      conversationId,
      isAgain,
    ]);
    Object.assign(findings, result.findings);
    changes.announce(conversationId);
  }
  if (isAgain) return;
  const [ended] = await database.query<{ isRouted: boolean }>(END_WAIT, [conversationId]);
  if (ended?.isRouted && (parts.demo || isReal(conversation.channel))) changes.announce(conversationId, 'handoff');
}

/** Prepares a handoff for staff. Each step is recorded as it ends, so a job that is cut off resumes at the next. */
export function createTriageJob(parts: Parts): Job<Wanted> {
  let running = 0;
  const job: Job<Wanted> = {
    name: 'triage',
    attempts: 10,
    slow: true,
    async run(data): Promise<void> {
      if (running >= MOST_AT_ONCE) return parts.jobs.add(job, data, { delayMs: Math.ceil(Math.random() * PUT_OFF_MS) });
      running += 1;
      await triage(parts, data).finally(() => {
        running -= 1;
      });
    },
  };
  return job;
}
