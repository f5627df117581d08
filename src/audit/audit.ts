import { z } from 'zod';
import type { Database } from '../platform/database/database.ts';
import { type Page, toPage } from '../platform/paging.ts';
import { storableStrings } from '../platform/text.ts';
import type { Locale } from '../platform/texts/locales.ts';
import { text } from '../platform/texts/text.ts';
import { translate } from '../platform/texts/translate.ts';

/** A user, a script with the admin token, or someone at the command line. */
export interface Actor {
  id: string;
  name: string;
}

/** A subject and a verb, such as `article.delete`. */
export type AuditAction = `${string}.${string}`;

/** Ids, names of fields and counts. Never a customer's text or number, nor a secret: the log outlives an erasure. */
export type AuditDetail = Record<string, string | number | boolean | string[] | null | undefined>;

export const auditEventSchema = z.object({
  id: z.number(),
  actorId: z.string(),
  actorName: z.string(),
  action: z.string(),
  detail: z.record(z.string(), z.unknown()),
  names: z
    .record(z.string(), z.string())
    .describe('Today’s title or name of each article and user in `detail`, by id. One that is deleted is left out.'),
  count: z.int().describe('The failed sign-ins of one account in one hour share an entry.'),
  createdAt: z.date(),
});

export type AuditEvent = z.infer<typeof auditEventSchema>;

export async function recordAudit(
  database: Database,
  { id, name }: Actor,
  action: AuditAction,
  detail: AuditDetail = {},
): Promise<void> {
  await database.query('INSERT INTO audit_events (actor_id, actor_name, action, detail) VALUES ($1, $2, $3, $4)', [
    ...[id, name, action],
    JSON.stringify(detail, storableStrings),
  ]);
}

// What was typed is not kept: an unknown address may be a password in the wrong field.
const FAILED_SIGN_IN = `
  INSERT INTO audit_events AS e (actor_id, actor_name, action, detail, fold_key)
  SELECT coalesce(id, 'unknown'), coalesce(name, 'Unknown account'), 'session.fail', '{}',
         concat(id, '@', date_trunc('hour', now()))
  FROM (SELECT) always LEFT JOIN users ON email = $1
  ON CONFLICT (fold_key) DO UPDATE SET count = e.count + 1`;

/** Anyone can fail to sign in, so this adds one row an hour at most for each user, and one for all other addresses. */
export async function recordFailedSignIn(database: Database, email: string): Promise<void> {
  await database.query(FAILED_SIGN_IN, [email]);
}

/** Those who are no person, by id. Their names are stored in English, and may have more after them. */
const NAMELESS = new Map([
  ['unknown', text('Unknown account')],
  ['retention', text('Retention##who deleted it')],
  ['cli', text('Command line')],
]);

function nameOf({ actorId, actorName }: AuditEvent, locale: Locale): string {
  const name = NAMELESS.get(actorId);
  return name ? actorName.replace(String(name), translate(name, locale)) : actorName;
}

// Looked up as the log is read, so that the log keeps no title of an article that has been deleted.
const NAMES = `
  SELECT coalesce(jsonb_object_agg(id, name), '{}') FROM (
    SELECT id, title AS name FROM sample_articles WHERE id = detail->>'id'
    UNION ALL SELECT id, title FROM articles WHERE id = detail->>'id'
    UNION ALL SELECT id, name FROM users WHERE id = detail->>'userId'
  ) named`;

/** Newest first. */
export async function listAudit(
  database: Database,
  { subjects, cursor, limit }: { subjects?: string[]; cursor?: number; limit: number },
  locale: Locale = 'en',
): Promise<Page<AuditEvent>> {
  const rows = await database.query<AuditEvent>(
    `SELECT id, actor_id AS "actorId", actor_name AS "actorName", action, detail, count, created_at AS "createdAt",
            (${NAMES}) AS names
     FROM audit_events WHERE id < $1 AND ($2::text[] IS NULL OR split_part(action, '.', 1) = ANY($2))
     ORDER BY id DESC LIMIT $3`,
    [cursor ?? Number.MAX_SAFE_INTEGER, subjects, limit + 1],
  );
  const named = rows.map((row) => ({ ...row, actorName: nameOf(row, locale) }));
  return toPage(named, limit, ({ id }) => String(id));
}
