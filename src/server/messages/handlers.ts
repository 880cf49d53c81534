import type { ActionOf } from '@/domain/actions/action';
import { phrase } from '@/domain/language/phrase';
import { mergeText } from '@/domain/merging/merge-text';
import { reconcile, type Merge } from '@/domain/merging/reconcile';
import { applyReaction, groupReactions } from '@/domain/messages/reactions';
import { CodedError } from '@/domain/validation/errors';
import { messageTextSchema } from '@/domain/validation/fields';
import { limits } from '@/domain/validation/limits';
import { isAdmin } from '@/domain/workspace/roles';
import { requireMembership, requireUnarchived } from '../channels/queries';
import { releaseFiles } from '../files/attaching';
import { usedByMessage } from '../files/used-by';
import { readUser } from '../people/people';
import type { Handler, OperationContext, ServerSide } from '../sync/commits/handler';
import { NO_EXTRAS, reactionsOf, versionOf } from '../sync/feed/message-row';
import { hasLeftSince, noteEarlyDeletion } from './early-deletions';
import { messageEvents } from './events';
import { previewableLink } from './previewable-link';
import { findMessage, messageNotFound, requireMessageIn } from './queries';
import { updateMessage } from './store-message';

/** Two valid edits can merge into a text that is empty or too long, and then the person decides. */
const mergeIntoValidText: Merge<string> = (base, local, remote) => {
  const merged = messageTextSchema.safeParse(mergeText(base, local, remote));
  return merged.success ? { value: merged.data } : null;
};

export const editMessage: Handler<'editMessage'> = async (context, action) => {
  const { commit, viewer } = context;
  const message = await requireMessageIn(commit.db, viewer, action);
  if (message.author_id !== viewer.userId) throw new CodedError('FORBIDDEN', 'refusal.notAuthor', 'messageId');
  await requireUnarchived(commit.db, commit.workspaceId, action.channelId);
  if (message.deleted) throw new CodedError('CONFLICT', 'refusal.messageDeleted');

  const current = { value: message.text, version: versionOf(message) };
  const next = reconcile(current, { ...action, value: action.text }, mergeIntoValidText);
  if (next.kind === 'conflict') throw new CodedError('CONFLICT', 'refusal.editConflict');
  if (next.kind === 'unchanged') return;
  const hasSameLink = previewableLink(next.value) === previewableLink(message.text);
  if (!hasSameLink) commit.emit(messageEvents, { type: 'linked', message: { ...message, text: next.value } });
  await updateMessage(context, message, {
    preview: hasSameLink ? message.preview : null,
    text: next.value,
    version: JSON.stringify(next.version),
    changed_at: context.writtenAt,
    changed_on: context.deviceName,
  });
};

export async function serverSideOfMessage(
  { commit, viewer }: OperationContext,
  action: ActionOf<'editMessage'>,
): Promise<ServerSide | null> {
  const message = await findMessage(commit.db, commit.workspaceId, action.messageId);
  if (message?.author_id !== viewer.userId) return null;
  return {
    value: message.text,
    version: versionOf(message),
    deleted: message.deleted === 1,
    deviceName: message.changed_on,
    changedAt: message.changed_at ?? message.written_at,
  };
}

export const deleteMessage: Handler<'deleteMessage'> = async (context, action) => {
  const { commit, viewer } = context;
  const message = await findMessage(commit.db, commit.workspaceId, action.messageId);
  if (!message) return noteEarlyDeletion(context, action);
  if (!(await hasLeftSince(commit, viewer.userId, action.channelId, message.written_at)))
    await requireMembership(commit.db, viewer, action.channelId);
  if (message.channel_id !== action.channelId) throw messageNotFound();
  const isOwn = message.author_id === viewer.userId;
  if (!isOwn && !isAdmin((await readUser(commit.db, viewer.userId)).role)) {
    throw new CodedError('FORBIDDEN', 'refusal.cannotDelete', 'messageId');
  }
  if (message.deleted) return;
  await releaseFiles(commit, usedByMessage(message.id));
  commit.emit(messageEvents, { type: 'deleted', message });
  await updateMessage(context, message, {
    ...NO_EXTRAS,
    deleted: 1,
    text: '',
    version: message.version,
    changed_at: context.writtenAt,
    changed_on: isOwn ? context.deviceName : null,
  });
};

export const react: Handler<'react'> = async (context, action) => {
  const { commit, viewer } = context;
  const message = await requireMessageIn(commit.db, viewer, action);
  if (message.deleted) {
    if (action.on) throw new CodedError('NOT_FOUND', 'refusal.messageDeleted');
    return;
  }
  await requireUnarchived(commit.db, commit.workspaceId, action.channelId);
  const before = reactionsOf(message);
  const after = applyReaction(before, { ...action, userId: viewer.userId }, commit.seq + 1);
  if (after === before) return;
  if (groupReactions(after).length > limits.emojiPerMessage) {
    const tooMany = phrase('refusal.tooManyReactions', { most: limits.emojiPerMessage });
    throw new CodedError('BAD_USER_INPUT', tooMany, 'emoji');
  }
  await updateMessage(context, message, { reactions: JSON.stringify(after) });
};
