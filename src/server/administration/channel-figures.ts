import { sql } from 'kysely';
import { usedByMessage } from '../files/used-by';
import type { PacedRead } from '../sync/feed/read-in-steps';
import { filesInSteps } from './files-in-steps';

// Each may have ten thousand members to count.
const CHANNELS_PER_STEP = 10;

interface Size {
  messages: number;
  fileBytes: number;
}

interface ChannelSize extends Size {
  id: string;
  name: string;
  private: boolean;
  archived: boolean;
  members: number;
  lastMessageAt: number | null;
}

/** It goes from each file to its message, so messages without files are not read. */
async function fileBytesByChannel(reading: PacedRead): Promise<Map<string, number>> {
  const prefix = usedByMessage('');
  const channelId = sql<string | null>`(select channel_id from messages where messages.workspace_id = files.workspace_id
    and messages.id = substr(files.used_by, ${sql.lit(prefix.length + 1)}))`;
  const sums = new Map<string, number>();
  for await (const files of filesInSteps(reading)) {
    const attached = files.where('used_by', 'like', `${prefix}%`).select(['size', channelId.as('channelId')]);
    for (const { size, channelId } of await attached.execute())
      if (channelId) sums.set(channelId, (sums.get(channelId) ?? 0) + (size ?? 0));
  }
  return sums;
}

const members = sql<number>`(select count(*) from memberships
  where memberships.workspace_id = channels.workspace_id and channel_id = channels.id and memberships.active = 1
  and (select active from users where users.id = user_id) = 1)`;

const lastMessageAt = sql<number | null>`(select arrived_at from messages
  where messages.workspace_id = channels.workspace_id and channel_id = channels.id order by position desc limit 1)`;

export async function readChannelFigures(
  reading: PacedRead,
): Promise<{ channels: ChannelSize[]; conversations: Size & { count: number } }> {
  const { db, workspaceId, pace } = reading;
  const fileBytes = await fileBytesByChannel(reading);
  const all = db.selectFrom('channels').where('workspace_id', '=', workspaceId);
  const channels: ChannelSize[] = [];
  for (let hasMore = true; hasMore;) {
    await pace();
    const step = await all
      .select(['id', 'name', 'private', 'archived', 'last_position as messages'])
      .select([members.as('members'), lastMessageAt.as('lastMessageAt')])
      .where('participants', 'is', null)
      .where('id', '>', channels.at(-1)?.id ?? '')
      .orderBy('id')
      .limit(CHANNELS_PER_STEP)
      .execute();
    for (const channel of step) {
      const flags = { private: channel.private === 1, archived: channel.archived === 1 };
      channels.push({ ...channel, ...flags, fileBytes: fileBytes.get(channel.id) ?? 0 });
      fileBytes.delete(channel.id);
    }
    hasMore = step.length === CHANNELS_PER_STEP;
  }
  await pace();
  const conversations = await all
    .select([sql<number>`count(*)`.as('count'), sql<number>`coalesce(sum(last_position), 0)`.as('messages')])
    .where('participants', 'is not', null)
    .executeTakeFirstOrThrow();
  const otherBytes = [...fileBytes.values()].reduce((sum, bytes) => sum + bytes, 0);
  return { channels, conversations: { ...conversations, fileBytes: otherBytes } };
}
