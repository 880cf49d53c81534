import { isAdmin } from '@/domain/roles';
import { readUser } from '../accounts/people';
import { isOneOf } from '../db/dialects';
import type { MessageRecord, Tables } from '../db/tables';
import type { Commit } from '../sync/commit';
import type { OperationContext } from '../sync/handler';

const FEW_MESSAGES = 20;

// After a restore, a deletion can be offered again before its message is. It has to hold all the same.

export async function noteEarlyDeletion(
  { commit, viewer }: OperationContext,
  target: { channelId: string; messageId: string },
): Promise<void> {
  await commit.db
    .insertInto('early_deletions')
    .values({
      workspace_id: commit.workspaceId,
      message_id: target.messageId,
      channel_id: target.channelId,
      user_id: viewer.userId,
      as_admin: Number(isAdmin((await readUser(commit.db, viewer.userId)).role)),
      created_at: commit.now,
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** Mostly there are none at all, which is quicker to see than that none is among many ids. */
async function readCandidates(
  { db, workspaceId }: Commit,
  messages: MessageRecord[],
): Promise<Tables['early_deletions'][]> {
  const ofWorkspace = db.selectFrom('early_deletions').selectAll().where('workspace_id', '=', workspaceId);
  if (messages.length > FEW_MESSAGES && !(await ofWorkspace.limit(1).executeTakeFirst())) return [];
  const ids = messages.map(({ id }) => id);
  return ofWorkspace.where(isOneOf(db, 'message_id', ids)).execute();
}

/** Only a deletion by the sender, or by an admin who named its channel, counts. */
export async function findDeletedEarly(commit: Commit, messages: MessageRecord[]): Promise<Set<string>> {
  const deletions = await readCandidates(commit, messages);
  const valid = deletions.filter(({ message_id, user_id, as_admin, channel_id }) => {
    const message = messages.find(({ id }) => id === message_id);
    return user_id === message?.author_id || (as_admin === 1 && channel_id === message?.channel_id);
  });
  return new Set(valid.map(({ message_id }) => message_id));
}
