import { sql, type Kysely } from 'kysely';
import { inChunks } from '../db/chunks';
import type { Database } from '../db/tables';
import type { Progress } from './progress';

const ROWS_PER_READ = 2_000;

type AnyDatabase = Kysely<Record<string, Record<string, unknown>>>;

export interface Table {
  name: string;
  /** Absent where the rows belong to the whole installation. */
  workspaceColumn: string | null;
}

/**
 * In the order they were made, so that each comes after those it refers to. One side of every copy is SQLite.
 * The search index is left out, and the next server builds it anew.
 */
export async function listTables(sqlite: Database): Promise<Table[]> {
  const { rows } = await sql<Table>`
    select name, case name when 'workspaces' then 'id'
      else (select c.name from pragma_table_info(t.name) c where c.name = 'workspace_id') end as workspaceColumn
    from sqlite_master t
    where type = 'table' and name not like 'kysely%' and name not like 'sqlite%' and name not like 'search%'
    order by rowid`.execute(sqlite);
  return rows;
}

interface Copy {
  /** Inside a transaction, so that it stands still. */
  from: Database;
  to: Database;
  tables: Table[];
  workspaceId?: string;
  progress: Progress;
}

/** Streams every row as it is, or only those of one workspace. */
export async function copyTables({ from, to, tables, workspaceId, progress }: Copy): Promise<void> {
  const sources = tables.map(({ name, workspaceColumn }) => {
    const all = (from as unknown as AnyDatabase).selectFrom(name);
    return { name, rows: workspaceId && workspaceColumn ? all.where(workspaceColumn, '=', workspaceId) : all };
  });
  let total = 0;
  for (const { rows } of sources)
    total += (await rows.select(sql<number>`count(*)`.as('count')).executeTakeFirstOrThrow()).count;

  let done = 0;
  for (const { name, rows } of sources) {
    const waiting: Record<string, unknown>[] = [];
    const write = async (): Promise<void> => {
      for (const chunk of inChunks(waiting.splice(0))) {
        await (to as unknown as AnyDatabase).insertInto(name).values(chunk).execute();
        progress('Rows', (done += chunk.length), total);
      }
    };
    for await (const row of rows.selectAll().stream(ROWS_PER_READ))
      if (waiting.push(row) === ROWS_PER_READ) await write();
    await write();
  }
}
