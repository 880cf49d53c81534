import { sql } from 'kysely';
import type { TestServer } from './server';

const TABLES = ['messages', 'sessions', 'secrets'];

/**
 * Makes the database refuse to grow, as on a full disk, and returns a function that makes room again. SQLite has a cap
 * on its pages for that. PostgreSQL has none, so triggers raise its error.
 */
export async function fillDatabase({ db, location }: TestServer) {
  const run = (text: string) => sql.raw(text).execute(db);
  if (location.databaseUrl) {
    await run("create function refuse() returns trigger language plpgsql as 'begin raise disk_full; end'");
    for (const table of TABLES)
      await run(`create trigger refuse before insert or update on ${table} execute function refuse()`);
    return () => run('drop function refuse cascade');
  }
  // An update in place needs no new page, but on a full disk it would find no room in the log.
  await run(`create table ballast (bytes blob)`);
  await run('create trigger grow before update on sessions begin insert into ballast values (zeroblob(1000000)); end');
  await run('create trigger swell before insert on messages begin insert into ballast values (zeroblob(1000000)); end');
  await run('pragma max_page_count = 1');
  return () => run('pragma max_page_count = 1000000');
}
