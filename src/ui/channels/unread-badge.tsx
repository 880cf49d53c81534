import { AtSign, BellOff } from 'lucide-react';
import type { ReactNode } from 'react';
import { limits } from '@/domain/validation/limits';
import type { ChannelView } from '@/engine/view/channel-view';
import { formatNumber, formatSeries } from '../kit/format';
import { t } from '../language/translate';

export function formatUnread(unreadCount: number): string {
  return unreadCount >= limits.unreadPositions
    ? t('format.overflow', { count: limits.unreadPositions - 1 })
    : formatNumber(unreadCount);
}

export function describeChannel(channel: ChannelView, hasDraft = false): string {
  const parts = [
    channel.name,
    channel.unreadCount > 0 && t('sidebar.unread', { shown: formatUnread(channel.unreadCount) }),
    channel.hasUnreadMention && t('sidebar.mentionsYou'),
    channel.muted && t('sidebar.muted'),
    hasDraft && t('sidebar.draft'),
  ];
  return formatSeries(parts.filter((part) => part !== false));
}

export function UnreadBadge({ channel }: { channel: ChannelView }): ReactNode {
  const colors = channel.muted && !channel.hasUnreadMention ? 'bg-ink/12 text-ink' : 'bg-accent text-on-accent';
  return (
    <>
      {channel.muted && <BellOff className="size-3.5 shrink-0 text-ink-soft" />}
      {channel.hasUnreadMention && <AtSign className="size-3.5 shrink-0 stroke-[2.5] text-accent-ink" />}
      {channel.unreadCount > 0 && (
        <span className={`min-w-5 shrink-0 rounded-full px-1.5 text-center text-xs leading-5 font-semibold ${colors}`}>
          {formatUnread(channel.unreadCount)}
        </span>
      )}
    </>
  );
}
