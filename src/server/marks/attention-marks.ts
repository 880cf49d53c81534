import { limits } from '@/domain/validation/limits';
import { changeAttention } from '../attention/attention-rows';
import { requireMembership } from '../channels/queries';
import { requireMessageIn } from '../messages/queries';
import type { Handler } from '../sync/commits/handler';

// Like the read marks, these go by the message's id, and not by the position that the device knew.

export const markUnread: Handler<'markUnread'> = async (context, action) => {
  const { commit, viewer } = context;
  const { messageId, unread } = action;
  const member = await requireMembership(commit.db, viewer, action.channelId);
  const place = unread ? { messageId, position: (await requireMessageIn(commit.db, viewer, action)).position } : null;
  await changeAttention(context, member, ({ markedUnread }) =>
    unread || markedUnread?.messageId === messageId ? { markedUnread: place } : {},
  );
};

export const markMentionSeen: Handler<'markMentionSeen'> = async (context, action) => {
  const { commit, viewer } = context;
  const member = await requireMembership(commit.db, viewer, action.channelId);
  const { position } = await requireMessageIn(commit.db, viewer, action);
  if (position <= member.read_position) return;
  await changeAttention(context, member, ({ seenMentions }) => ({
    seenMentions: [...new Set([...seenMentions, position])].slice(-limits.itemsPerAttentionRow),
  }));
};

export const markReactionsSeen: Handler<'markReactionsSeen'> = async (context, { channelId, messageId, upTo }) => {
  const member = await requireMembership(context.commit.db, context.viewer, channelId);
  await changeAttention(context, member, ({ reacted }) => ({
    reacted: reacted.filter((each) => each.messageId !== messageId || each.at > upTo),
  }));
};
