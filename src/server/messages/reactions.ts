import { phrase } from '@/domain/language/phrase';
import { applyReaction, groupReactions } from '@/domain/messages/reactions';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { changeAttention } from '../attention/attention-rows';
import { findMembership, requireUnarchived } from '../channels/queries';
import type { MessageRecord } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import type { Handler } from '../sync/commits/handler';
import { reactionsOf } from '../sync/feed/message-row';
import { requireMessageIn } from './queries';
import { updateMessage } from './store-message';

async function tellAuthor(commit: Commit, { id, position, author_id, channel_id }: MessageRecord): Promise<void> {
  const author = await findMembership(commit.db, author_id, channel_id);
  if (!author?.active) return;
  await changeAttention({ commit }, author, ({ reacted }) => {
    // It rises even if the clock does not, so that having seen one reaction never covers the next.
    const at = Math.max(commit.now, ...reacted.map((earlier) => earlier.at + 1));
    const others = reacted.filter(({ messageId }) => messageId !== id);
    return { reacted: [...others, { messageId: id, position, at }].slice(-limits.itemsPerAttentionRow) };
  });
}

/** For a message on which nobody else's reaction is left. */
export function forgetReactions(commit: Commit, { id, author_id, channel_id }: MessageRecord): Promise<void> {
  return changeAttention({ commit }, { user_id: author_id, channel_id }, ({ reacted }) => ({
    reacted: reacted.filter(({ messageId }) => messageId !== id),
  }));
}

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
  // A removal that has been forgotten can only be told by the whole message.
  const majorSeq = after.length < before.length ? null : (message.major_seq ?? message.seq);
  await updateMessage(context, message, { reactions: JSON.stringify(after), major_seq: majorSeq });
  if (viewer.userId === message.author_id) return;
  if (action.on) await tellAuthor(commit, message);
  else if (after.every(({ removed, userId }) => removed || userId === message.author_id))
    await forgetReactions(commit, message);
};
