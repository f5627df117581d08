/** Socket errors, PostgreSQL's classes for connection, resources, locks and shutdown, and Prisma's codes for the same. */
const CONNECTION_CODES = /^(E[A-Z_]{4,}|08...|53...|55P03|57...|P10(01|02|08|17)|P202[48]|P2037)$/;
/** Prisma gives a raw query one code whatever went wrong, and pg gives some failures none. */
const CONNECTION_MESSAGES =
  /Connection terminated|timeout exceeded|Query read timeout|database system is|terminating connection|not queryable|reach database|closed the connection|Operation has timed out/i;

/** Whether a query failed because the database was away or busy, rather than because of the query. */
export function isConnectionError(error: unknown): boolean {
  if (!(error instanceof Error)) return false;
  const code = 'code' in error ? String(error.code) : '';
  return (
    (CONNECTION_CODES.test(code) && !/^(ERR_|ENOENT|EACCES)/.test(code)) || CONNECTION_MESSAGES.test(error.message)
  );
}

/** Whether a query gave up on a lock that another transaction holds. */
export const isLockTimeout = (error: unknown): boolean =>
  error instanceof Error && 'code' in error && error.code === '55P03';
