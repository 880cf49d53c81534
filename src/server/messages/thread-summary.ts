import { THREAD_FACES, type ThreadSummary } from '@/domain/messages/threads';
import type { MessageRecord } from '../db/tables';
import type { Commit, WriteContext } from '../sync/commits/commit';
import { summaryOfThread } from '../sync/feed/message-row';
import { findMessage, isNotDeleted, messageNotFound, repliesTo } from './queries';
import { updateMessage } from './store-message';

export function storeSummary(context: WriteContext, root: MessageRecord, summary: ThreadSummary): Promise<void> {
  return updateMessage(context, root, { thread: JSON.stringify(summary) });
}

/** A message that is no reply is its own root. */
export async function rootOf({ db, workspaceId }: Commit, message: MessageRecord): Promise<MessageRecord> {
  const root = message.thread_id === null ? message : await findMessage(db, workspaceId, message.thread_id);
  if (!root) throw messageNotFound();
  return root;
}

/** The summary that is true of the replies that stand. */
export async function recountThread(commit: Commit, root: MessageRecord): Promise<ThreadSummary> {
  const standing = repliesTo(commit.db, commit.workspaceId, root.id).where(isNotDeleted);
  const authors = await standing
    .select(({ fn }) => ['author_id', fn.countAll<number>().as('count')])
    .groupBy('author_id')
    .orderBy(({ fn }) => fn.max('reply_number'), 'desc')
    .execute();
  const newest = await standing.select('arrived_at').orderBy('reply_number', 'desc').limit(1).executeTakeFirst();
  return {
    ...summaryOfThread(root),
    count: authors.reduce((sum, { count }) => sum + count, 0),
    lastReplyAt: newest?.arrived_at ?? 0,
    userIds: authors.slice(0, THREAD_FACES).map(({ author_id }) => author_id),
  };
}

export async function refreshSummary(commit: Commit, root: MessageRecord): Promise<void> {
  await storeSummary({ commit }, root, await recountThread(commit, root));
}
