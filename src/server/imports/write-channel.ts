import type { Attachment } from '@/domain/messages/files';
import { limits } from '@/domain/validation/limits';
import { admit } from '../channels/memberships';
import { requireChannel } from '../channels/queries';
import { hasRoomForChannel, insertChannel, publishChannel } from '../channels/store-channel';
import { endLease, holdLease } from '../messages/import-lease';
import type { Commit } from '../sync/commits/commit';
import { appendEntries, completeFiles } from './append';
import { readBatches } from './batches';
import type { LockedCommit } from './import-lock';
import { fitName } from './people';
import type { ChannelPlacer, Placement } from './placement';
import type { PlannedChannel } from './plan';
import { recordsOf } from './records';
import type { Run } from './run';

export interface Writer extends Run {
  inCommit: LockedCommit;
  placer: ChannelPlacer;
  noteGrowth: (added: number) => Promise<void>;
}

async function createChannel(
  run: Run,
  commit: Commit,
  { source }: PlannedChannel,
  { channel }: Placement,
): Promise<void> {
  const { creatorKey } = source;
  const creatorId =
    creatorKey &&
    source.memberKeys?.includes(creatorKey) &&
    !run.people.isBot(creatorKey) &&
    run.people.idOf(creatorKey);
  const details = {
    topic: fitName(source.topic ?? '', limits.topicCharacters),
    archived: Number(source.isArchived === true),
    created_by: creatorId && (await hasRoomForChannel(commit, creatorId)) ? creatorId : null,
  };
  await insertChannel({ commit }, source.kind === 'direct' ? channel : { ...channel, ...details });
}

async function adoptTopic(commit: Commit, { source }: PlannedChannel, channelId: string): Promise<void> {
  const channel = await commit.db
    .updateTable('channels')
    .set({ topic: fitName(source.topic ?? '', limits.topicCharacters) })
    .where((each) => each.and({ workspace_id: commit.workspaceId, id: channelId, topic: '' }))
    .where('participants', 'is', null)
    .returningAll()
    .executeTakeFirst();
  if (channel) await publishChannel({ commit }, channel);
}

/** Takes from the list those that it has time for. */
async function admitSome(
  commit: Commit,
  planned: PlannedChannel,
  { how, channel: { id }, newcomerIds }: Placement,
  isOutOfTime: () => boolean,
): Promise<void> {
  const channel = await requireChannel(commit.db, commit.workspaceId, id);
  // So that no message gets in before the history. A later export takes it only on reaching what is new.
  if (planned.hasNewMessages && how !== 'continue') await holdLease(commit, channel, channel.last_position);
  for (let userId; (userId = newcomerIds.pop());) {
    await admit({ commit }, userId, channel);
    // A direct conversation never exists without all its people.
    if (!channel.participants && isOutOfTime()) return;
  }
}

async function openChannel(writer: Writer, commit: Commit, planned: PlannedChannel): Promise<Placement> {
  const placement = await writer.placer.place(commit.db, planned);
  const { id: channel_id } = placement.channel;
  if (placement.how === 'create') await createChannel(writer, commit, planned, placement);
  if (placement.how === 'fill') await adoptTopic(commit, planned, channel_id);
  await commit.db
    .insertInto('import_channels')
    .values({ workspace_id: commit.workspaceId, source_key: planned.sourceKey, channel_id })
    .onConflict((conflict) => conflict.columns(['workspace_id', 'source_key']).doUpdateSet({ channel_id }))
    .execute();
  return { ...placement, newcomerIds: [...placement.newcomerIds] };
}

async function writeMessages(
  writer: Writer,
  planned: PlannedChannel,
  channelId: string,
  stored: Map<string, Attachment>,
): Promise<void> {
  for await (const batch of readBatches(writer, planned.source)) {
    const entries = batch.fresh.map((entry) => ({ ...entry, records: recordsOf(writer, entry, stored) }));
    const completed = batch.lacking.filter(({ tag }) => stored.has(tag));
    if (entries.length + completed.length > 0)
      await writer.inCommit(async (commit) => {
        await appendEntries(commit, channelId, entries);
        await completeFiles(commit, completed, stored);
      });
    await writer.noteGrowth(entries.length);
    writer.advance(batch.size);
  }
}

/** Where it has nothing to add, it takes no lease, and no device notices it. */
export async function writeChannel(
  writer: Writer,
  planned: PlannedChannel,
  stored: Map<string, Attachment>,
): Promise<Placement> {
  const placement = await writer.inCommit(async (commit, isOutOfTime) => {
    const opened = await openChannel(writer, commit, planned);
    await admitSome(commit, planned, opened, isOutOfTime);
    return opened;
  });
  const { id } = placement.channel;
  try {
    while (placement.newcomerIds.length > 0)
      await writer.inCommit((commit, isOutOfTime) => admitSome(commit, planned, placement, isOutOfTime));
    if (planned.hasNewMessages || stored.size > 0) await writeMessages(writer, planned, id, stored);
    else writer.advance(planned.survey.entries);
  } finally {
    await writer.inCommit((commit) => endLease(commit, id));
  }
  return placement;
}
