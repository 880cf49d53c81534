import { audit } from '../audit/write-entry';
import type { Database, UserRecord } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import type { Identity } from './identity';

export function findIdentified(db: Database, { issuer, subject }: Identity): Promise<UserRecord | undefined> {
  return db
    .selectFrom('identities')
    .innerJoin('users', 'users.id', 'identities.user_id')
    .selectAll('users')
    .where((row) => row.and({ issuer, subject }))
    .executeTakeFirst();
}

/** A link to an earlier provider does not count. */
export async function findLinkedAt(db: Database, userId: string, issuer: URL): Promise<number | undefined> {
  const link = await db.selectFrom('identities').selectAll().where('user_id', '=', userId).executeTakeFirst();
  return link && new URL(link.issuer).href === issuer.href ? link.linked_at : undefined;
}

/** Replaces a link to an earlier provider. */
export async function link(commit: Commit, userId: string, { issuer, subject }: Identity): Promise<void> {
  const { db, workspaceId, now } = commit;
  await db.deleteFrom('identities').where('user_id', '=', userId).execute();
  await db.deleteFrom('identity_requests').where('user_id', '=', userId).execute();
  await db
    .insertInto('identities')
    .values({ user_id: userId, workspace_id: workspaceId, issuer, subject, linked_at: now })
    .execute();
  await audit(commit, { kind: 'identityLinked', actorId: userId, personId: userId });
}

export async function unlink(commit: Commit, userId: string, actorId: string): Promise<boolean> {
  const removed = await commit.db.deleteFrom('identities').where('user_id', '=', userId).executeTakeFirstOrThrow();
  if (removed.numDeletedRows > 0) await audit(commit, { kind: 'identityUnlinked', actorId, personId: userId });
  return removed.numDeletedRows > 0;
}
