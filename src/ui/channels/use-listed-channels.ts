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
  const follows = useView((view) => view.follows);
  // Of the inbox only orders raise an urgency, and each channel looks through them.
  const inbox = useView((view) => view.inbox).filter(({ kind }) => kind === 'order');
  const listed: Listed[] = [];
  for (const channel of useView((view) => view.channels)) {
    const { id, joined, archived, participants, latest, lastActivityAt } = channel;
    const isCurrent = id === currentId;
    const hasDraft = !isCurrent && idsWithDrafts.includes(id);
    const hasBegun = !participants || latest !== null || lastActivityAt > 0 || hasDraft;
    if (joined && (isCurrent || (hasBegun && !archived)))
      listed.push({ channel, isCurrent, hasDraft, urgency: urgencyWithThreads({ follows, inbox }, channel) });
  }
  return listed;
}

/** A conversation that has yet to begin comes first, as the one being written in. */
export function byRecency(first: Listed, second: Listed): number {
  const timeOf = ({ channel }: Listed): number =>
    channel.lastActivityAt || (channel.latest?.arrivedAt ?? (channel.participants ? Number.MAX_SAFE_INTEGER : 0));
  return timeOf(second) - timeOf(first);
}
