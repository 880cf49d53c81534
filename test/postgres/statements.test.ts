import { sql } from 'kysely';
import { expect, inject, onTestFinished, test } from 'vitest';
import { reachPostgres } from '@/server/db/postgres';

test('a connection keeps a bounded number of statements prepared, and runs any others all the same', async () => {
  const db = reachPostgres(inject('postgresUrl'));
  onTestFinished(() => db.destroy());
  await db.connection().execute(async (connection) => {
    for (let number = 0; number < 400; number++) {
      const { rows } = await sql`select ${sql.lit(number)} + ${1} as sum`.execute(connection);
      expect(rows).toEqual([{ sum: number + 1 }]);
    }
    const { rows } = await sql`select count(*) from pg_prepared_statements`.execute(connection);
    expect(rows).toEqual([{ count: 300 }]);
  });
});
