import { CodedError } from '@/domain/errors';
import type { RowOf } from '@/domain/rows';
import type { ChannelRecord } from '../db/tables';
import { audience } from '../sync/audience';
import type { Commit } from '../sync/commit';
import type { Handler } from '../sync/handler';
import { admit, publishMember, saveMembership } from './memberships';
import { channelNotFound, findChannel, findMembership, listChannels, requireChannel } from './queries';

export async function insertChannel(
  commit: Commit,
  channel: Pick<RowOf<'channel'>, 'id' | 'name' | 'private' | 'general'>,
): Promise<ChannelRecord> {
  const record: ChannelRecord = {
    ...channel,
    workspace_id: commit.workspaceId,
    private: Number(channel.private),
    general: Number(channel.general),
    last_position: 0,
  };
  await commit.db.insertInto('channels').values(record).execute();
  await commit.publish(channel.private ? audience.channel(channel.id) : audience.workspace, {
    kind: 'channel',
    ...channel,
  });
  return record;
}

function freeName(wanted: string, existing: { name: string }[]): string {
  const taken = new Set(existing.map(({ name }) => name.toLowerCase()));
  let name = wanted;
  for (let suffix = 2; taken.has(name.toLowerCase()); suffix++) name = `${wanted}-${suffix}`;
  return name;
}

export const createChannel: Handler<'createChannel'> = async ({ commit, viewer }, action) => {
  if (await findChannel(commit.db, commit.workspaceId, action.channelId)) {
    if (await findMembership(commit.db, viewer.userId, action.channelId)) return;
    throw new CodedError('BAD_USER_INPUT', 'Another channel has this id.', 'channelId');
  }
  // Only names the creator can see count as taken, or a suffix would give a private channel away.
  const name = freeName(action.name, await listChannels(commit.db, viewer));
  const channel = await insertChannel(commit, { id: action.channelId, name, private: action.private, general: false });
  await admit(commit, viewer.userId, channel);
};

export const joinChannel: Handler<'joinChannel'> = async ({ commit, viewer }, { channelId }) => {
  const channel = await requireChannel(commit.db, commit.workspaceId, channelId);
  if (channel.private && !(await findMembership(commit.db, viewer.userId, channelId))?.active) throw channelNotFound();
  await admit(commit, viewer.userId, channel);
};

export const leaveChannel: Handler<'leaveChannel'> = async ({ commit, viewer }, { channelId }) => {
  const membership = await findMembership(commit.db, viewer.userId, channelId);
  if (!membership?.active) return;
  if ((await requireChannel(commit.db, commit.workspaceId, channelId)).general) {
    throw new CodedError('FORBIDDEN', 'Everyone stays in this channel.', 'channelId');
  }
  const ended = { ...membership, active: 0 };
  await saveMembership(commit, ended);
  await publishMember(commit, ended);
};
