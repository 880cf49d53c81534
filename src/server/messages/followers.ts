import { isDeepEqual } from '@/domain/primitives/deep-equal';
import { isConversationId } from '@/domain/workspace/conversations';
import { findFollows, newFollow, storeAndPublishFollows, type Follow } from '../attention/follows';
import { participantsOf, requireChannel } from '../channels/queries';
import { isOneOf } from '../db/dialects';
import type { MessageRecord } from '../db/tables';
import type { Commit } from '../sync/commits/commit';
import { mentionsOf, summaryOfThread } from '../sync/feed/message-row';
import { mentionedIds, type MentionResolver } from './mentions';
import { repliesTo } from './queries';
import { countReplies, recounted } from './unread-replies';

const MAX_FOLLOWS_IN_BULK = 1_000;

/** A thread's new replies, which are stored already, and its root as it was before them. */
export interface GrownThread {
  root: MessageRecord;
  replies: MessageRecord[];
}

/** By person, the number of the last reply that does not count as unread. */
type Newcomers = Map<string, number>;

/** Those whom a thread concerns before anyone has replied. */
async function peopleOfRoot(commit: Commit, root: MessageRecord, resolver: MentionResolver): Promise<string[]> {
  if (!isConversationId(root.channel_id)) return [root.author_id, ...mentionedIds(await resolver.of(root))];
  return participantsOf(await requireChannel(commit.db, commit.workspaceId, root.channel_id)) ?? [];
}

/** What came while a reply waited on its device is news to its author (G12). */
async function lastNumberAt({ db, workspaceId }: Commit, root: MessageRecord, time: number): Promise<number> {
  const { lastNumber, lastReplyAt } = summaryOfThread(root);
  if (lastReplyAt <= time) return lastNumber;
  const earlier = await repliesTo(db, workspaceId, root.id)
    .select('reply_number')
    .where('arrived_at', '<=', time)
    .orderBy('reply_number', 'desc')
    .limit(1)
    .executeTakeFirst();
  return earlier?.reply_number ?? 0;
}

/** Only a mention or an own reply brings back someone who has unfollowed. */
async function findNewcomers(
  commit: Commit,
  { root, replies }: GrownThread,
  follows: Follow[],
  resolver: MentionResolver,
): Promise<Newcomers> {
  const byUser = new Map(follows.map((follow) => [follow.user_id, follow]));
  const newcomers: Newcomers = new Map();
  const isNew = (userId: string): boolean => !newcomers.has(userId) && !byUser.get(userId)?.following;
  // Imported replies have made nobody follow.
  if (root.thread === null || root.imported)
    for (const userId of await peopleOfRoot(commit, root, resolver)) if (!byUser.has(userId)) newcomers.set(userId, 0);
  for (const reply of replies) {
    if (isNew(reply.author_id)) newcomers.set(reply.author_id, await lastNumberAt(commit, root, reply.written_at));
    for (const userId of mentionedIds(mentionsOf(reply)).filter(isNew))
      newcomers.set(userId, (reply.reply_number ?? 1) - 1);
  }
  return newcomers;
}

/** For those of them who are in the channel (G9). Nothing is counted yet. */
async function startFollows(
  { db }: Commit,
  root: MessageRecord,
  newcomers: Newcomers,
  earlier: Follow[],
): Promise<Follow[]> {
  if (newcomers.size === 0) return [];
  const members = await db
    .selectFrom('memberships')
    .select('user_id')
    .where(isOneOf(db, 'user_id', [...newcomers.keys()]))
    .where((member) => member.and({ channel_id: root.channel_id, active: 1 }))
    .orderBy('user_id')
    .execute();
  const marks = new Map(earlier.map(({ user_id, read_number }) => [user_id, read_number]));
  return members.map(({ user_id }) =>
    newFollow(root, user_id, Math.max(newcomers.get(user_id) ?? 0, marks.get(user_id) ?? 0)),
  );
}

export async function tellFollowers(commit: Commit, threads: GrownThread[], resolver: MentionResolver): Promise<void> {
  const changed: Follow[] = [];
  for (const thread of threads) {
    const follows = await findFollows(commit.db, commit.workspaceId, [thread.root.id]);
    const newcomers = await findNewcomers(commit, thread, follows, resolver);
    const started = await recounted(commit.db, await startFollows(commit, thread.root, newcomers, follows));
    const followers = follows.filter(({ following }) => following);
    countReplies(followers, thread.replies);
    changed.push(...followers, ...started);
    // The batch that this refuses goes one by one, within its time.
    if (threads.length > 1 && changed.length > MAX_FOLLOWS_IN_BULK)
      throw new Error('Too many followers to tell together.');
  }
  await storeAndPublishFollows({ commit }, changed);
}

/** After one of a thread's messages was deleted, or edited to mention other people. `mentioned` are the new ones. */
export async function updateFollowers(
  commit: Commit,
  root: MessageRecord,
  { reply_number: number }: MessageRecord,
  mentioned: string[] = [],
): Promise<void> {
  const follows = await findFollows(commit.db, commit.workspaceId, [root.id]);
  const followers = follows.filter(({ following }) => following);
  const readNumber = number === null ? summaryOfThread(root).lastNumber : number - 1;
  const newcomers: Newcomers = new Map(mentioned.map((userId) => [userId, readNumber]));
  for (const { user_id } of followers) newcomers.delete(user_id);
  const behind = followers.filter(({ read_number }) => number !== null && read_number < number);
  const fresh = await recounted(commit.db, [...behind, ...(await startFollows(commit, root, newcomers, follows))]);
  const changed = fresh.filter((follow, index) => !isDeepEqual(follow, behind[index]));
  await storeAndPublishFollows({ commit }, changed);
}
