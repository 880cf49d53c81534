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

/** For a sentence or a heading, with what tells the other person from a namesake. */
export function useFullName(channel: ChannelView | undefined): string {
  const distinction = useView((view) => (channel?.participants ? suffixOf(view, channel) : ''));
  return distinction ? `${channel?.ownName} (${distinction})` : (channel?.name ?? '');
}

/** On one line. Where that is too short, the name and what tells it from a namesake can each claim half. */
export function ChannelName({ channel, className = '' }: { channel: ChannelView; className?: string }): ReactNode {
  const suffix = useView((view) => suffixOf(view, channel));
  if (!suffix) return <bdi className={`truncate text-page-start ${className}`}>{channel.name}</bdi>;
  return (
    <span
      className={`grid min-w-0 grid-cols-[minmax(0,auto)_auto_minmax(0,auto)] items-baseline justify-start ${className}`}
    >
      <bdi className="truncate">{channel.ownName}</bdi>
      <span className="whitespace-pre"> </span>
      <bdi title={suffix} className="truncate text-[0.8125rem] font-normal text-ink-soft">
        {suffix}
      </bdi>
    </span>
  );
}
