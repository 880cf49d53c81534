import { closingAfter, hasNoDatabase, reachDatabase, type DataLocation } from '../db/open';
import { openSqlite } from '../db/sqlite';
import type { Tables } from '../db/tables';

/** None if there is no database, if it is older than parcels, or if it has the damage that a restore is for. */
async function readParcelKeys(location: DataLocation): Promise<Tables['parcel_keys'][]> {
  if (hasNoDatabase(location)) return [];
  try {
    return await closingAfter(reachDatabase(location), (db) => db.selectFrom('parcel_keys').selectAll().execute());
  } catch {
    return [];
  }
}

/** Parcels on their way are sealed to the keys that are being replaced, and the backup may be older than those. */
export async function keepParcelKeys(replaced: DataLocation, staged: string): Promise<void> {
  const keys = await readParcelKeys(replaced);
  await closingAfter(openSqlite(staged), async (db) => {
    const restored = new Set((await db.selectFrom('workspaces').select('id').execute()).map(({ id }) => id));
    for (const key of keys.filter(({ workspace_id }) => restored.has(workspace_id)))
      await db
        .insertInto('parcel_keys')
        .values(key)
        .onConflict((conflict) => conflict.column('workspace_id').doUpdateSet(key))
        .execute();
  });
}
