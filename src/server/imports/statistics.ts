import { sql } from 'kysely';
import { isPostgres } from '../db/dialects';
import { ignoreOutage } from '../db/outage';
import type { Database } from '../db/tables';

const FIRST_REFRESH = 1_000;
const GROWTH = 4;

/**
 * Returns a function to call with the number of messages just added. PostgreSQL keeps the plans that it made for a
 * nearly empty table, and would read all of it for each batch until its own analysis came round.
 */
export function statisticsKeeper(db: Database): (added: number) => Promise<void> {
  let [total, due] = [0, FIRST_REFRESH];
  return async (added) => {
    if ((total += added) < due || !isPostgres(db)) return;
    due = total * GROWTH;
    await sql`analyze (skip_locked) messages`.execute(db).catch(ignoreOutage);
  };
}
