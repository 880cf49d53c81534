import type { ChannelRecord } from '../db/tables';
import { audience } from '../sync/audience';
import type { Commit } from '../sync/commit';
import { participantsOf } from './queries';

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
