import { OLDEST_PROTOCOL_VERSION, PROTOCOL_VERSION, type Head } from '@/domain/protocol/operations';
import { CodedError, misuse } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { readConsistently } from '../../db/consistent-read';
import type { Database } from '../../db/tables';
import type { Viewer } from './viewer';

export interface SyncOrigin {
  accountId: string;
  commitId?: string | null;
  answerCommitIds?: string[] | null;
  protocol?: number;
  levelAt?: number | null;
}

export function historyLost(): CodedError {
  return new CodedError('HISTORY_LOST', 'refusal.historyLost');
}

export function readHead(db: Database, workspaceId: string): Promise<Head> {
  return db
    .selectFrom('workspaces')
    .select(['seq', 'commit_id as commitId'])
    .where('id', '=', workspaceId)
    .executeTakeFirstOrThrow();
}

/** Runs reads against one state of the database, and names that state. */
export function readAtHead<Result extends object>(
  db: Database,
  workspaceId: string,
  read: (db: Database, head: Head) => Promise<Result>,
): Promise<Result & { head: Head }> {
  return readConsistently(db, async (transaction) => {
    const head = await readHead(transaction, workspaceId);
    return { ...(await read(transaction, head)), head };
  });
}

/** Refuses a request queued for another account (G9) or built on a history that is gone (G10). */
export async function checkSyncOrigin(db: Database, viewer: Viewer, origin: SyncOrigin): Promise<void> {
  if (origin.accountId !== viewer.userId) {
    throw new CodedError('UNAUTHENTICATED', 'refusal.otherAccount');
  }
  if ((origin.protocol ?? PROTOCOL_VERSION) < OLDEST_PROTOCOL_VERSION)
    throw new CodedError('APP_TOO_OLD', 'refusal.appTooOld');
  const answered = origin.answerCommitIds ?? [];
  if (answered.length > limits.answerCommits)
    throw new CodedError('BAD_USER_INPUT', misuse(`Name at most ${limits.answerCommits} commits.`), 'answerCommitIds');
  const ids = [...new Set([origin.commitId ?? '', ...answered])].filter(Boolean);
  if (ids.length === 0) return;
  const known = await db
    .selectFrom('commits')
    .select('id')
    .where('workspace_id', '=', viewer.workspaceId)
    .where('id', 'in', ids)
    .execute();
  if (known.length < ids.length) throw historyLost();
}
