import { isAdmin } from '@/domain/roles';
import { readUser } from '../accounts/people';
import { inChunks } from '../db/chunks';
import type { MessageRecord } from '../db/tables';
import type { Commit } from '../sync/commit';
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
export async function findDeletedEarly(commit: Commit, messages: MessageRecord[]): Promise<Set<string>> {
  const deleted = new Set<string>();
  for (const chunk of inChunks(messages)) {
    const deletions = await commit.db
      .selectFrom('early_deletions')
      .selectAll()
      .where('workspace_id', '=', commit.workspaceId)
      .where(
        'message_id',
        'in',
        chunk.map(({ id }) => id),
      )
      .execute();
    for (const { message_id, user_id, as_admin, channel_id } of deletions) {
      const message = chunk.find(({ id }) => id === message_id);
      if (user_id === message?.author_id || (as_admin === 1 && channel_id === message?.channel_id))
        deleted.add(message_id);
    }
  }
  return deleted;
}
