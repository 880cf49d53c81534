import { Hash, Lock, MessageCircle, type LucideIcon } from 'lucide-react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useFullName } from '../channels/channel-name';
import { t } from '../language/translate';

/** Where a message is, for the heading of its card. */
export function usePlace(channel: ChannelView | undefined, isInThread: boolean): { icon: LucideIcon; heading: string } {
  const name = useFullName(channel);
  if (!channel) return { icon: Lock, heading: t('kept.formerChannel') };
  return {
    icon: channel.participants ? MessageCircle : channel.private ? Lock : Hash,
    heading: isInThread ? t(channel.participants ? 'inbox.threadWith' : 'inbox.threadIn', { channel: name }) : name,
  };
}
