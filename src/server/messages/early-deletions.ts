import { isAdmin } from '@/domain/roles';
import { readUser } from '../accounts/people';
import type { OperationContext } from '../sync/handler';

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

/** Only a deletion by the sender, or by an admin in that channel, counts. */
export async function wasDeletedEarly(
  { commit, viewer }: OperationContext,
  target: { channelId: string; messageId: string },
): Promise<boolean> {
  const deletions = await commit.db
    .selectFrom('early_deletions')
    .select(['user_id', 'as_admin', 'channel_id'])
    .where((row) => row.and({ workspace_id: commit.workspaceId, message_id: target.messageId }))
    .execute();
  return deletions.some(
    ({ user_id, as_admin, channel_id }) =>
      user_id === viewer.userId || (as_admin === 1 && channel_id === target.channelId),
  );
}
