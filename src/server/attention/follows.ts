import type { RowOf } from '@/domain/rows/row';
import { messageRowId } from '@/domain/rows/scope';
import { isOneOf } from '../db/dialects';
import { insertRows } from '../db/insert-rows';
import type { Database, FollowRecord, MembershipRecord, MessageRecord } from '../db/tables';
import { publish, type Commit, type Publication, type WriteContext } from '../sync/commits/commit';

const REPLACING_THE_FOLLOW = `on conflict (workspace_id, thread_id, user_id)
  do update set following = excluded.following, read_number = excluded.read_number, unread = excluded.unread`;

type Unread = Pick<RowOf<'follow'>, 'unreadCount' | 'lastUnread' | 'mentions'>;

export type Follow = Omit<FollowRecord, 'unread'> & { unread: Unread };

export function nothingUnread(): Unread {
  return { unreadCount: 0, lastUnread: null, mentions: [] };
}

export function newFollow(root: MessageRecord, userId: string, readNumber: number): Follow {
  return {
    workspace_id: root.workspace_id,
    thread_id: root.id,
    user_id: userId,
    channel_id: root.channel_id,
    root_position: root.position,
    following: 1,
    read_number: readNumber,
    unread: nothingUnread(),
  };
}

function parseFollow(record: FollowRecord): Follow {
  return { ...record, unread: JSON.parse(record.unread) as Unread };
}

function publicationOf(follow: Follow): Publication {
  const pointer = { channelId: follow.channel_id, messageId: follow.thread_id, position: follow.root_position };
  return {
    ownerId: follow.user_id,
    row: { kind: 'follow', id: messageRowId(pointer), ...pointer, readNumber: follow.read_number, ...follow.unread },
    isRemoved: !follow.following,
  };
}

/** With those who have unfollowed. */
export async function findFollows(db: Database, workspaceId: string, threadIds: string[]): Promise<Follow[]> {
  if (threadIds.length === 0) return [];
  const follows = db.selectFrom('follows').selectAll().where('workspace_id', '=', workspaceId);
  return (
    await follows
      .where(isOneOf(db, 'thread_id', threadIds))
      .orderBy('user_id')
      .execute()
  ).map(parseFollow);
}

export async function findFollow(
  db: Database,
  key: Pick<FollowRecord, 'workspace_id' | 'thread_id' | 'user_id'>,
): Promise<Follow | undefined> {
  const follows = db.selectFrom('follows').selectAll();
  const record = await follows.where((follow) => follow.and(key)).executeTakeFirst();
  return record && parseFollow(record);
}

export async function storeAndPublishFollows(context: WriteContext, follows: Follow[]): Promise<void> {
  const records = follows.map((follow) => ({ ...follow, unread: JSON.stringify(follow.unread) }));
  await insertRows(context.commit.db, 'follows', records, REPLACING_THE_FOLLOW);
  await publish(context, follows.map(publicationOf));
}

/** Only a channel's members have follows in it, so nobody hears of a thread after they have left (G9). */
export async function dropFollows(commit: Commit, { user_id, channel_id }: MembershipRecord): Promise<void> {
  const dropped = await commit.db
    .deleteFrom('follows')
    .where((follow) => follow.and({ user_id, channel_id }))
    .returningAll()
    .execute();
  const followed = dropped.filter(({ following }) => following).map(parseFollow);
  await commit.publishAll(followed.map((follow) => ({ ...publicationOf(follow), isRemoved: true })));
}
