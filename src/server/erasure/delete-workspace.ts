import { sql } from 'kysely';
import { noteDeletedAccounts } from '../db/deleted-accounts';
import { isPostgres } from '../db/dialects';
import type { Database } from '../db/tables';
import type { FileStore } from '../files/file-store';
import { removeFile } from '../files/sweep';
import { requireNoHold } from './survey';
import { deleteRows, overwritingDeleted, tablesWith } from './workspace-tables';

const FILES_PER_READ = 1_000;

/** Their triggers would read through every other workspace's messages once for each account that goes. */
async function withoutForeignKeys(database: Database, work: (transaction: Database) => Promise<void>): Promise<void> {
  if (!isPostgres(database)) {
    await sql`pragma foreign_keys = off`.execute(database);
    return database
      .transaction()
      .execute(work)
      .finally(() => sql`pragma foreign_keys = on`.execute(database));
  }
  return database.transaction().execute(async (db) => {
    const { rows } = await sql<{ dropping: string; adding: string }>`
      select format('alter table %s drop constraint %I', conrelid::regclass, conname) as dropping,
        format('alter table %s add constraint %I %s', conrelid::regclass, conname, pg_get_constraintdef(oid)) as adding
      from pg_constraint where contype = 'f'
        and conrelid::regclass::text = any(${await tablesWith(db, 'workspace_id')})`.execute(db);
    for (const { dropping } of rows) await sql.raw(dropping).execute(db);
    await work(db);
    for (const { adding } of rows) await sql.raw(adding).execute(db);
  });
}

async function deleteAllRows(db: Database, id: string): Promise<void> {
  const people = await db.selectFrom('users').select('id').where('workspace_id', '=', id).execute();
  await noteDeletedAccounts(
    db,
    people.map((person) => person.id),
  );
  await db.insertInto('workspace_deletions').values({ workspace_id: id }).execute();
  if (!isPostgres(db))
    await sql`delete from search_grams where rowid in (select id from search_blocks where workspace_id = ${id})`.execute(
      db,
    );
  // Deleting messages writes to the first of these, and the second lets the audit log go.
  const last = ['search_changes', 'workspace_deletions'];
  const others = (await tablesWith(db, 'workspace_id')).filter((table) => !last.includes(table));
  for (const table of [...others, ...last]) await deleteRows(db, table, { workspace_id: id });
  await deleteRows(db, 'workspaces', { id });
}

/** No server may be running. The rows go last and at once, so after a crash the workspace is closed, and still listed. */
export async function deleteWorkspace(services: { db: Database; fileStore: FileStore }, id: string): Promise<void> {
  const { db } = services;
  await requireNoHold(db, id);
  await overwritingDeleted(db, async () => {
    await db.updateTable('users').set({ active: 0 }).where('workspace_id', '=', id).execute();
    for (const table of ['invites', 'account_links', 'sessions']) await deleteRows(db, table, { workspace_id: id });
    const files = db.selectFrom('files').select('id').where('workspace_id', '=', id).limit(FILES_PER_READ);
    for (let some = await files.execute(); some.length > 0; some = await files.execute())
      for (const file of some) await removeFile(services, file.id);
    await withoutForeignKeys(db, (transaction) => deleteAllRows(transaction, id));
  });
}
