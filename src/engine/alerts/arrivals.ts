import type { MessageRow } from '@/domain/rows/row';
import type { Observable } from '../base/observable';
import { coversPosition } from '../base/spans';
import type { ChannelView } from '../view/channel-view';
import type { View } from '../view/view';

/** What has just come into a channel, up to the newest message that the channel has here. */
export interface Arrival {
  channel: ChannelView;
  /** Messages after this position are news. */
  after: number;
  /** Mentions after this position are news. One can come late, into a gap or with an older page. */
  mentionsAfter: number;
}

type Watermarks = Omit<Arrival, 'channel'>;

/** The channel's newest message, if that has just come and is somebody else's. */
export function newestOf({ channel, after }: Arrival, accountId: string): MessageRow | undefined {
  const { latest, unread } = channel;
  const isNews = latest && latest.position > after && coversPosition(unread, latest.position);
  return isNews && !latest.deleted && latest.authorId !== accountId ? latest : undefined;
}

function bringsNews(arrival: Arrival, accountId: string): boolean {
  const { channel, after, mentionsAfter } = arrival;
  if (channel.unreadCount === 0) return false;
  const isBacklog = (channel.latest?.position ?? 0) > after + 1;
  const hasMention = (channel.unreadMentionPositions.at(-1) ?? 0) > mentionsAfter;
  return isBacklog || hasMention || newestOf(arrival, accountId) !== undefined;
}

/** Tells of other people's new messages, until the returned function is called. */
export function watchArrivals(view: Observable<View>, onArrival: (arrival: Arrival) => void): () => void {
  /** `history`: its first snapshot is still to come, and none of that will be news. */
  let followed = new Map<string, Watermarks | 'history'>();
  let before: View | undefined;

  const compare = (): void => {
    const current = view.get();
    if (current.channels === before?.channels) return;
    const isFirstSync = !before || before.people.size === 0;
    const known = followed;
    [before, followed] = [current, new Map<string, Watermarks | 'history'>()];

    for (const channel of current.channels.filter(({ joined }) => joined)) {
      const { id, hasHistory, participants } = channel;
      const seen = known.get(id) ?? (isFirstSync || current.overlay.joined.has(id) ? 'history' : undefined);
      const end = channel.latest?.position ?? 0;
      if (!hasHistory) {
        if (seen) followed.set(id, seen);
      } else if (seen === 'history') followed.set(id, { after: end, mentionsAfter: end });
      else {
        // All of a conversation that somebody has begun is news. Of a channel that one was added to, the mentions are.
        const arrival = { channel, ...(seen ?? { after: participants ? 0 : end, mentionsAfter: 0 }) };
        const mentionsAfter = Math.max(arrival.mentionsAfter, channel.unreadMentionPositions.at(-1) ?? 0);
        // A restore of the server can move a channel's end back.
        followed.set(id, { after: end, mentionsAfter: Math.min(mentionsAfter, end) });
        if (bringsNews(arrival, current.accountId)) onArrival(arrival);
      }
    }
  };
  compare();
  return view.subscribe(compare);
}
