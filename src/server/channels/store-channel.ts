import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { nameKeyOf } from '@/domain/workspace/names';
import type { ChannelRecord } from '../db/tables';
import { publish, type Commit, type WriteContext } from '../sync/commits/commit';
import { participantsOf, rulesOf } from './queries';

const BLANK = {
  private: 0,
  general: 0,
  topic: '',
  archived: 0,
  created_by: null,
  participants: null,
  last_position: 0,
};

export async function publishChannel(context: WriteContext, channel: ChannelRecord): Promise<void> {
  const { id, name, topic } = channel;
  await publish(context, {
    row: {
      kind: 'channel',
      id,
      name,
      topic,
      private: channel.private === 1,
      general: channel.general === 1,
      archived: channel.archived === 1,
      // Whoever starts a group conversation gains no rights over it.
      createdBy: channel.participants ? null : channel.created_by,
      participants: participantsOf(channel),
      rules: rulesOf(channel),
    },
  });
}

/** Channels are never deleted, and every device holds all the public ones. */
async function requireRoomForChannel({ db, workspaceId }: Commit, creatorId: string): Promise<void> {
  const { count } = await db
    .selectFrom('channels')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where((channel) => channel.and({ workspace_id: workspaceId, created_by: creatorId }))
    .executeTakeFirstOrThrow();
  if (count < limits.channelsPerAccount) return;
  const most = limits.channelsPerAccount;
  throw new CodedError('BAD_USER_INPUT', phrase('refusal.tooManyChannels', { most }));
}

export async function insertChannel(
  context: WriteContext,
  fields: Pick<ChannelRecord, 'id' | 'name'> & Partial<ChannelRecord>,
): Promise<ChannelRecord> {
  const { commit } = context;
  if (fields.created_by) await requireRoomForChannel(commit, fields.created_by);
  const channel = { ...BLANK, name_key: nameKeyOf(fields.name), ...fields, workspace_id: commit.workspaceId };
  await commit.db.insertInto('channels').values(channel).execute();
  await publishChannel(context, channel);
  return channel;
}
