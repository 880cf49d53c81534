import { AtSign, BellOff, Hourglass, MessageSquareText } from 'lucide-react';
import type { ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import type { ChannelView } from '@/engine/view/channel-view';
import { unreadWithout } from '@/engine/view/unread-view';
import type { View } from '@/engine/view/view';
import { useView } from '../engine-context';
import { formatNumber, formatSeries } from '../kit/format';
import { useObservable } from '../kit/hooks';
import { t } from '../language/translate';
import { countLeft } from '../metered/left';
import { deferred } from '../overlays/load-deferred';
import { suffixOf } from './channel-name';

export function formatUnread(unreadCount: number): string {
  return unreadCount >= limits.unreadPositions
    ? t('format.overflow', { count: limits.unreadPositions - 1 })
    : formatNumber(unreadCount);
}

/** `personal` is for what was written to the person, and `quiet` for what their notification level plays down. */
export type Urgency = 'personal' | 'unread' | 'quiet';

export function urgencyOf(channel: ChannelView): Urgency {
  const { level, unreadCount, unreadMentionPositions, participants, markedUnread } = channel;
  if (unreadCount === 0) return 'quiet';
  if (level !== 'nothing' && unreadMentionPositions.length > 0) return 'personal';
  if (level === 'everything') return participants ? 'personal' : 'unread';
  return markedUnread ? 'unread' : 'quiet';
}

function hasThreadMention({ follows }: Pick<View, 'follows'>, { id, unreadReplyCount }: ChannelView): boolean {
  return unreadReplyCount > 0 && [...follows.values()].some((follow) => follow.channelId === id && follow.firstMention);
}

function hasOrder({ inbox }: Pick<View, 'inbox'>, { id }: ChannelView): boolean {
  return inbox.some(({ kind, channelId }) => kind === 'order' && channelId === id);
}

/** For a list of chats, in which an order, or a mention in a thread, calls as loudly as a mention in its channel. */
export function urgencyWithThreads(view: Pick<View, 'follows' | 'inbox'>, channel: ChannelView): Urgency {
  return hasOrder(view, channel) || (channel.level !== 'nothing' && hasThreadMention(view, channel))
    ? 'personal'
    : urgencyOf(channel);
}

/** What is left for a better link has a figure of its own, as it has in the timeline. */
function countUnread(channel: ChannelView, left: number): number {
  return (left > 0 ? unreadWithout(channel, channel.waiting) : channel).unreadCount;
}

export function describeChannel(view: View, channel: ChannelView, hasDraft: boolean): string {
  const left = countLeft(view, channel);
  const unreadCount = countUnread(channel, left);
  const parts = [
    [channel.ownName, suffixOf(view, channel)].join(' ').trim(),
    hasOrder(view, channel) && t('sidebar.order'),
    unreadCount > 0 && t('sidebar.unread', { shown: formatUnread(unreadCount) }),
    left > 0 && t('left.waiting', { count: left }),
    (channel.unreadMentionPositions.length > 0 || hasThreadMention(view, channel)) && t('sidebar.mentionsYou'),
    channel.unreadReplyCount > 0 && t('sidebar.unreadReplies', { count: channel.unreadReplyCount }),
    channel.level === 'mentions' && t('sidebar.mentionsOnly'),
    channel.level === 'nothing' && t('sidebar.muted'),
    hasDraft && t('sidebar.draft'),
  ];
  return formatSeries(parts.filter((part) => part !== false));
}

const badgeColors: Record<Urgency, string> = {
  personal: 'bg-accent font-semibold text-on-accent',
  unread: 'bg-ink/10 font-semibold text-ink',
  quiet: 'font-normal text-ink-soft',
};

export function CountBadge({ count, urgency = 'personal' }: { count: number; urgency?: Urgency }): ReactNode {
  return (
    count > 0 && (
      <span className={`min-w-5 shrink-0 rounded-full px-1.5 text-center text-xs leading-5 ${badgeColors[urgency]}`}>
        {formatUnread(count)}
      </span>
    )
  );
}

export function UnreadBadge({ channel }: { channel: ChannelView }): ReactNode {
  const { level, unreadMentionPositions } = channel;
  const urgency = urgencyOf(channel);
  const isCalledInThread = useView((view) => hasThreadMention(view, channel));
  const left = useView((view) => countLeft(view, channel));
  const parts = useObservable(deferred);
  const order = useView((view) => hasOrder(view, channel)) && parts && <parts.OrderBadge channelId={channel.id} />;
  if (level === 'nothing' && urgency === 'quiet')
    return order || <BellOff className="mx-0.75 size-3.5 shrink-0 text-ink-soft" />;
  const mentions = unreadMentionPositions.length;
  return (
    <>
      {order}
      {left > 0 && (
        <span className="flex shrink-0 items-center text-xs font-normal text-ink-soft">
          <Hourglass className="size-3.5" />
          {formatUnread(left)}
        </span>
      )}
      {channel.unreadReplyCount > 0 && <MessageSquareText className="size-3.5 shrink-0 text-accent-ink" />}
      {(mentions > 0 || isCalledInThread) && <AtSign className="size-3.5 shrink-0 stroke-[2.5] text-accent-ink" />}
      <CountBadge
        count={level === 'mentions' && mentions > 0 ? mentions : countUnread(channel, left)}
        urgency={urgency}
      />
    </>
  );
}
