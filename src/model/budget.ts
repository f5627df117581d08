import type { Database } from '../platform/database/database.ts';
import type { Log } from '../platform/health/log.ts';
import type { Metrics } from '../platform/health/metrics.ts';
import { localTime } from '../platform/local-time.ts';
import { repeat, SECOND } from '../platform/timing.ts';
import type { SettingsStore } from '../settings/store.ts';

export interface TokenBudget {
  isSpent(): boolean;
  spend(tokens: number): void;
  close(): Promise<void>;
}

interface Parts {
  database: Database;
  settings: SettingsStore;
  metrics: Metrics;
  log: Log;
  tokensPerDay: number | undefined;
  /** Called by the one replica whose use crossed the line. */
  onSpent(day: string): Promise<void>;
}

const ADD_USAGE = `
  INSERT INTO token_usage VALUES ($1, $2)
  ON CONFLICT (day) DO UPDATE SET tokens = token_usage.tokens + excluded.tokens RETURNING tokens`;

/** Replicas pool their counts once a second, so calls under way at that moment may overshoot the budget. */
export async function openTokenBudget({
  database,
  settings,
  metrics,
  log,
  tokensPerDay,
  onSpent,
}: Parts): Promise<TokenBudget> {
  if (!tokensPerDay) return { isSpent: () => false, spend: () => {}, close: async () => {} };
  const limit = tokensPerDay;
  const today = (): string => localTime(new Date(), settings.current().timeZone).date;
  let shared = { day: today(), tokens: 0 };
  let unshared = 0;

  async function share(): Promise<void> {
    const [day, adding] = [today(), unshared];
    const [row] = await database.query<{ tokens: number }>(
      adding > 0 ? ADD_USAGE : 'SELECT tokens + $2 AS tokens FROM token_usage WHERE day = $1',
      [day, adding],
    );
    unshared -= adding;
    shared = { day, tokens: row?.tokens ?? 0 };
    if (shared.tokens < limit || shared.tokens - adding >= limit) return;
    log.warn({ day }, 'DAILY_TOKEN_BUDGET is spent: the model is off until midnight');
    await onSpent(day);
  }

  await share();
  const stop = repeat(SECOND, share);
  metrics.gauge('token_budget_left', 'Tokens left in the daily budget', () => Math.max(0, limit - shared.tokens));
  return {
    isSpent: () => shared.tokens + unshared >= limit,
    spend(tokens): void {
      unshared += tokens;
    },
    async close(): Promise<void> {
      stop();
      await share().catch(() => {});
    },
  };
}
