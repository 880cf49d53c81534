import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';
import type { View } from '@/engine/view/view';
import { useView } from '../engine-context';
import { distinctionOf } from '../people/directory';
import { partnerIn } from './conversations';

/** What tells a channel, or the other person in a conversation, from a namesake. Empty if there is none. */
export function suffixOf(view: View, channel: ChannelView): string {
  const partner = partnerIn(channel, view.accountId);
  return partner ? distinctionOf(view, partner) : channel.name.slice(channel.ownName.length).trim();
}

/** On one line. A long name is cut before the part that tells it from a namesake. */
export function ChannelName({ channel, className = '' }: { channel: ChannelView; className?: string }): ReactNode {
  const suffix = useView((view) => suffixOf(view, channel));
  if (!suffix) return <bdi className={`truncate text-page-start ${className}`}>{channel.name}</bdi>;
  return (
    <span className={`flex min-w-0 items-baseline ${className}`}>
      <bdi className="truncate">{channel.ownName}</bdi>
      <span className="whitespace-pre"> </span>
      <bdi title={suffix} className="max-w-1/2 shrink-0 truncate text-[0.8125rem] font-normal text-ink-soft">
        {suffix}
      </bdi>
    </span>
  );
}
