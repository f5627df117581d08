// The SQL functions, their argument types and the triggers are code, and live in prisma/functions/ instead of in
// migrations. Each installed one is labelled with a checksum of that folder. When the checksum differs, all are dropped
// and installed again, so a release can change or remove any of them freely. When it does not, a start touches nothing,
// and a command beside a running desk takes no lock on its tables.
import { hash } from 'node:crypto';
import { readdirSync, readFileSync } from 'node:fs';
import type pg from 'pg';
import { defineKindsWith } from '../message-kinds.ts';
import { packagePath } from '../paths.ts';

const LABEL = 'Installed by Deskhand';

export interface Functions {
  /** Whether the database has exactly these. */
  areInstalled(): Promise<boolean>;
  /** Drops these, and those that any other release installed. */
  drop(): Promise<void>;
  install(): Promise<void>;
}

const OURS = `
  SELECT * FROM (
    SELECT proname AS name, pronamespace AS schema, 'FUNCTION' AS sort, oid::regprocedure::text AS signature,
           obj_description(oid, 'pg_proc') AS label FROM pg_proc
    UNION ALL SELECT typname, typnamespace, 'TYPE', oid::regtype::text, obj_description(oid, 'pg_type') FROM pg_type) each
  WHERE schema = (SELECT oid FROM pg_namespace WHERE nspname = current_schema())
    AND (name = ANY($1) OR starts_with(label, $2))
  ORDER BY sort`;

function readSource(): string {
  const files = readdirSync(packagePath('prisma/functions'), { recursive: true, encoding: 'utf8' })
    .filter((file) => file.endsWith('.sql'))
    .sort();
  const definitions = files.map((file) => readFileSync(packagePath(`prisma/functions/${file}`), 'utf8'));
  return [`${defineKindsWith()};`, ...definitions].join('\n');
}

export function functionsOn(client: pg.ClientBase): Functions {
  const source = readSource();
  const label = `${LABEL} (${hash('sha256', source)})`;
  const names = [...source.matchAll(/^CREATE (?:FUNCTION|TYPE) (\w+)/gm)].map(([, name]) => name);
  const findOurs = async (): Promise<{ sort: string; signature: string; label: string | null }[]> =>
    (await client.query(OURS, [names, LABEL])).rows;

  return {
    async areInstalled(): Promise<boolean> {
      const found = await findOurs();
      return found.length === names.length && found.every((each) => each.label === label);
    },
    async drop(): Promise<void> {
      const statements = (await findOurs()).map(({ sort, signature }) => `DROP ${sort} IF EXISTS ${signature} CASCADE`);
      await client.query(statements.join(';'));
    },
    async install(): Promise<void> {
      // So that a function may use one from a file that comes later.
      await client.query(`SET LOCAL check_function_bodies = off; ${source}`);
      const statements = (await findOurs()).map(
        ({ sort, signature }) => `COMMENT ON ${sort} ${signature} IS '${label}'`,
      );
      await client.query(statements.join(';'));
    },
  };
}
