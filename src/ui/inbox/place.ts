import { Hash, Lock, MessageCircle, type LucideIcon } from 'lucide-react';
import type { ChannelView } from '@/engine/view/channel-view';
import { t } from '../language/translate';

/** Where a message is, for the heading of its card. */
export function placeOf(channel: ChannelView | undefined, isInThread: boolean): { icon: LucideIcon; heading: string } {
  if (!channel) return { icon: Lock, heading: t('kept.formerChannel') };
  return {
    icon: channel.participants ? MessageCircle : channel.private ? Lock : Hash,
    heading: isInThread ? t('inbox.threadIn', { channel: channel.name }) : channel.name,
  };
}
