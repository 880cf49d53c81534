import { sql, type RawBuilder, type SelectQueryBuilder } from 'kysely';
import type { Database, Tables } from '../db/tables';

export type FileQuery = SelectQueryBuilder<Tables, 'files', object>;

const countedBytes = sql`case when sha256 is null then claimed_bytes else size end`;

/** Such a file counts for the workspace, but not for its sender, who can no longer remove it. */
export const isKeptForRecord = sql<boolean>`(coalesce(used_by, '') like 'record:%')`;

export function sumOfBytes(condition = sql<boolean>`true`): RawBuilder<number> {
  return sql`cast(coalesce(sum(${countedBytes}) filter (where ${condition}), 0) as bigint)`;
}

export const sumOfOwnBytes = sumOfBytes(sql`not ${isKeptForRecord}`);

/** All but those that have been released. An abandoned upload counts until it is swept. */
export function countedFiles(db: Database): FileQuery {
  return db.selectFrom('files').where((file) => file.or([file('used_by', 'is not', null), file('touched_at', '>', 0)]));
}
