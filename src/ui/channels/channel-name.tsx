import type { ReactNode } from 'react';
import type { ChannelView } from '@/engine/view/channel-view';

/** On one line. A long name is cut before the part that tells it from a namesake. */
export function ChannelName({ channel, className = '' }: { channel: ChannelView; className?: string }): ReactNode {
  const { name, ownName } = channel;
  if (name === ownName) return <bdi className={`truncate text-page-start ${className}`}>{name}</bdi>;
  return (
    <span className={`flex min-w-0 ${className}`}>
      <bdi className="truncate">{ownName}</bdi>
      <span className="max-w-2/3 shrink-0 overflow-hidden font-normal text-ellipsis whitespace-pre text-ink-soft">
        {name.slice(ownName.length)}
      </span>
    </span>
  );
}
