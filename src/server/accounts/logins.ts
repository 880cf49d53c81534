import { CodedError } from '@/domain/validation/errors';
import { parseLogin } from '@/domain/workspace/logins';
import type { Database, UserRecord } from '../db/tables';
import { asciiEmail, emailKey, findUsersByEmail, readableEmail } from './emails';

/** The form for `users.email`, of a login that `parseLogin` or `loginSchema` gave. */
export function storedLogin(login: string): string {
  return asciiEmail(login);
}

/** Equal for all spellings of one login. Spreadsheets drop the plus of a number, so that does not count. */
export function loginKey(login: string): string {
  return login.includes('@') ? emailKey(login) : login.replace(/^\+/, '');
}

/** As its owner would write it. Null for an account that has none. */
export function loginOf({ email }: Pick<UserRecord, 'email'>): string | null {
  return parseLogin(email) ? readableEmail(email) : null;
}

/** Takes a login as it was typed, and looks in every workspace. Only old emails can have several accounts. */
export async function findUsersByLogin(db: Database, typed: string): Promise<UserRecord[]> {
  const login = parseLogin(typed);
  if (!login) return [];
  if (login.kind === 'email') return findUsersByEmail(db, login.text);
  const key = loginKey(login.text);
  return db
    .selectFrom('users')
    .selectAll()
    .where('email', 'in', login.kind === 'phone' ? [key, `+${key}`] : [key])
    .orderBy('id')
    .execute();
}

export async function requireFreeLogin(db: Database, login: string, userId: string): Promise<void> {
  if ((await findUsersByLogin(db, login)).some(({ id }) => id !== userId))
    throw new CodedError('BAD_USER_INPUT', 'refusal.loginTaken', 'login');
}
