import { findFollow, newFollow, storeAndPublishFollows, type Follow } from '../attention/follows';
import { requireUnarchived } from '../channels/queries';
import type { Handler, OperationContext } from '../sync/commits/handler';
import { summaryOfThread } from '../sync/feed/message-row';
import { isNotDeleted, messageNotFound, repliesTo, requireMessageIn } from './queries';
import { rootOf, storeSummary } from './thread-summary';
import { recounted } from './unread-replies';

function findOwnFollow({ commit, viewer }: OperationContext, threadId: string): Promise<Follow | undefined> {
  return findFollow(commit.db, { workspace_id: commit.workspaceId, thread_id: threadId, user_id: viewer.userId });
}

export const followThread: Handler<'followThread'> = async (context, action) => {
  const { commit, viewer } = context;
  const root = await rootOf(commit, await requireMessageIn(commit.db, viewer, action));
  const earlier = await findOwnFollow(context, root.id);
  if (earlier?.following === Number(action.following)) return;
  const known = Math.min(action.knownNumber ?? Infinity, summaryOfThread(root).lastNumber);
  const fresh = newFollow(root, viewer.userId, Math.max(known, earlier?.read_number ?? 0));
  const counted = await recounted(commit.db, [fresh]);
  // A mention that the person has yet to hear of follows the thread again, as a later one would.
  if (action.following || counted.some(({ unread }) => unread.mentions.length > 0))
    return storeAndPublishFollows(context, counted);
  // Unfollowing is stored even for someone who does not follow yet, or the first reply might make them.
  await storeAndPublishFollows(context, [{ ...fresh, read_number: earlier?.read_number ?? 0, following: 0 }]);
};

async function hasOthersRepliesAfter(context: OperationContext, threadId: string, number: number): Promise<boolean> {
  const reply = await repliesTo(context.commit.db, context.commit.workspaceId, threadId)
    .select('id')
    .where('reply_number', '>', number)
    .where('author_id', '!=', context.viewer.userId)
    .where(isNotDeleted)
    .limit(1)
    .executeTakeFirst();
  return reply !== undefined;
}

export const resolveThread: Handler<'resolveThread'> = async (context, action) => {
  const { commit, viewer } = context;
  const root = await rootOf(commit, await requireMessageIn(commit.db, viewer, action));
  await requireUnarchived(commit.db, commit.workspaceId, action.channelId);
  const summary = summaryOfThread(root);
  if (summary.lastNumber === 0 || action.resolved === (summary.resolvedBy !== null)) return;
  // A reply takes a resolution back, so one that the person had not received does too.
  const known = Math.min(action.knownNumber ?? Infinity, summary.lastNumber);
  if (action.resolved && (await hasOthersRepliesAfter(context, root.id, known))) return;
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
