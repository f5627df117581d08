import type { Database } from '../../src/platform/database/database.ts';

const OURS = 'current_schema()::regnamespace';

const ENUMS = `
  SELECT format('CREATE TYPE %s AS ENUM (%s);', t.oid::regtype, string_agg(quote_literal(enumlabel), ', ' ORDER BY enumsortorder)) AS sql
  FROM pg_type t JOIN pg_enum e ON e.enumtypid = t.oid WHERE typnamespace = ${OURS} GROUP BY t.oid ORDER BY t.typname`;

const TABLES = `
  SELECT concat_ws(E'\\n',
    format(CASE relkind WHEN 'r' THEN 'CREATE TABLE %s (' ELSE 'CREATE TYPE %s AS (' END, relname),
    concat_ws(E',\\n',
      (SELECT string_agg(concat_ws(' ', ' ', quote_ident(attname), format_type(atttypid, atttypmod),
                CASE WHEN attnotnull THEN 'NOT NULL' END, 'DEFAULT ' || pg_get_expr(adbin, adrelid)), E',\\n' ORDER BY attnum)
       FROM pg_attribute LEFT JOIN pg_attrdef ON adrelid = attrelid AND adnum = attnum
       WHERE attrelid = t.oid AND attnum > 0 AND NOT attisdropped),
      (SELECT string_agg('  ' || pg_get_constraintdef(oid), E',\\n' ORDER BY conname) FROM pg_constraint WHERE conrelid = t.oid)),
    ');',
    (SELECT string_agg(pg_get_indexdef(indexrelid) || ';', E'\\n' ORDER BY indexrelid::regclass::text COLLATE "C")
     FROM pg_index WHERE indrelid = t.oid AND NOT indisprimary),
    (SELECT string_agg(pg_get_triggerdef(oid) || ';', E'\\n' ORDER BY tgname) FROM pg_trigger WHERE tgrelid = t.oid AND NOT tgisinternal)
  ) AS sql
  FROM pg_class t WHERE relnamespace = ${OURS} AND relkind IN ('r', 'c') ORDER BY relkind DESC, relname`;

const FUNCTIONS = `
  SELECT string_agg(format('-- FUNCTION %s(%s) RETURNS %s', proname, pg_get_function_identity_arguments(oid),
                           pg_get_function_result(oid)), E'\\n' ORDER BY proname) AS sql
  FROM pg_proc WHERE pronamespace = ${OURS}`;

const HEADING = `-- Today's schema, for reading: what the migrations and functions/ add up to. Nothing runs this file.
-- A test keeps it true. After a change, write it again with: npm test -- test/releases/upgrade --update`;

/** Everything in the desk's schema but its rows. The embedded server ships no pg_dump. */
export async function describeSchema({ pool }: Database) {
  const parts = [HEADING];
  for (const query of [ENUMS, TABLES, FUNCTIONS]) parts.push(...(await pool.query(query)).rows.map(({ sql }) => sql));
  return `${parts.join('\n\n').replaceAll('public.', '')}\n`;
}
