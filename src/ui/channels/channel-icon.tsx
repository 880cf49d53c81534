import { Archive, Hash, Lock, Users } from 'lucide-react';
import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import { useView } from '../engine-context';
import { AvatarWithPresence } from '../people/presence';
import { partnerIn } from './conversations';

export function ChannelIcon({ channel, className = '' }: { channel: ChannelView; className?: string }): ReactNode {
  const Icon = channel.participants ? Users : channel.archived ? Archive : channel.private ? Lock : Hash;
  return <Icon className={`size-4 shrink-0 text-ink-soft ${className}`} />;
}

/** The other person's picture for a conversation of two, else the icon. */
export function ChannelEmblem({ channel }: { channel: ChannelView }): ReactNode {
  const partner = useView((view) => partnerIn(channel, view.accountId));
  return partner ? (
    <AvatarWithPresence userId={partner} className="size-6" />
  ) : (
    <ChannelIcon channel={channel} className="mx-1" />
  );
}
