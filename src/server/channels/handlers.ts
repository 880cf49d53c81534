import { isConversationId } from '@/domain/conversations';
import { CodedError } from '@/domain/errors';
import type { ChannelRecord } from '../db/tables';
import { audience } from '../sync/audience';
import type { Commit } from '../sync/commit';
import type { Handler } from '../sync/handler';
import { admit, dismiss } from './memberships';
import { channelNotFound, findChannel, findMembership, listChannels, participantsOf, requireChannel } from './queries';

export async function publishChannel(commit: Commit, channel: ChannelRecord): Promise<void> {
  const { id, name, topic } = channel;
  await commit.publish(channel.private ? audience.channel(id) : audience.workspace, {
    kind: 'channel',
    id,
    name,
    topic,
    private: channel.private === 1,
    general: channel.general === 1,
    archived: channel.archived === 1,
    createdBy: channel.created_by,
    participants: participantsOf(channel),
  });
}

export async function insertChannel(
  commit: Commit,
  fields: Pick<ChannelRecord, 'id' | 'name'> & Partial<ChannelRecord>,
): Promise<ChannelRecord> {
  const defaults = {
    private: 0,
    general: 0,
    topic: '',
    archived: 0,
    created_by: null,
    participants: null,
    last_position: 0,
  };
  const channel = { ...defaults, ...fields, workspace_id: commit.workspaceId };
  await commit.db.insertInto('channels').values(channel).execute();
  await publishChannel(commit, channel);
  return channel;
}

export function freeName(wanted: string, existing: { name: string }[]): string {
  const taken = new Set(existing.map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let suffix = 2; taken.has(name.toLowerCase()); suffix++) name = `${wanted}-${suffix}`;
  return name;
}

export const createChannel: Handler<'createChannel'> = async ({ commit, viewer }, action) => {
  // Such ids are kept for direct conversations, which could otherwise be taken over before they begin.
  if (isConversationId(action.channelId) || (await findChannel(commit.db, commit.workspaceId, action.channelId))) {
    if (await findMembership(commit.db, viewer.userId, action.channelId)) return;
    throw new CodedError('BAD_USER_INPUT', 'Another channel has this id.', 'channelId');
  }
  // Only names the creator can see count as taken, or a suffix would give a private channel away.
  const name = freeName(action.name, await listChannels(commit.db, viewer));
  const channel = await insertChannel(commit, {
    id: action.channelId,
    name,
    private: Number(action.private),
    created_by: viewer.userId,
  });
  await admit(commit, viewer.userId, channel);
};

export const joinChannel: Handler<'joinChannel'> = async ({ commit, viewer }, { channelId }) => {
  const channel = await requireChannel(commit.db, commit.workspaceId, channelId);
  if (channel.private && !(await findMembership(commit.db, viewer.userId, channelId))?.active) throw channelNotFound();
  await admit(commit, viewer.userId, channel);
};

export const leaveChannel: Handler<'leaveChannel'> = async ({ commit, viewer }, { channelId }) => {
  if (!(await findMembership(commit.db, viewer.userId, channelId))) return;
  await dismiss(commit, viewer.userId, await requireChannel(commit.db, commit.workspaceId, channelId));
};
