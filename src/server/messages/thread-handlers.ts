import { findFollow, newFollow, storeAndPublishFollows, type Follow } from '../attention/follows';
import { requireUnarchived } from '../channels/queries';
import type { Handler, OperationContext } from '../sync/commits/handler';
import { summaryOfThread } from '../sync/feed/message-row';
import { messageNotFound, requireMessageIn } from './queries';
import { rootOf, storeSummary } from './thread-summary';
import { recounted } from './unread-replies';

function findOwnFollow({ commit, viewer }: OperationContext, threadId: string): Promise<Follow | undefined> {
  return findFollow(commit.db, { workspace_id: commit.workspaceId, thread_id: threadId, user_id: viewer.userId });
}

export const followThread: Handler<'followThread'> = async (context, action) => {
  const { commit, viewer } = context;
  const root = await rootOf(commit, await requireMessageIn(commit.db, viewer, action));
  const [earlier, following] = [await findOwnFollow(context, root.id), Number(action.following)];
  if (earlier?.following === following) return;
  // Unfollowing is stored even for someone who does not follow yet, or the first reply might make them.
  const readNumber = following ? summaryOfThread(root).lastNumber : (earlier?.read_number ?? 0);
  await storeAndPublishFollows(context, [{ ...newFollow(root, viewer.userId, readNumber), following }]);
};

export const resolveThread: Handler<'resolveThread'> = async (context, action) => {
  const { commit, viewer } = context;
  const root = await rootOf(commit, await requireMessageIn(commit.db, viewer, action));
  await requireUnarchived(commit.db, commit.workspaceId, action.channelId);
  const summary = summaryOfThread(root);
  if (summary.lastNumber === 0 || action.resolved === (summary.resolvedBy !== null)) return;
  await storeSummary(context, root, { ...summary, resolvedBy: action.resolved ? viewer.userId : null });
};

/** Goes by the message's id. The number that the device knew may mean another reply after a restore. */
export const markThreadRead: Handler<'markThreadRead'> = async (context, action) => {
  const { commit, viewer } = context;
  const message = await requireMessageIn(commit.db, viewer, action);
  if ((message.thread_id ?? message.id) !== action.threadId) throw messageNotFound();
  const [follow, number] = [await findOwnFollow(context, action.threadId), message.reply_number ?? 0];
  if (!follow?.following || number <= follow.read_number) return;
  await storeAndPublishFollows(context, await recounted(commit.db, [{ ...follow, read_number: number }]));
};
