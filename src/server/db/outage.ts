/** Why the database fails every request alike, so that none of them is to blame. */
export type Outage = 'full' | 'unavailable';

/** A connection could not be made, broke or fell silent. */
export class ConnectionError extends Error {}

/** The system's codes, SQLite's and PostgreSQL's. */
const FULL = /^(ENOSPC|EDQUOT|SQLITE_FULL|SQLITE_IOERR_SHMSIZE|53100)$/;
// PostgreSQL's classes 08, 53, 57 and 58 are the connection, resources, the operator or a timeout, and the system.
// 25006 is a standby, which cannot write, and 25P03 a transaction that was idle for too long.
const UNAVAILABLE = /^(SQLITE_(IOERR|BUSY|READONLY|CANTOPEN|NOMEM)\w*|(08|53|57|58)\w{3}|25006|25P03)$/;

/** Looks at the error and at what caused it. */
export function outageOf(error: unknown): Outage | undefined {
  if (!(error instanceof Error)) return undefined;
  const code = 'code' in error ? String(error.code) : '';
  if (FULL.test(code)) return 'full';
  return error instanceof ConnectionError || UNAVAILABLE.test(code) ? 'unavailable' : outageOf(error.cause);
}

/** Catches the failure of a write that a read can do without. */
export function ignoreOutage(error: unknown): void {
  if (!outageOf(error)) throw error;
}
