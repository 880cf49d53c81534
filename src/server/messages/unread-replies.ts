import { limits } from '@/domain/validation/limits';
import { nothingUnread, type Follow } from '../attention/follows';
import type { Database, MessageRecord } from '../db/tables';
import { mentionsOf } from '../sync/feed/message-row';
import { mentionedIds } from './mentions';
import { isNotDeleted, repliesTo } from './queries';

const COUNTED_COLUMNS = ['id', 'position', 'author_id', 'reply_number', 'also_in_channel', 'mentions'] as const;

/** Takes standing replies of one thread, in order. An own reply moves the mark only if nothing unread lies before it (G12). */
export function countReplies(
  follows: Follow[],
  replies: Pick<MessageRecord, (typeof COUNTED_COLUMNS)[number]>[],
): void {
  for (const reply of replies) {
    const place = { messageId: reply.id, position: reply.position, number: reply.reply_number ?? 0 };
    // The channel counts the mentions that it shows.
    const mentioned = reply.also_in_channel ? [] : mentionedIds(mentionsOf(reply));
    for (const follow of follows) {
      const { unread, user_id: userId } = follow;
      if (place.number <= follow.read_number) continue;
      if (reply.author_id !== userId) {
        unread.unreadCount++;
        unread.lastUnread = place;
        if (unread.mentions.length < limits.itemsPerAttentionRow && mentioned.includes(userId))
          unread.mentions.push(place);
      } else if (unread.unreadCount === 0) follow.read_number = place.number;
    }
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
    .orderBy('reply_number')
    .execute();
  const fresh = follows.map((follow) => ({ ...follow, unread: nothingUnread() }));
  countReplies(fresh, replies);
  return fresh;
}
