import { channelOfComposer } from '@/engine/files/composer-key';
import type { ChannelView } from '@/engine/view/channel-view';
import { draftedComposers } from '../composer/drafts';
import { useView } from '../engine-context';
import { urgencyWithThreads, type Urgency } from './unread-badge';

export interface Listed {
  channel: ChannelView;
  hasDraft: boolean;
  isCurrent: boolean;
  urgency: Urgency;
}

/** The chats that a list offers, by name. A conversation that was only opened stays out, and so does what is archived. */
export function useListedChannels(currentId?: string): Listed[] {
  const idsWithDrafts = useView((view) => draftedComposers(view).map(channelOfComposer).join(' ')).split(' ');
  const [follows, inbox] = [useView((view) => view.follows), useView((view) => view.inbox)];
  return useView((view) => view.channels)
    .map((channel) => {
      const isCurrent = channel.id === currentId;
      const urgency = urgencyWithThreads({ follows, inbox }, channel);
      return { channel, isCurrent, urgency, hasDraft: !isCurrent && idsWithDrafts.includes(channel.id) };
    })
    .filter(({ channel: { joined, archived, participants, latest, lastActivityAt }, hasDraft, isCurrent }) => {
      const hasBegun = !participants || latest !== null || lastActivityAt > 0 || hasDraft;
      return joined && (isCurrent || (hasBegun && !archived));
    });
}

/** A conversation that has yet to begin comes first, as the one being written in. */
export function byRecency(first: Listed, second: Listed): number {
  const timeOf = ({ channel }: Listed): number =>
    channel.lastActivityAt || (channel.latest?.arrivedAt ?? (channel.participants ? Number.MAX_SAFE_INTEGER : 0));
  return timeOf(second) - timeOf(first);
}
