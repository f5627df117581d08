// A backup is gzipped lines: a manifest, then for each table a line that names it, its rows in PostgreSQL's COPY text
// format, and an end mark. The embedded server ships no pg_dump, and this needs nothing but a connection.
import pg from 'pg';
import { z } from 'zod';

export const manifestSchema = z.object({
  format: z.literal('deskhand-backup-1'),
  createdAt: z.string(),
  /** It holds only some tables. The others start as those of a new desk do. */
  isPartial: z.boolean().optional(),
  /** The schema that the rows fit. */
  migrations: z.array(z.object({ name: z.string(), checksum: z.string() })),
});

export const tableSchema = z.object({ name: z.string(), columns: z.array(z.string()) });

export type Manifest = z.infer<typeof manifestSchema>;
export type Table = z.infer<typeof tableSchema>;

/** No row can look like this, since COPY escapes a backslash. */
export const END_OF_TABLE = '\\.\n';

export const copyTarget = ({ name, columns }: Table): string =>
  `${pg.escapeIdentifier(name)} (${columns.map(pg.escapeIdentifier).join(', ')})`;

const TABLES = `
  SELECT relname::text AS name,
    ARRAY(SELECT attname::text FROM pg_attribute
          WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped AND attgenerated = '' ORDER BY attnum) AS columns,
    ARRAY(SELECT parent.relname::text FROM pg_constraint JOIN pg_class parent ON parent.oid = confrelid
          WHERE conrelid = t.oid AND confrelid <> t.oid) AS parents
  FROM pg_class t
  WHERE relnamespace = current_schema()::regnamespace AND relkind = 'r' AND relname <> '_prisma_migrations'
  ORDER BY name`;

/** The desk's tables, each after those that it refers to. */
export async function listTables(client: pg.ClientBase): Promise<Table[]> {
  const { rows } = await client.query<Table & { parents: string[] }>(TABLES);
  const depthOf = (table: string): number =>
    1 + Math.max(0, ...(rows.find(({ name }) => name === table)?.parents ?? []).map(depthOf));
  return rows.toSorted((a, b) => depthOf(a.name) - depthOf(b.name)).map(({ name, columns }) => ({ name, columns }));
}
