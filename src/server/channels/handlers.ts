import { CodedError, misuse } from '@/domain/validation/errors';
import { isConversationId } from '@/domain/workspace/conversations';
import { refuseGuest } from '../guests/sight';
import type { Handler } from '../sync/commits/handler';
import { admit, dismiss } from './memberships';
import { freeName } from './names';
import { channelNotFound, findChannel, findMembership, requireChannel } from './queries';
import { insertChannel } from './store-channel';

export const createChannel: Handler<'createChannel'> = async (context, action) => {
  const { commit, viewer } = context;
  if (await findMembership(commit.db, viewer.userId, action.channelId)) return;
  await refuseGuest(commit.db, viewer);
  // Such ids are kept for direct conversations, which could otherwise be taken over before they begin.
  if (isConversationId(action.channelId) || (await findChannel(commit.db, commit.workspaceId, action.channelId))) {
    throw new CodedError('BAD_USER_INPUT', misuse('Another channel has this id.'), 'channelId');
  }
  const name = await freeName(commit.db, viewer, action.channelId, action.name);
  const channel = await insertChannel(context, {
    id: action.channelId,
    name,
    private: Number(action.private),
    created_by: viewer.userId,
  });
  await admit(context, viewer.userId, channel);
};

export const joinChannel: Handler<'joinChannel'> = async (context, { channelId }) => {
  const { commit, viewer } = context;
  if ((await findMembership(commit.db, viewer.userId, channelId))?.active) return;
  await refuseGuest(commit.db, viewer);
  const channel = await requireChannel(commit.db, commit.workspaceId, channelId);
  if (channel.private) throw channelNotFound();
  await admit(context, viewer.userId, channel);
};

export const leaveChannel: Handler<'leaveChannel'> = async (context, { channelId }) => {
  const { commit, viewer } = context;
  if (!(await findMembership(commit.db, viewer.userId, channelId))) return;
  await dismiss(context, viewer.userId, await requireChannel(commit.db, commit.workspaceId, channelId));
};
