import type { RowOf } from '@/domain/rows/row';
import { clipSpans, subtractSpans } from '../base/spans';
import type { Directory } from './directory';
import type { Overlay } from './overlay';
import type { ReplicaData } from './replica-data';
import { noUnread, unreadViewOf, type Unread } from './unread-view';

/** A thread that the person follows. */
export interface FollowView extends Unread {
  /** Its root's. */
  id: string;
  channelId: string;
  /** Null until the server has heard that they follow it. */
  rootPosition: number | null;
  lastUnread: RowOf<'follow'>['lastUnread'];
  firstMention: RowOf<'follow'>['lastUnread'];
  lastMention: RowOf<'follow'>['lastUnread'];
}

function confirmedFollow(row: RowOf<'follow'>, states: ReplicaData['channels'], overlay: Overlay): FollowView {
  const { channelId, messageId: id, lastUnread, mentions } = row;
  const read = Math.max(row.readNumber, overlay.readNumbers.get(id) ?? 0);
  const seen = states.get(channelId)?.seenReplies?.[id] ?? [];
  const spans = subtractSpans(clipSpans([[1, lastUnread?.number ?? 0]], read + 1), seen);
  const unread = unreadViewOf(
    read,
    spans,
    mentions.map(({ number }) => number),
  );
  const unreadMentions = mentions.filter(({ number }) => unread.unreadMentionPositions.includes(number));
  return {
    ...unread,
    id,
    channelId,
    rootPosition: row.position,
    // The spans also cover the person's own replies, and deleted ones.
    unreadCount: Math.min(unread.unreadCount, row.unreadCount),
    lastUnread: spans.length > 0 ? lastUnread : null,
    firstMention: unreadMentions[0] ?? null,
    lastMention: unreadMentions.at(-1) ?? null,
  };
}

/** By the id of the root. */
export function followViewsOf(
  rows: Directory['follow'],
  states: ReplicaData['channels'],
  overlay: Overlay,
): ReadonlyMap<string, FollowView> {
  const follows = new Map<string, FollowView>();
  for (const row of rows.values())
    if (states.has(row.channelId)) follows.set(row.messageId, confirmedFollow(row, states, overlay));
  for (const [id, { channelId, following }] of overlay.following) {
    if (!following) follows.delete(id);
    else if (!follows.has(id))
      follows.set(id, {
        ...noUnread,
        id,
        channelId,
        rootPosition: null,
        lastUnread: null,
        firstMention: null,
        lastMention: null,
      });
  }
  return new Map([...follows].filter(([, { channelId }]) => overlay.joined.get(channelId) !== false));
}
