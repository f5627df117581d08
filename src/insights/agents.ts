import { hasTrait } from '../platform/message-kinds.ts';
import type { Entry } from './account/fates.ts';
import type { Agent } from './schema.ts';
import type { Select } from './scope.ts';
import { STAFF_WORK } from './sources.ts';

interface Deed {
  id: string;
  name: string | undefined;
  at: Date;
  deed: 'replied' | 'resolved';
  /** On the first reply after a handoff, how long that had waited. */
  ms?: number;
}

/** What each member of staff did in one conversation. `handoffs` has their times, the earliest first. */
export function readStaffWork(log: Entry[], handoffs: number[]): Deed[] {
  let repliedAt = 0;
  return log.flatMap(({ author, kind, at, staffId: id, staffName: name }): Deed[] => {
    if (!id) return [];
    const by = { id, name, at: new Date(at) };
    if (kind === 'resolved') return [{ ...by, deed: 'resolved' }];
    if (author !== 'staff' || hasTrait(kind, 'unprompted') || kind === 'continued') return [];
    const since = handoffs.find((handed) => handed > repliedAt && handed <= at);
    repliedAt = at;
    return [{ ...by, deed: 'replied', ms: since && at - since }];
  });
}

const AGENTS = `
  WITH work AS (${STAFF_WORK}),
  rated AS (
    SELECT w.id, count(*)::int AS conversations, count(rating)::int AS ratings, avg(rating)::float AS "meanRating"
    FROM (SELECT DISTINCT id, conversation_id FROM work) w JOIN conversations c ON c.id = w.conversation_id GROUP BY w.id)
  SELECT * FROM rated JOIN (
    SELECT id, coalesce((array_agg(name ORDER BY at DESC))[1], id) AS name,
      count(*) FILTER (WHERE deed = 'replied')::int AS replies,
      count(DISTINCT conversation_id) FILTER (WHERE deed = 'resolved')::int AS resolved,
      percentile_disc(0.5) WITHIN GROUP (ORDER BY ms) AS "medianMs"
    FROM work GROUP BY id) done USING (id)
  ORDER BY conversations DESC, name, id`;

export const countAgents = (select: Select): Promise<Agent[]> => select<Agent>(AGENTS);
