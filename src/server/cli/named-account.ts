import { findUsersByLogin } from '../accounts/logins';
import type { Database, UserRecord } from '../db/tables';
import { OperatorError } from '../runtime/operator-error';

/** The provider may have given no login. The workspaces command then shows what stands in for one. */
export async function requireAccount(db: Database, login: string): Promise<UserRecord> {
  const [user] = /^#[^@]+$/.test(login)
    ? await db
        .selectFrom('users')
        .selectAll()
        .where((row) => row.and({ email: login, kind: 'person' }))
        .execute()
    : await findUsersByLogin(db, login);
  if (user) return user;
  throw new OperatorError(`No account has the email, username or phone number ${JSON.stringify(login)}.`);
}
