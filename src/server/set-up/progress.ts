import type { Database } from '../db/tables';

export async function hasImportedHistory(db: Database, workspaceId: string): Promise<boolean> {
  // The sequence has an index.
  const imported = db
    .selectFrom('messages')
    .where((row) => row.and({ workspace_id: workspaceId, seq: 0, imported: 1 }));
  return (await imported.select('id').limit(1).executeTakeFirst()) !== undefined;
}

/** Whether a second person has joined, or has a link to join by. */
export async function hasInvited(db: Database, workspaceId: string, now: number): Promise<boolean> {
  const joined = await db
    .selectFrom('users')
    .select('id')
    .where((user) => user.and({ workspace_id: workspaceId, kind: 'person' }))
    .where('password_hash', '!=', '')
    .limit(2)
    .execute();
  const invitation = await db
    .selectFrom('invites')
    .select('id')
    .where('workspace_id', '=', workspaceId)
    .where('expires_at', '>', now)
    .whereRef('used', '<', 'uses')
    .executeTakeFirst();
  const personalLink = await db
    .selectFrom('account_links')
    .select('user_id')
    .where((link) => link.and({ workspace_id: workspaceId, purpose: 'claim' }))
    .where('expires_at', '>', now)
    .limit(1)
    .executeTakeFirst();
  return joined.length > 1 || invitation !== undefined || personalLink !== undefined;
}
