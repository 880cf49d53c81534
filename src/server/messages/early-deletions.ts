import { isAdmin } from '@/domain/workspace/roles';
import { findTimeOfLeaving } from '../channels/memberships';
import { findMembership, requireMembership } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { MessageRecord, Tables } from '../db/tables';
import { readUser } from '../people/people';
import type { Commit } from '../sync/commits/commit';
import type { OperationContext } from '../sync/commits/handler';

const MAX_DELETIONS_IN_BULK = 20;

/** A deletion may have waited offline, or be offered again after a restore, while its sender left the channel (G6). */
export async function hasLeftSince(commit: Commit, userId: string, channelId: string, time: number): Promise<boolean> {
  const leftAt = await findTimeOfLeaving(commit, userId, channelId);
  return leftAt !== null && leftAt >= time;
}

/**
 * After a restore, a deletion can be offered again before its message is. It has to hold all the same.
 * Without a channel, it can only be meant for a message of the viewer's own.
 */
export async function noteEarlyDeletion(
  { commit, viewer }: OperationContext,
  { channelId, messageId }: { channelId?: string; messageId: string },
): Promise<void> {
  const asAdmin = channelId !== undefined && isAdmin((await readUser(commit.db, viewer.userId)).role);
  if (asAdmin && !(await hasLeftSince(commit, viewer.userId, channelId, 0)))
    await requireMembership(commit.db, viewer, channelId);
  await commit.db
    .insertInto('early_deletions')
    .values({
      workspace_id: commit.workspaceId,
      message_id: messageId,
      channel_id: channelId ?? '',
      user_id: viewer.userId,
      as_admin: Number(asAdmin),
      created_at: commit.now,
    })
    .onConflict((conflict) => conflict.doNothing())
    .execute();
}

/** A deletion counts if it is the author's, or that of an admin who could delete the message now that it is there. */
async function counts(commit: Commit, deletion: Tables['early_deletions'], message: MessageRecord): Promise<boolean> {
  const { user_id: userId, channel_id: channelId } = deletion;
  if (userId === message.author_id) return true;
  if (!deletion.as_admin || channelId !== message.channel_id) return false;
  const membership = await findMembership(commit.db, userId, channelId);
  return membership?.active === 1 || hasLeftSince(commit, userId, channelId, message.written_at);
}

/** By the id of each that was deleted before it came, that of whoever deleted it. */
export async function findDeletedEarly(commit: Commit, messages: MessageRecord[]): Promise<Map<string, string>> {
  const deleted = new Map<string, string>();
  const { db, workspaceId } = commit;
  const ofWorkspace = db.selectFrom('early_deletions').selectAll().where('workspace_id', '=', workspaceId);
  const ids = messages.map(({ id }) => id);
  const deletions = await ofWorkspace.where(isOneOf(db, 'message_id', ids)).execute();
  // Each takes several statements. The batch that this refuses goes one by one, within its time.
  if (messages.length > 1 && deletions.length > MAX_DELETIONS_IN_BULK)
    throw new Error('Too many deletions to apply together.');
  for (const deletion of deletions) {
    const message = messages.find(({ id }) => id === deletion.message_id);
    if (message && (await counts(commit, deletion, message))) deleted.set(message.id, deletion.user_id);
  }
  return deleted;
}
