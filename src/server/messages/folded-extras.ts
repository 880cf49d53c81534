import { sql, type RawBuilder } from 'kysely';
import { isPostgres } from '../db/dialects';
import type { Database } from '../db/tables';
import { NO_EXTRAS, type Extras } from './message-row';

// A driver takes longer to hand a column over than the database takes to read it, and most messages have no extras.

const hasAny = Object.entries(NO_EXTRAS)
  .map(([column, plain]) =>
    plain === null ? `${column} is not null` : `${column} <> ${typeof plain === 'string' ? `'${plain}'` : plain}`,
  )
  .join(' or ');
const fields = Object.keys(NO_EXTRAS)
  .map((column) => `'${column}', ${column}`)
  .join();

/** All of a message's extras as one column, which is null if it has none. */
export function foldedExtras(db: Database): RawBuilder<string | null> {
  const object = isPostgres(db) ? `json_build_object(${fields})::text` : `json_object(${fields})`;
  return sql.raw<string | null>(`case when ${hasAny} then ${object} end`);
}

export function unfoldExtras(folded: string | null): Extras {
  return folded === null ? NO_EXTRAS : (JSON.parse(folded) as Extras);
}
