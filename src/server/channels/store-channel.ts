import { phrase } from '@/domain/language/phrase';
import { CodedError } from '@/domain/validation/errors';
import { limits } from '@/domain/validation/limits';
import { nameKeyOf } from '@/domain/workspace/names';
import type { ChannelRetention } from '@/domain/workspace/retention';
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

/** Tells nobody. A channel's id is unique only within its workspace. */
export async function updateChannel(
  { db, workspaceId }: Commit,
  id: string,
  changes: Partial<ChannelRecord>,
): Promise<void> {
  await db
    .updateTable('channels')
    .set(changes)
    .where((channel) => channel.and({ workspace_id: workspaceId, id }))
    .execute();
}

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
      retention: channel.retention ? (JSON.parse(channel.retention) as ChannelRetention) : undefined,
      crowded: channel.crowded === 1 || undefined,
    },
  });
}

/** Channels are never deleted, and every device holds all the public ones. */
export async function hasRoomForChannel({ db, workspaceId }: Commit, creatorId: string): Promise<boolean> {
  const { count } = await db
    .selectFrom('channels')
    .select(({ fn }) => fn.countAll<number>().as('count'))
    .where((channel) => channel.and({ workspace_id: workspaceId, created_by: creatorId }))
    .executeTakeFirstOrThrow();
  return count < limits.channelsPerAccount;
}

export async function insertChannel(
  context: WriteContext,
  fields: Pick<ChannelRecord, 'id' | 'name'> & Partial<ChannelRecord>,
): Promise<ChannelRecord> {
  const { commit } = context;
  if (fields.created_by && !(await hasRoomForChannel(commit, fields.created_by)))
    throw new CodedError('BAD_USER_INPUT', phrase('refusal.tooManyChannels', { most: limits.channelsPerAccount }));
  const channel = { ...BLANK, name_key: nameKeyOf(fields.name), ...fields, workspace_id: commit.workspaceId };
  await commit.db.insertInto('channels').values(channel).execute();
  await publishChannel(context, channel);
  return channel;
}
