import { sql, type Kysely, type RawBuilder } from 'kysely';
import { fold } from '@/domain/messages/search';

const ROWS_AT_A_TIME = 200;

interface Keyed {
  workspace_id: string;
  id: string;
}

/** Sets a column that only JavaScript can work out, in every row that meets the condition. */
async function rewrite<Row extends Keyed>(
  db: Kysely<unknown>,
  { table, column, condition }: { table: string; column: keyof Row & string; condition: string },
  valueOf: (row: Row) => string,
): Promise<void> {
  const [target, source] = [sql.raw(column), sql.raw(table)];
  for (let last: Keyed | undefined = { workspace_id: '', id: '' }; last;) {
    const { rows }: { rows: Row[] } = await sql<Row>`select * from ${source}
      where (workspace_id, id) > (${last.workspace_id}, ${last.id}) and ${sql.raw(condition)}
      order by workspace_id, id limit ${sql.lit(ROWS_AT_A_TIME)}`.execute(db);
    const changed = rows.flatMap((row): RawBuilder<unknown>[] => {
      const value = valueOf(row);
      return value === row[column] ? [] : [sql`(${row.workspace_id}, ${row.id}, ${value})`];
    });
    if (changed.length > 0) {
      await sql`with changed (workspace, row_id, new_value) as (values ${sql.join(changed)})
        update ${source} set ${target} = new_value from changed where workspace_id = workspace and id = row_id`.execute(
        db,
      );
    }
    last = rows.at(-1);
  }
}

/** Search has become blind to more, and a free name for a channel is now looked up instead of sought among all. */
export async function up(db: Kysely<unknown>): Promise<void> {
  // Today's `fold` on purpose: what is stored has to match what this release makes of a query.
  await rewrite<Keyed & { text: string; attachments: string; search_text: string }>(
    db,
    { table: 'messages', column: 'search_text', condition: 'search_text is not null' },
    ({ text, attachments }) =>
      fold([text, ...(JSON.parse(attachments) as { name: string }[]).map(({ name }) => name)].join('\n')),
  );

  await sql`alter table channels add column name_key text not null default ''`.execute(db);
  await rewrite<Keyed & { name: string; name_key: string }>(
    db,
    { table: 'channels', column: 'name_key', condition: 'participants is null' },
    ({ name }) => name.toLowerCase(),
  );
  await sql`create index channels_by_name on channels (workspace_id, name_key)`.execute(db);
  await sql`create index channels_by_creator on channels (workspace_id, created_by)`.execute(db);
}
