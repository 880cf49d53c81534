import type { Attachment } from '@/domain/messages/files';
import { withReply } from '@/domain/messages/threads';
import { limits } from '@/domain/validation/limits';
import { requireChannel } from '../channels/queries';
import { insertRows } from '../db/insert-rows';
import type { MessageRecord } from '../db/tables';
import { updateFile } from '../files/queries';
import { usedByMessage } from '../files/used-by';
import { reopenPageOf } from '../messages/emptied-pages';
import { holdLease } from '../messages/import-lease';
import { countKept, pointerTo } from '../messages/kept-messages';
import { findMessages } from '../messages/queries';
import { searchTextOf } from '../messages/search';
import { updateQuietly } from '../messages/store-message';
import type { Commit } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import { announcedOf, attachmentsOf, NO_EXTRAS, summaryOfThread } from '../sync/feed/message-row';
import type { Entry, TaggedFile } from './batches';
import { standInIdOf } from '../import-keys/ids';
import { fileColumnsOf } from './records';

// No `seq` changes here: the end of the lease has every device take the channel afresh.

export interface ReadyEntry extends Entry {
  records: MessageRecord[];
}

async function claimFiles({ db }: Commit, messageId: string, files: Attachment[]): Promise<void> {
  for (const { id } of files) await updateFile(db, id, { used_by: usedByMessage(messageId) });
}

function standInFor(id: string, reply: MessageRecord): MessageRecord {
  return { ...reply, ...NO_EXTRAS, id, text: '', search_text: null, imported: 1, deleted: 1 };
}

function joinThread(root: MessageRecord, reply: MessageRecord, alsoInChannel: boolean): void {
  const before = summaryOfThread(root);
  const summary = withReply(before, reply.author_id, Math.max(reply.arrived_at, before.lastReplyAt));
  root.thread = JSON.stringify({ ...summary, resolvedBy: before.resolvedBy });
  reply.thread_id = reply.reply_to_id = root.id;
  reply.reply_to_position = root.position;
  reply.reply_number = summary.lastNumber;
  reply.also_in_channel = Number(alsoInChannel);
}

async function pin(commit: Commit, channelId: string, messages: MessageRecord[]): Promise<void> {
  if (messages.length === 0) return;
  const room = limits.pinsPerChannel - (await countKept(commit, 'pin', audience.channel(channelId)));
  await commit.publishAll(
    messages.slice(0, Math.max(0, room)).map((message) => ({
      row: { kind: 'pin', ...pointerTo(message), pinnedBy: message.author_id, pinnedAt: message.written_at },
    })),
  );
}

/** Adds them at the channel's end, and takes or renews its lease. */
export async function appendEntries(commit: Commit, channelId: string, entries: ReadyEntry[]): Promise<void> {
  const { db, workspaceId } = commit;
  const channel = await requireChannel(db, workspaceId, channelId);
  const rootIds = [...new Set(entries.flatMap(({ rootId }) => rootId ?? []))];
  const earlier = await findMessages(db, workspaceId, [...rootIds, ...rootIds.map((id) => standInIdOf(id, channelId))]);
  const roots = new Map([...earlier].filter(([, root]) => root.channel_id === channelId && !root.thread_id));
  const [added, grown]: [MessageRecord[], Set<MessageRecord>] = [[], new Set()];
  const add = (message: MessageRecord): MessageRecord => {
    message.channel_id = channelId;
    message.position = channel.last_position + added.push(message);
    if (!message.thread_id) roots.set(message.id, message);
    return message;
  };
  // Once a root has a stand-in, its thread stays there.
  const rootFor = (id: string, reply: MessageRecord): MessageRecord => {
    const standInId = standInIdOf(id, channelId);
    return roots.get(standInId) ?? roots.get(id) ?? add(standInFor(standInId, reply));
  };
  for (const { rootId, records, source } of entries)
    for (const record of records) {
      const root = rootId === undefined ? undefined : rootFor(rootId, record);
      if (root) joinThread(root, record, source.alsoInChannel === true);
      if (root && earlier.has(root.id)) grown.add(root);
      add(record);
    }

  await insertRows(db, 'messages', added);
  for (const root of grown) await updateQuietly(commit, [root.id], { thread: root.thread });
  for (const root of grown) await reopenPageOf(commit, root);
  for (const message of added)
    if (message.attachments !== NO_EXTRAS.attachments) await claimFiles(commit, message.id, attachmentsOf(message));
  await pin(
    commit,
    channelId,
    entries.flatMap(({ source, records: [first] }) => (source.isPinned && first) || []),
  );
  await holdLease(commit, channel, channel.last_position + added.length);
}

/** Gives messages of an earlier import the files that it could only name. */
export async function completeFiles(
  commit: Commit,
  lacking: TaggedFile[],
  stored: Map<string, Attachment>,
): Promise<void> {
  const messageIds = lacking.map(({ messageId }) => messageId);
  for (const message of (await findMessages(commit.db, commit.workspaceId, messageIds)).values()) {
    const named = announcedOf(message) ?? [];
    const arrived = named.flatMap(({ id, index }) => {
      const attachment = stored.get(id);
      return attachment ? { ...attachment, index } : [];
    });
    const columns = fileColumnsOf(
      [...attachmentsOf(message), ...arrived],
      named.filter(({ id }) => !stored.has(id)),
    );
    await updateQuietly(commit, [message.id], { ...columns, search_text: searchTextOf({ ...message, ...columns }) });
    await claimFiles(commit, message.id, arrived);
  }
}
