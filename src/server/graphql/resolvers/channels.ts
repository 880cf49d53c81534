import { v7 as uuidv7 } from 'uuid';
import type { Action } from '@/domain/actions/action';
import { describeChannel, listChannels, type ChannelListing } from '../../channels/queries';
import { requireSession, type RequestContext } from '../../http/context';
import { countUnread } from '../../messages/queries';
import { runAction } from '../../operations/run-action';
import type { Resolvers } from './schema.generated';

const FIELDS_OF_A_CHANNEL = 5;

async function changeChannel(context: RequestContext, action: Action & { channelId: string }): Promise<ChannelListing> {
  const viewer = requireSession(context);
  await runAction(context.services, viewer, () => action);
  return describeChannel(context.services.db, viewer, action.channelId);
}

export const channelResolvers: Resolvers = {
  Query: {
    channels: async (_, __, context) => {
      const { db, turns } = context.services;
      const viewer = requireSession(context);
      return turns.handOut(viewer.userId, await listChannels(db, viewer), () => FIELDS_OF_A_CHANNEL);
    },
  },
  Mutation: {
    createChannel: (_, { name, private: isPrivate }, context) =>
      changeChannel(context, { kind: 'createChannel', channelId: uuidv7(), name, private: Boolean(isPrivate) }),
    joinChannel: (_, { id }, context) => changeChannel(context, { kind: 'joinChannel', channelId: id }),
    leaveChannel: async (_, { id }, context) => {
      await runAction(context.services, requireSession(context), () => ({ kind: 'leaveChannel', channelId: id }));
      return true;
    },
    markRead: (_, { channelId, messageId }, context) =>
      changeChannel(context, { kind: 'markRead', channelId, messageId, position: 0 }),
  },
  Channel: {
    joined: ({ membership }) => membership !== undefined,
    unreadCount: ({ membership, lastPosition }, _, { services }) =>
      membership ? countUnread(services, membership, lastPosition) : 0,
  },
};
