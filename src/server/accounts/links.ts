import { DAY } from '@/domain/primitives/time';
import { CodedError } from '@/domain/validation/errors';
import type { Database, Tables, UserRecord } from '../db/tables';
import { readUser } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { hashToken, newToken } from './tokens';

export const LINK_LIFETIME = DAY;

type Purpose = Tables['account_links']['purpose'];

/** A link that opens one account for a day. It replaces any earlier one of that account. The operator's has no maker. */
export async function createAccountLink(
  { db, now }: Pick<CoreServices, 'db' | 'now'>,
  user: UserRecord,
  purpose: Purpose,
  createdBy?: string,
): Promise<string> {
  const token = newToken();
  await db.deleteFrom('account_links').where('user_id', '=', user.id).execute();
  await db
    .insertInto('account_links')
    .values({
      token_hash: hashToken(token),
      workspace_id: user.workspace_id,
      user_id: user.id,
      purpose,
      created_by: createdBy,
      expires_at: now() + LINK_LIFETIME,
    })
    .execute();
  return token;
}

export function findLink(
  db: Database,
  token: string,
  purpose: Purpose,
  now: number,
): Promise<Tables['account_links'] | undefined> {
  return db
    .selectFrom('account_links')
    .selectAll()
    .where((row) => row.and({ token_hash: hashToken(token), purpose }))
    .where('expires_at', '>', now)
    .executeTakeFirst();
}

/** Undefined if the link is unknown, has expired or is for something else, or if its account is deactivated. */
export async function findLinkedUser(
  { db, now }: CoreServices,
  token: string,
  purpose: Purpose,
): Promise<UserRecord | undefined> {
  const link = await findLink(db, token, purpose, now());
  const user = link && (await readUser(db, link.user_id));
  return user?.active ? user : undefined;
}

export function spentLink(): CodedError {
  return new CodedError('BAD_USER_INPUT', 'refusal.linkSpent', 'token');
}

/** Returns false if it was used already. */
export async function useUpLink(db: Database, token: string, purpose: 'reset' | 'claim'): Promise<boolean> {
  const { numUpdatedRows } = await db
    .updateTable('account_links')
    .set({ purpose: `used-${purpose}` })
    .where((row) => row.and({ token_hash: hashToken(token), purpose }))
    .executeTakeFirstOrThrow();
  return numUpdatedRows > 0;
}
