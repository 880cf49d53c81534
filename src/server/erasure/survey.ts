import { sql } from 'kysely';
import type { Database } from '../db/tables';
import { findHolds } from '../retention/rules';
import { OperatorError } from '../runtime/operator-error';

export interface Survey {
  messages: number;
  files: number;
  bytes: number;
}

/** What a workspace holds, or one of its people. */
export async function survey(db: Database, workspaceId: string, userId?: string): Promise<Survey> {
  const count = sql<number>`count(*)`.as('count');
  const messages = await db
    .selectFrom('messages')
    .select(count)
    .where((row) => row.and({ workspace_id: workspaceId, deleted: 0, author_id: userId }))
    .executeTakeFirstOrThrow();
  const files = await db
    .selectFrom('files')
    .select([count, sql<number>`cast(coalesce(sum(size), 0) as bigint)`.as('bytes')])
    .where((row) => row.and({ workspace_id: workspaceId, owner_id: userId }))
    .executeTakeFirstOrThrow();
  return { messages: messages.count, files: files.count, bytes: files.bytes };
}

export async function requireNoHold(db: Database, workspaceId: string): Promise<void> {
  const holds = await findHolds(db, workspaceId);
  if (holds.workspace || holds.channelIds.length > 0)
    throw new OperatorError(
      'The workspace, or one of its channels, is under a hold. An owner must lift it first, in Administration, under Records.',
    );
}
