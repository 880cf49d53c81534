import { isPostgres } from '../db/dialects';
import type { Database } from '../db/tables';
import type { GramStore } from './gram-store';
import { postgresGrams } from './postgres-grams';
import { sqliteGrams } from './sqlite-grams';

export function gramStoreOf(db: Database): GramStore {
  return isPostgres(db) ? postgresGrams : sqliteGrams;
}
