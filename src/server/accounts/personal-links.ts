import { DAY } from '@/domain/primitives/time';
import { PERSONAL_LINK_DAYS } from '@/domain/workspace/invitations';
import type { Background } from '@/domain/workspace/origins';
import { mayManagePerson } from '@/domain/workspace/roles';
import { audit } from '../audit/write-entry';
import { inChunks } from '../db/chunks';
import type { Database, UserRecord } from '../db/tables';
import { isUnclaimed, readUser } from '../people/people';
import type { CoreServices } from '../sync/core-services';
import { loadBackgrounds } from './backgrounds';
import { findLink } from './links';
import { loginOf } from './logins';
import { hashToken, newToken } from './tokens';

export const PERSONAL_LINK_LIFETIME = PERSONAL_LINK_DAYS * DAY;

const LINKS_PER_STATEMENT = 500;

/** Its page is /claim/<token>. */
export interface PersonalLink extends Required<Background> {
  userId: string;
  name: string;
  login: string | null;
  token: string;
  expiresAt: number;
}

/** Those who can be given a personal link. */
export async function listClaimable(db: Database, workspaceId: string): Promise<UserRecord[]> {
  const people = await db
    .selectFrom('users')
    .selectAll()
    .where((user) => user.and({ workspace_id: workspaceId, password_hash: '', active: 1 }))
    .orderBy('name')
    .orderBy('id')
    .execute();
  return people.filter(isUnclaimed);
}

/** Earlier links go on working, since they may be on a sheet that has been handed out. */
export async function createPersonalLinks(
  { db, now }: Pick<CoreServices, 'db' | 'now'>,
  people: UserRecord[],
  createdBy: string | null,
): Promise<PersonalLink[]> {
  const expiresAt = now() + PERSONAL_LINK_LIFETIME;
  const backgroundOf = await loadBackgrounds(db, people);
  const made = people.map((person) => ({ person, token: newToken() }));
  for (const some of inChunks(made, LINKS_PER_STATEMENT)) {
    const records = some.map(({ person, token }) => ({
      token_hash: hashToken(token),
      workspace_id: person.workspace_id,
      user_id: person.id,
      purpose: 'claim' as const,
      created_by: createdBy,
      expires_at: expiresAt,
    }));
    await db.transaction().execute(async (transaction) => {
      await transaction.insertInto('account_links').values(records).execute();
      await audit(
        { db: transaction, workspaceId: records[0]?.workspace_id ?? '', now: now() },
        records.map(({ user_id }) => ({ kind: 'personalLinkCreated', actorId: createdBy, personId: user_id })),
      );
    });
  }
  return made.map(({ person, token }) => ({
    userId: person.id,
    name: person.name,
    login: loginOf(person),
    ...backgroundOf(person),
    token,
    expiresAt,
  }));
}

export async function revokePersonalLinks(db: Database, userId: string): Promise<boolean> {
  const { numDeletedRows } = await db
    .deleteFrom('account_links')
    .where((link) => link.and({ user_id: userId, purpose: 'claim' }))
    .executeTakeFirstOrThrow();
  return numDeletedRows > 0;
}

/** A link works only while its maker could make it again, or an admin's would open an account that became an owner's. */
export async function findClaimable(db: Database, token: string, now: number): Promise<UserRecord | undefined> {
  const link = await findLink(db, token, 'claim', now);
  if (!link) return undefined;
  const person = await readUser(db, link.user_id);
  const maker = link.created_by === null ? undefined : await readUser(db, link.created_by);
  const isVouchedFor = !maker || (maker.active === 1 && mayManagePerson(maker, person));
  return isVouchedFor && person.active && isUnclaimed(person) ? person : undefined;
}
