import { EXPIRED } from '@/domain/messages/expiry';
import { groupBy } from '@/domain/primitives/group-by';
import { isOneOf } from '../db/dialects';
import type { MessageRecord } from '../db/tables';
import { releaseFiles } from '../files/attaching';
import { usedByMessage } from '../files/used-by';
import { messageEvents } from '../messages/events';
import { updateFollowers } from '../messages/followers';
import { pointerTo, unpin } from '../messages/kept-messages';
import { forgetReactions } from '../messages/reactions';
import { reviewDocument } from '../messages/revisions';
import { updateMessage, updateQuietly } from '../messages/store-message';
import { recountThread, rootOf } from '../messages/thread-summary';
import { keepTicks } from '../messages/ticks';
import { forgetRecord } from '../record/forget';
import { dropOrder } from '../roll-calls/asking';
import type { Commit } from '../sync/commits/commit';
import { audience } from '../sync/feed/audience';
import { parseRow } from '../sync/feed/feed';
import { NO_EXTRAS } from '../sync/feed/message-row';

/** The most that one commit takes, if all are plain. */
export const REMOVALS_PER_COMMIT = 250;

/** What gives a message its place in a thread and in a document. */
const KEPT = new Set([
  'thread_id',
  'reply_number',
  'also_in_channel',
  'thread',
  'document_id',
  'revision_number',
  'version',
]);

const BLANK: Partial<MessageRecord> = {
  ...Object.fromEntries(Object.entries(NO_EXTRAS).filter(([column]) => !KEPT.has(column))),
  deleted: 1,
  text: '',
  search_text: null,
  changed_on: null,
};

interface Manner {
  /** Marks them as expired. Otherwise they look like deleted ones. */
  isExpiry?: boolean;
  /** Keeps them out of the feed. The caller then has to renew their channels' memberships. */
  isQuiet?: boolean;
}

/** The first of these, as many as one commit has time for. An order has rows for each of those asked. */
function shareOf(messages: MessageRecord[]): MessageRecord[] {
  const threadIds = new Set<string | null>([null]);
  let cost = 0;
  const end = messages.findIndex((message) => {
    const extras = [!threadIds.has(message.thread_id), message.document_id, message.ticks, message.reactions !== '[]'];
    threadIds.add(message.thread_id);
    cost += message.wording === null ? 1 + 4 * extras.filter(Boolean).length : REMOVALS_PER_COMMIT;
    return cost >= REMOVALS_PER_COMMIT;
  });
  return end < 0 ? messages : messages.slice(0, end + 1);
}

async function store(
  commit: Commit,
  messages: MessageRecord[],
  changes: Partial<MessageRecord>,
  how: Manner,
): Promise<void> {
  if (!how.isQuiet) {
    for (const message of messages) await updateMessage({ commit }, message, changes);
    return;
  }
  const ids = messages.map(({ id }) => id);
  await updateQuietly(commit, ids, changes);
}

async function dropPointers(commit: Commit, messages: MessageRecord[]): Promise<void> {
  const { db, workspaceId } = commit;
  const byRowId = new Map(messages.map((message) => [pointerTo(message).id, message]));
  const changes = await db
    .selectFrom('changes')
    .select(['audience', 'data'])
    .where('workspace_id', '=', workspaceId)
    .where('kind', 'in', ['pin', 'saved'])
    .where(isOneOf(db, 'row_id', [...byRowId.keys()]))
    .execute();
  for (const change of changes) {
    const row = parseRow(change);
    const message = byRowId.get(row.id);
    if (row.kind === 'pin' && message) await unpin({ commit }, message);
    const ownerId = change.audience.slice(audience.user('').length);
    if (row.kind === 'saved') await commit.publishAll([{ ownerId, row, isRemoved: true }]);
  }
}

async function recountThreads(commit: Commit, messages: MessageRecord[], how: Manner): Promise<void> {
  const replies = messages
    .filter(({ thread_id }) => thread_id !== null)
    .sort((one, other) => one.position - other.position);
  for (const [first] of groupBy(replies, ({ thread_id }) => thread_id).values()) {
    if (!first) continue;
    const root = await rootOf(commit, first);
    await store(commit, [root], { thread: JSON.stringify(await recountThread(commit, root)) }, how);
    await updateFollowers(commit, root, first);
  }
}

/**
 * Removes the first of these messages for good, as many as a commit has time for, and returns those. Their ids and
 * positions stay. Their files, roll calls, pins, saved pointers and record go, whatever hold there is.
 */
export async function removeMessages(
  commit: Commit,
  wanted: MessageRecord[],
  how: Manner = {},
): Promise<MessageRecord[]> {
  const share = shareOf(wanted);
  const ids = share.map(({ id }) => id);
  const standing = share.filter(({ deleted }) => !deleted);
  await releaseFiles(commit, ids.map(usedByMessage));
  await forgetRecord(commit, ids);
  if (how.isExpiry) await store(commit, share, { ...BLANK, content: JSON.stringify(EXPIRED) }, how);
  else await store(commit, standing, BLANK, how);
  await dropPointers(commit, share);
  for (const message of standing) {
    await keepTicks(commit, message, '');
    if (message.wording !== null)
      commit.emit(messageEvents, { type: 'deleted', message, outstandingIds: await dropOrder(commit, message) });
    if (message.reactions !== NO_EXTRAS.reactions) await forgetReactions(commit, message);
    await reviewDocument({ commit }, { ...message, deleted: 1 });
  }
  await recountThreads(commit, standing, how);
  return share;
}
