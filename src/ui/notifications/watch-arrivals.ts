import { limits } from '@/domain/limits';
import type { MessageRow } from '@/domain/rows';
import type { Observable } from '@/engine/observable';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';

/** What has just come into a channel: everything after a position, up to its newest message. */
export interface Arrival {
  channel: ChannelView;
  after: number;
  newest: MessageRow;
}

/** Tells of other people's new messages, until the returned function is called. */
export function watchArrivals(view: Observable<View>, onArrival: (arrival: Arrival) => void): () => void {
  let before = view.get().channels;
  // A channel's first snapshot is history, but a direct conversation that has just begun brings news.
  const begun = new Set<string>();
  return view.subscribe(() => {
    const { channels, accountId } = view.get();
    if (channels === before) return;
    const known = new Map(before.map((channel) => [channel.id, channel]));
    before = channels;
    for (const channel of channels) {
      const { id, latest, unreadCount } = channel;
      const old = known.get(id);
      if (!old && known.size > 0 && channel.participants) begun.add(id);
      const isFollowed = old?.hasHistory === true || begun.has(id);
      if (channel.hasHistory && latest) begun.delete(id);

      const after = old?.latest?.position ?? 0;
      if (!isFollowed || !latest || latest.deleted || latest.position <= after) continue;
      // The count stops at its limit, which a busy muted channel soon reaches.
      const isUncounted = unreadCount >= limits.unreadPositions && latest.authorId !== accountId;
      if (isUncounted || unreadCount > (old?.unreadCount ?? 0)) onArrival({ channel, after, newest: latest });
    }
  });
}
