import { Hash, Lock } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';

export function ChannelIcon({ channel, className = '' }: { channel: ChannelView; className?: string }): ReactNode {
  const Icon = channel.private ? Lock : Hash;
  return <Icon className={`size-4 shrink-0 text-ink-soft ${className}`} />;
}
