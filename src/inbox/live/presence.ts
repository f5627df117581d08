import { z } from 'zod';
import type { Staff } from '../../handoff/queue.ts';
import type { Changes } from '../../platform/database/changes.ts';
import type { Database } from '../../platform/database/database.ts';

export const viewerSchema = z.object({ id: z.string(), name: z.string(), typing: z.boolean() });
export type Viewer = z.infer<typeof viewerSchema>;

interface Parts {
  database: Database;
  changes: Changes;
}

// A browser that is closed may not say so, so presence lapses unless it is renewed.
const IS_PRESENT = "seen_at > now() - interval '30 seconds'";
const IS_TYPING = "typing AND seen_at > now() - interval '12 seconds'";

const RENEW = `
  WITH known AS (SELECT ${IS_TYPING} AS typing FROM viewers WHERE conversation_id = $1 AND staff_id = $2 AND ${IS_PRESENT})
  INSERT INTO viewers (conversation_id, staff_id, name, typing, seen_at)
  SELECT id, $2, $3, $4, now() FROM conversations WHERE id = $1
  ON CONFLICT (conversation_id, staff_id) DO UPDATE SET name = $3, typing = $4, seen_at = now()
  RETURNING typing IS DISTINCT FROM (SELECT typing FROM known) AS "isNews"`;

export async function bePresent(
  { database, changes }: Parts,
  id: string,
  staff: Staff,
  typing: boolean,
): Promise<void> {
  const [row] = await database.query<{ isNews: boolean }>(RENEW, [id, staff.id, staff.name, typing]);
  if (row?.isNews) changes.announce(id, 'presence');
}

export async function leave({ database, changes }: Parts, id: string, staff: Staff): Promise<void> {
  await database.prisma.viewer.deleteMany({ where: { conversationId: id, staffId: staff.id } });
  changes.announce(id, 'presence');
}

export function listOthers(database: Database, id: string, staff: Staff): Promise<Viewer[]> {
  return database.query<Viewer>(
    `SELECT staff_id AS id, name, ${IS_TYPING} AS typing FROM viewers
     WHERE conversation_id = $1 AND staff_id <> $2 AND ${IS_PRESENT} ORDER BY name`,
    [id, staff.id],
  );
}
