import type { Action } from '@/domain/actions/action';
import type { OperationContext } from '../sync/commits/handler';

/**
 * Names what an action overwrites without looking. Every other kind only adds, only moves forward, or names the version
 * that it began from, and so may come at any time.
 */
function choiceOf(action: Action, userId: string): string | undefined {
  switch (action.kind) {
    case 'setPresence':
    case 'setTimeZone':
      return `${action.kind} ${userId}`;
    case 'setFavourite':
    case 'markUnread':
      return `${action.kind} ${userId} ${action.channelId}`;
    case 'muteChannel':
    case 'setNotificationLevel':
      return `level ${userId} ${action.channelId}`;
    case 'saveMessage':
    case 'followThread':
      return `${action.kind} ${userId} ${action.messageId}`;
    case 'joinChannel':
    case 'leaveChannel':
      return `member ${userId} ${action.channelId}`;
    case 'setMember':
      return `member ${action.userId} ${action.channelId}`;
    case 'pinMessage':
    case 'resolveThread':
      return `${action.kind} ${action.messageId}`;
    case 'archiveChannel':
    case 'setChannelRules':
      return `${action.kind} ${action.channelId}`;
    default:
      return undefined;
  }
}

/** A choice in a parcel counts as made when it was written. If another has been made since, that one stands. */
export async function unlessSuperseded(
  { commit: { db, workspaceId }, viewer, sessionId, writtenAt, isCarried }: OperationContext,
  action: Action,
  apply: () => Promise<void>,
): Promise<void> {
  const subject = choiceOf(action, viewer.userId);
  if (!subject) return apply();
  const key = { workspace_id: workspaceId, subject };
  if (isCarried) {
    const standing = await db
      .selectFrom('choices')
      .select(['session_id', 'written_at'])
      .where((choice) => choice.and(key))
      .executeTakeFirst();
    // One device's choices keep their order, which is surer than its clock.
    if (standing && standing.session_id !== sessionId && standing.written_at > writtenAt) return;
  }
  await apply();
  const choice = { user_id: viewer.userId, session_id: sessionId ?? null, written_at: writtenAt };
  await db
    .insertInto('choices')
    .values({ ...key, ...choice })
    .onConflict((conflict) => conflict.columns(['workspace_id', 'subject']).doUpdateSet(choice))
    .execute();
}
