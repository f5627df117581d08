// What the desk needs of a PostgreSQL server, checked before anything is written to it.
import type pg from 'pg';
import { DatabaseFault } from './fault.ts';

interface Server {
  version: number;
  encoding: string;
  readOnly: boolean;
  role: string;
  database: string;
  schema: string | null;
  createsSchemas: boolean;
  createsTables: boolean | null;
}

const DESCRIBE_SERVER = `
  SELECT current_setting('server_version_num')::int / 10000 AS version,
         current_setting('server_encoding') AS encoding,
         current_setting('transaction_read_only')::boolean AS "readOnly",
         quote_ident(current_user) AS role,
         quote_ident(current_database()) AS database,
         quote_ident(current_schema()) AS schema,
         has_database_privilege(current_database(), 'CREATE') AS "createsSchemas",
         has_schema_privilege(current_schema(), 'CREATE') AS "createsTables"`;

export async function requireFitServer(client: pg.PoolClient): Promise<void> {
  const [server] = (await client.query(DESCRIBE_SERVER)).rows as [Server];
  const { version, encoding, role, database, schema } = server;
  if (version < 15) throw new DatabaseFault(`DATABASE_URL names PostgreSQL ${version}`, 'Deskhand needs 15 or later.');
  if (encoding !== 'UTF8') {
    throw new DatabaseFault(`DATABASE_URL names a ${encoding} database`, "Create one with ENCODING 'UTF8'.");
  }
  if (server.readOnly) {
    throw new DatabaseFault('DATABASE_URL names a read-only database', 'Name the primary server, not a replica.');
  }
  if (!schema) {
    throw new DatabaseFault(
      `The search_path of the role ${role} names no schema that it may use`,
      `As the database’s owner, create that schema and grant ${role} USAGE and CREATE on it.`,
    );
  }
  const grants = [
    // The job queue keeps a schema of its own, and asks for it at each start.
    ...(server.createsSchemas ? [] : [`GRANT CREATE ON DATABASE ${database} TO ${role};`]),
    ...(server.createsTables ? [] : [`GRANT CREATE ON SCHEMA ${schema} TO ${role};`]),
  ];
  if (grants.length > 0) {
    throw new DatabaseFault(
      `The role ${role} may not create the desk’s tables`,
      `As the owner of the database ${database}, run: ${grants.join(' ')}`,
    );
  }
}

const backendOf = async (client: pg.PoolClient): Promise<number> =>
  (await client.query('SELECT pg_backend_pid() AS pid')).rows[0].pid;

/** Prepared statements, LISTEN and the job queue's search path all need a server connection to stay with one client. */
export async function requireOwnSession(client: pg.PoolClient, connect: () => Promise<pg.PoolClient>): Promise<void> {
  const first = await backendOf(client);
  // A pooler makes up the process id that it greets a client with.
  if ('processID' in client && client.processID === first) return;

  const other = await connect();
  try {
    // A pooler that shares connections now lends ours to the other client, or else lends us another.
    const holds = await other.query('BEGIN').then(Boolean, () => false);
    if (holds && (await backendOf(other)) !== first && (await backendOf(client)) === first) return;
  } finally {
    await other.query('ROLLBACK').catch(() => {});
    other.release(true);
  }
  throw new DatabaseFault(
    'DATABASE_URL names a connection pooler in transaction or statement mode',
    'Use its session mode (pool_mode = session in PgBouncer), or the database’s direct address.',
  );
}
