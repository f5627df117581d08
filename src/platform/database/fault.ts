// What can be wrong with a PostgreSQL server or its URL, in words that say what to do.
import { messageOf, UserError } from '../errors.ts';
import { redact } from '../health/log.ts';

/** It keeps its two parts, so that `doctor` shows the very words that stop a start. */
export class DatabaseFault extends UserError {
  readonly detail: string;
  readonly mend: string;

  constructor(detail: string, mend: string) {
    super(`${detail}. ${mend}`);
    this.detail = detail;
    this.mend = mend;
  }
}

/** Each is matched against the error's code and message. */
const CONNECTION_FAULTS: [RegExp, detail: string, mend: string][] = [
  [
    /SELF_SIGNED_CERT|UNABLE_TO_VERIFY_LEAF|UNABLE_TO_GET_ISSUER/,
    'PostgreSQL’s certificate is signed by an authority that this machine does not know',
    'Download the CA certificate from the database’s provider, and add sslrootcert=/path/to/ca.crt to DATABASE_URL. ' +
      'To encrypt without checking who answers, use sslmode=no-verify.',
  ],
  [
    /CERT_ALTNAME_INVALID/,
    'PostgreSQL’s certificate is for another host',
    'Use the host that it names in DATABASE_URL. To check only its authority, add uselibpqcompat=true and sslmode=verify-ca beside sslrootcert.',
  ],
  [/CERT_HAS_EXPIRED/, 'PostgreSQL’s certificate has expired', 'Renew it, or correct this machine’s clock.'],
  [
    /^(ENOENT|EACCES|EISDIR) .*, (open|read)\b/,
    'A certificate or key that DATABASE_URL names cannot be read',
    'Give its full path, and let this user read it.',
  ],
  [/does not support SSL/, 'PostgreSQL offers no TLS', 'Turn it on there, or put sslmode=disable in DATABASE_URL.'],
  [
    /no encryption|(SSL|TLS)( connection)?( is)? required|connection is insecure/i,
    'PostgreSQL refused a connection without TLS',
    'Add sslmode=verify-full to DATABASE_URL, or let this host in through pg_hba.conf.',
  ],
  [
    /unsupported startup parameter/,
    'The connection pooler refuses the options in DATABASE_URL',
    'Take options= out of it, and give the role those settings with ALTER ROLE … SET.',
  ],
  [
    /query_wait_timeout/,
    'The connection pooler has no connection free',
    'Give its pool DATABASE_POOL_SIZE connections and 12 more, for each replica.',
  ],
];

export function explainConnection(error: unknown): DatabaseFault {
  const cause = redact(messageOf(error)) || 'connection refused';
  const said = `${(error as NodeJS.ErrnoException).code} ${cause}`;
  const [
    ,
    detail = 'Cannot reach PostgreSQL',
    mend = 'Check that it runs, and the host, port, user, password and name in DATABASE_URL.',
  ] = CONNECTION_FAULTS.find(([pattern]) => pattern.test(said)) ?? [];
  return new DatabaseFault(`${detail} (${cause})`, mend);
}

const INSUFFICIENT_PRIVILEGE = '42501';

/** Rethrows. A role that may create tables can still be refused those that another role made. */
export function explainRefusal(error: unknown): never {
  if ((error as NodeJS.ErrnoException).code !== INSUFFICIENT_PRIVILEGE) throw error;
  throw new DatabaseFault(
    `The role in DATABASE_URL may not change the desk’s tables (${messageOf(error)})`,
    'Connect as the role that made them, or hand them over with REASSIGN OWNED.',
  );
}
