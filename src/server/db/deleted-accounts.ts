import { createHash } from 'node:crypto';
import { insertRows } from './insert-rows';
import type { Database } from './tables';

// All that stays of a deleted workspace. Without it, its devices could not be told from those of an account that a
// restore has lost, which must keep what they hold.

function hashOf(userId: string): string {
  return createHash('sha256').update(userId).digest('hex');
}

export async function noteDeletedAccounts(db: Database, userIds: string[]): Promise<void> {
  const records = userIds.map((id) => ({ id_hash: hashOf(id) }));
  await insertRows(db, 'deleted_accounts', records, 'on conflict do nothing');
}

export async function wasDeleted(db: Database, userId: string): Promise<boolean> {
  const found = db.selectFrom('deleted_accounts').select('id_hash').where('id_hash', '=', hashOf(userId));
  return (await found.executeTakeFirst()) !== undefined;
}
