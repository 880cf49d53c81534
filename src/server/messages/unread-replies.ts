import { groupBy } from '@/domain/primitives/group-by';
import { limits } from '@/domain/validation/limits';
import { nothingUnread, type Follow } from '../attention/follows';
import type { Database, MessageRecord } from '../db/tables';
import { mentionsOf } from '../sync/feed/message-row';
import { mentionedIds } from './mentions';
import { isNotDeleted, repliesTo } from './queries';

const COUNTED_COLUMNS = ['id', 'position', 'author_id', 'reply_number', 'also_in_channel', 'mentions'] as const;

type Reply = Pick<MessageRecord, (typeof COUNTED_COLUMNS)[number]>;

function placeOf({ id, position, reply_number }: Reply): Follow['unread']['mentions'][number] {
  return { messageId: id, position, number: reply_number ?? 0 };
}

function firstIndexAfter(replies: Reply[], number: number): number {
  let [low, high] = [0, replies.length];
  while (low < high) {
    const middle = (low + high) >> 1;
    if ((replies[middle]?.reply_number ?? 0) > number) high = middle;
    else low = middle + 1;
  }
  return low;
}

/** By person, others' replies that mention them. The channel counts those that it shows. */
function indexMentions(replies: Reply[]): Map<string, { reply: Reply }[]> {
  const mentions = replies.flatMap((reply) =>
    reply.also_in_channel ? [] : Array.from(new Set(mentionedIds(mentionsOf(reply))), (userId) => ({ userId, reply })),
  );
  return groupBy(
    mentions.filter(({ userId, reply }) => userId !== reply.author_id),
    ({ userId }) => userId,
  );
}

/** Takes standing replies of one thread, in order. Both lists can have thousands, so neither is walked for each of the other. */
export function countReplies(follows: Follow[], replies: Reply[]): void {
  const [byAuthor, byMentioned] = [groupBy(replies, ({ author_id }) => author_id), indexMentions(replies)];
  for (const follow of follows) {
    const { unread, user_id: userId } = follow;
    let first = firstIndexAfter(replies, follow.read_number);
    // An own reply moves the mark only if nothing unread lies before it (G12).
    while (unread.unreadCount === 0 && replies[first]?.author_id === userId)
      follow.read_number = replies[first++]?.reply_number ?? 0;
    const isBeyondMark = ({ reply_number }: Reply): boolean => (reply_number ?? 0) > follow.read_number;
    const last = replies.findLast(({ author_id }) => author_id !== userId);
    if (!last || !isBeyondMark(last)) continue;
    const mentions =
      byMentioned
        .get(userId)
        ?.map(({ reply }) => reply)
        .filter(isBeyondMark) ?? [];
    unread.unreadCount += replies.length - first - (byAuthor.get(userId)?.filter(isBeyondMark).length ?? 0);
    unread.lastUnread = placeOf(last);
    unread.mentions = [...unread.mentions, ...mentions.map(placeOf)].slice(0, limits.itemsPerAttentionRow);
  }
}

/** These follows of one thread, counted afresh from their read marks, with one read for all. */
export async function recounted(db: Database, follows: Follow[]): Promise<Follow[]> {
  const [first] = follows;
  if (!first) return [];
  const replies = await repliesTo(db, first.workspace_id, first.thread_id)
    .select(COUNTED_COLUMNS)
    .where('reply_number', '>', Math.min(...follows.map(({ read_number }) => read_number)))
    .where(isNotDeleted)
    .where('imported', '=', 0)
    .orderBy('reply_number')
    .execute();
  const fresh = follows.map((follow) => ({ ...follow, unread: nothingUnread() }));
  countReplies(fresh, replies);
  return fresh;
}
