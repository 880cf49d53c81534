import { groupBy } from '@/domain/primitives/group-by';
import { participantsOf, rulesOf } from '../channels/queries';
import type { Database } from '../db/tables';
import { audience } from '../sync/feed/audience';
import { parseRow, readWorkspaceRow } from '../sync/feed/feed';

export async function describeWorkspace(db: Database, id: string): Promise<object> {
  const row = await readWorkspaceRow(db, id);
  // The database of an earlier release has no such table, and its row names no picture.
  const pictures = db.selectFrom('workspace_pictures').select('data_url').where('workspace_id', '=', id);
  const picture = row?.picture ? await pictures.executeTakeFirst() : undefined;
  return { id, name: row?.name ?? null, picture: picture?.data_url ?? null };
}

/** All of them, or the one with this id. */
export async function* channels(db: Database, workspaceId: string, onlyId?: string): AsyncIterable<object> {
  const memberships = await db
    .selectFrom('memberships')
    .select(['channel_id', 'user_id'])
    .where('workspace_id', '=', workspaceId)
    .where('active', '=', 1)
    .$if(onlyId !== undefined, (query) => query.where('channel_id', '=', onlyId ?? ''))
    .orderBy('user_id')
    .execute();
  const byChannel = groupBy(memberships, ({ channel_id }) => channel_id);
  const changes = await db
    .selectFrom('changes')
    .select('data')
    .where((change) => change.and({ workspace_id: workspaceId, kind: 'pin' }))
    .$if(onlyId !== undefined, (query) => query.where('audience', '=', audience.channel(onlyId ?? '')))
    .orderBy('seq')
    .execute();
  const pins = groupBy(
    changes.map(parseRow).filter((row) => row.kind === 'pin'),
    ({ channelId }) => channelId,
  );

  for (const channel of await db
    .selectFrom('channels')
    .selectAll()
    .where('workspace_id', '=', workspaceId)
    .$if(onlyId !== undefined, (query) => query.where('id', '=', onlyId ?? ''))
    .orderBy('id')
    .execute()) {
    const { id, name, topic } = channel;
    const flags = {
      direct: participantsOf(channel) !== null,
      private: channel.private === 1,
      archived: channel.archived === 1,
      default: channel.is_default === 1 || undefined,
    };
    const memberIds = byChannel.get(id)?.map(({ user_id }) => user_id) ?? [];
    // A merge has emptied it into another.
    if (flags.direct && memberIds.length === 0) continue;
    const pinnedIds = pins.get(id)?.map(({ messageId }) => messageId) ?? [];
    yield { id, name, topic, ...flags, memberIds, pinnedIds, rules: rulesOf(channel) };
  }
}
